#pragma once

#include <numeric>
#include <span>
#include <vector>

#include "formula/formulas.hpp"

namespace s5sat::detail {

// Nodes in an order that has operands first.
class Subformulas {
 public:
  // All that there are.
  explicit Subformulas(const s5::Formulas& formulas) : nodes_(formulas.size()), is_all_(true) {
    std::iota(nodes_.begin(), nodes_.end(), 0);
  }

  // Those of one formula, from left to right. Unlike s5::Numbering, this has no table for the
  // others, so it can be made for each formula of a large store.
  Subformulas(const s5::Formulas& formulas, s5::Formula root) {
    for (std::vector<s5::Formula> stack = {root}; !stack.empty();) {
      const s5::Formula next = stack.back();
      const s5::Node& node = formulas[next];
      if (s5::has_operands(node.kind) && position(node.left) == s5::none) {
        stack.push_back(node.left);
      } else if (s5::has_operands(node.kind) && position(node.right) == s5::none) {
        stack.push_back(node.right);
      } else {
        stack.pop_back();
        positions_.insert(s5::mix(0, next.index()), static_cast<std::uint32_t>(nodes_.size()));
        nodes_.push_back(next.index());
      }
    }
  }

  std::span<const std::uint32_t> nodes() const { return nodes_; }

  // In `nodes`, or `none`.
  std::uint32_t position(s5::Formula formula) const {
    if (is_all_) return formula.index();
    return positions_.find(s5::mix(0, formula.index()),
                           [&](std::uint32_t at) { return nodes_[at] == formula.index(); });
  }

 private:
  std::vector<std::uint32_t> nodes_;
  s5::IdTable positions_;
  bool is_all_ = false;
};

}  // namespace s5sat::detail
