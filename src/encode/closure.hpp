#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "base/lists.hpp"
#include "normal/normal_form.hpp"

namespace s5 {

// The paper's UP closure of a set of literals, and the set B of the boxes that it reaches.
class Closure {
 public:
  explicit Closure(const NormalForm& form) : form_(form) {}

  // Costs time in proportion to the boxes reached.
  void compute(std::span<const Literal> seeds) { search(seeds, false, SIZE_MAX); }
  // The same for a world in which the seeds are known to be true: the boxes that they satisfy are
  // left out, and their complements are not followed. Gives up, and returns false, past `most`
  // literals.
  bool compute_given(std::span<const Literal> seeds, std::size_t most) {
    return search(seeds, true, most);
  }

  std::span<const Literal> literals() const { return literals_; }
  std::span<const std::uint32_t> boxes() const { return boxes_; }

 private:
  bool search(std::span<const Literal> seeds, bool given, std::size_t most);

  const NormalForm& form_;
  std::vector<Literal> literals_;
  std::vector<std::uint32_t> boxes_;
  Marks seeds_;
  Marks reached_;
  Marks entered_;
  std::vector<std::uint32_t> skipped_;  // By box: the literal through which it was first entered.
};

}  // namespace s5
