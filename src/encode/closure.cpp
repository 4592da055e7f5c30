#include "encode/closure.hpp"

#include <algorithm>

namespace s5 {

bool Closure::search(std::span<const Literal> seeds, bool given, std::size_t most) {
  seeds_.clear(2 * std::size_t{form_.atom_count()});
  reached_.clear(2 * std::size_t{form_.atom_count()});
  entered_.clear(form_.boxes.size());
  skipped_.resize(form_.boxes.size());
  literals_.clear();
  boxes_.clear();

  const auto is_given = [&](Literal literal) { return given && seeds_.contains(literal.code()); };
  const auto reach = [&](Literal literal) {
    if (!is_given(~literal) && reached_.insert(literal.code())) literals_.push_back(literal);
  };
  for (const Literal seed : seeds) reach(seed);
  for (const Literal seed : seeds) seeds_.insert(seed.code());

  for (std::size_t next = 0; next < literals_.size() && literals_.size() <= most;) {
    const Literal falsified = ~literals_[next++];
    form_.occurrences.for_each(falsified, [&](std::uint32_t box) {
      if (!entered_.insert(box)) {
        // A second way in reaches the one literal that the first way left out.
        if (skipped_[box] != none) reach(std::bit_cast<Literal>(skipped_[box]));
      } else if (given && std::ranges::any_of(form_.boxes[box], is_given)) {
        skipped_[box] = none;
      } else {
        skipped_[box] = falsified.code();
        boxes_.push_back(box);
        for (const Literal other : form_.boxes[box]) {
          if (other != falsified) reach(other);
        }
      }
      return true;
    });
  }
  return literals_.size() <= most;
}

}  // namespace s5
