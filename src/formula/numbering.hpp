#pragma once

#include <span>
#include <vector>

#include "formula/formulas.hpp"

namespace s5 {

// The numbers by which a proof refers to the problem's subformulas: 1 for true, and then each
// distinct subformula of the roots after its operands, from left to right. They depend on the
// formulas alone, and not on the order in which a reader stored them.
struct Numbering {
  Numbering(const Formulas& formulas, std::span<const Formula> roots) : numbers(formulas.size()) {
    numbers[verum.index()] = 1;
    std::vector<std::uint32_t> stack;
    for (const Formula root : roots) {
      for (stack.push_back(root.index()); !stack.empty();) {
        const std::uint32_t index = stack.back();
        const Node& node = formulas[Formula(index)];
        if (has_operands(node.kind) && numbers[node.left.index()] == 0) {
          stack.push_back(node.left.index());
        } else if (has_operands(node.kind) && numbers[node.right.index()] == 0) {
          stack.push_back(node.right.index());
        } else {
          stack.pop_back();
          if (numbers[index] != 0) continue;
          nodes.push_back(index);
          numbers[index] = static_cast<int>(nodes.size());
        }
      }
    }
  }

  int of(Formula formula) const {
    return formula.negated() ? -numbers[formula.index()] : numbers[formula.index()];
  }

  std::vector<int> numbers;                // By node; 0 if no root has it.
  std::vector<std::uint32_t> nodes = {0};  // In the order of their numbers.
};

}  // namespace s5
