#include "explain/minimal/mender.hpp"

#include <algorithm>
#include <array>

namespace s5 {

std::span<const Literal> Mender::take_up(std::span<const Literal> need) {
  Rules::retract(fixed_, trail_);
  rules_.assume(need, fixed_, trail_, work);
  of_need_ = trail_.size();
  return trail_;
}

std::int64_t Mender::mend(const Values& world, const std::int32_t* cost, std::size_t stride,
                          std::int64_t enough) {
  Rules::retract(fixed_, trail_, of_need_);
  world_ = &world;
  cost_ = cost;
  stride_ = stride;
  levels_.clear();
  flips_.clear();
  checked_ = 0;
  total_ = 0;
  note_flips(0);
  for (std::size_t conflicts = 0; total_ < enough;) {
    const std::span<const Literal> broken = next_broken();
    if (broken.empty()) return total_;
    Level level = {choose(broken), trail_.size(), flips_.size(), checked_};
    if (rules_.assume({&level.decision, 1}, fixed_, trail_, work)) {
      levels_.push_back(level);
    } else {
      while (!rules_.assume(std::array{~level.decision}, fixed_, trail_, work)) {
        if (levels_.empty()) return enough;
        level = levels_.back();
        levels_.pop_back();
        Rules::retract(fixed_, trail_, level.trail);
        for (; flips_.size() > level.flips; flips_.pop_back()) total_ -= price(flips_.back());
        checked_ = level.checked;
        if (++conflicts > most_conflicts_) return enough;
      }
    }
    note_flips(level.trail);
  }
  return enough;
}

void Mender::note_flips(std::size_t from) {
  work += trail_.size() - from;
  for (const Literal literal : std::span(trail_).subspan(from)) {
    if ((*world_)[literal.code()] != 0) continue;
    flips_.push_back(literal);
    total_ += price(literal);
  }
}

// Propagation has seen to the binary rules.
std::span<const Literal> Mender::next_broken() {
  for (; checked_ < flips_.size(); ++checked_) {
    for (const std::uint32_t c : rules_.shortened_by(flips_[checked_])) {
      work += 4;
      const std::span<const Literal> clause = rules_.clauses()[c];
      if (std::ranges::none_of(clause, [&](Literal literal) { return is_true(literal); }))
        return clause;
    }
  }
  return {};
}

// The open literal that is cheapest, along with what it implies at once.
Literal Mender::choose(std::span<const Literal> clause) {
  Literal best;
  std::int64_t least = INT64_MAX;
  for (const Literal literal : clause) {
    if (fixed_[(~literal).code()] != 0 || price(literal) >= least) continue;
    std::int64_t cost = price(literal);
    work += 2 * rules_.implied_by(literal).size();
    for (const Literal implied : rules_.implied_by(literal))
      cost += is_true(implied) ? 0 : price(implied);
    if (cost >= least) continue;
    least = cost;
    best = literal;
  }
  return best;
}

}  // namespace s5
