#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "normal/normal_form.hpp"

namespace s5 {

// The boxes that are in force, as a propositional theory that every world must satisfy.
class Theory {
 public:
  explicit Theory(const NormalForm& form) : form_(form) {}

  // Puts exactly these boxes in force, and returns those that were not in force before.
  std::span<const std::uint32_t> enforce(std::span<const std::uint32_t> boxes) {
    in_force_.resize(form_.boxes.size());
    added_.clear();
    for (const std::uint32_t i : boxes) {
      if (!holds(i)) added_.push_back(i);
    }
    for (const std::uint32_t i : boxes_) in_force_[i] = 0;
    boxes_.assign(boxes.begin(), boxes.end());
    for (const std::uint32_t i : boxes_) in_force_[i] = 1;
    return added_;
  }

  const NormalForm& form() const { return form_; }
  bool holds(std::uint32_t i) const { return in_force_[i] != 0; }

  // Calls `visit` with each box in force that holds the literal, for as long as it returns true.
  template <class Visit>
  bool for_each(Literal literal, Visit visit) const {
    return form_.occurrences.for_each(literal,
                                      [&](std::uint32_t i) { return !holds(i) || visit(i); });
  }

 private:
  const NormalForm& form_;
  std::vector<std::uint8_t> in_force_;
  std::vector<std::uint32_t> boxes_;
  std::vector<std::uint32_t> added_;
};

}  // namespace s5
