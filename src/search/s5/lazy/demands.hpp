#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "base/lists.hpp"
#include "normal/normal_form.hpp"
#include "search/s5/parts/abstraction.hpp"
#include "search/search.hpp"

namespace s5 {

// What a solution of the abstraction asks of the other worlds. One true literal carries each
// clause, so a box or diamond that happens to be true, but carries none, asks for nothing.
class Demands {
 public:
  Demands(const NormalForm& form, const Abstraction& abstraction)
      : form_(form), abstraction_(abstraction) {}

  // To be called while the abstraction's solution stands.
  void collect(std::span<const Literal> assumptions);

  const Valuation& actual() const { return actual_; }
  std::span<const std::uint32_t> boxes() const { return boxes_; }
  // None of these holds in the actual world.
  std::span<const std::uint32_t> diamonds() const { return diamonds_; }
  bool has_diamond(std::uint32_t j) const { return has_diamond_.contains(j); }
  Support support() const;

 private:
  void carry(std::uint32_t clause);
  bool is_free(S5Literal s) const;
  void make_relevant(S5Literal s);

  const NormalForm& form_;
  const Abstraction& abstraction_;
  Valuation actual_;
  std::vector<std::uint32_t> boxes_;
  std::vector<std::uint32_t> diamonds_;
  std::vector<std::uint32_t> names_;
  Marks has_box_;
  Marks has_diamond_;
  Marks has_name_;
};

}  // namespace s5
