#include "explain/words/opaque_solver.hpp"

#include "sat/gates.hpp"

namespace s5 {

Lit OpaqueSolver::encode(Formula root) {
  for (std::vector<Formula> stack = {root}; !stack.empty();) {
    const std::uint32_t index = stack.back().index();
    const Node& node = formulas_[stack.back()];
    const bool binary = is_connective(node.kind);
    if (lits_.contains(index)) {
      stack.pop_back();
    } else if (binary &&
               !(lits_.contains(node.left.index()) && lits_.contains(node.right.index()))) {
      stack.insert(stack.end(), {node.left, node.right});
    } else {
      const Lit out = lits_[index] = sat_.new_variable();
      if (binary) add_gate(sat_, node.kind, out, lit(node.left), lit(node.right));
    }
  }
  return lit(root);
}

std::vector<std::size_t> OpaqueSolver::contradiction(std::span<const Formula> formulas,
                                                     int conflicts) {
  std::vector<Lit> assumptions;
  for (const Formula formula : formulas) assumptions.push_back(encode(formula));
  std::vector<std::size_t> failed;
  if (sat_.solve(assumptions, conflicts) != Verdict::Unsatisfiable) return failed;
  for (std::size_t i = 0; i < assumptions.size(); ++i) {
    if (sat_.failed(assumptions[i])) failed.push_back(i);
  }
  return failed;
}

}  // namespace s5
