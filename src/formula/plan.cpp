#include "formula/plan.hpp"

namespace s5 {

Plan::Plan(const Formulas& formulas, std::span<const Formula> roots, Monitor& monitor)
    : formulas_(formulas), outer_(formulas.size(), none) {
  outer_[verum.index()] = 0;
  tasks_.reserve(formulas.size());
  std::vector<std::pair<Formula, std::uint32_t>> stack;
  // Turns an operand into its task, or else stacks it.
  const auto is_planned = [&](Formula& operand, std::uint32_t domain) {
    const std::uint32_t task = slot(operand, domain);
    task == none ? stack.push_back({operand, domain})
                 : void(operand = Formula(task, operand.negated()));
    return task != none;
  };
  for (Formula root : roots) {
    for (is_planned(root, 0); !stack.empty(); monitor.tick()) {
      const auto [formula, domain] = stack.back();
      Node node = formulas[formula];
      if (has_operands(node.kind)) {
        if (!is_planned(node.left, domain)) continue;
        const bool announces = node.kind == Kind::After;
        if (!is_planned(node.right, announces
                                        ? domain_after(domain, node.left, formulas[formula].left)
                                        : domain))
          continue;
      }
      slot(formula, domain) = static_cast<std::uint32_t>(tasks_.size());
      tasks_.push_back({node, has_operands(node.kind) ? domain : 0});
      stack.pop_back();
    }
  }
}

std::uint32_t& Plan::inner_slot(Formula formula, std::uint32_t domain) {
  if (!has_operands(formulas_[formula].kind)) return outer_[formula.index()];
  return inner_.try_emplace(std::uint64_t{domain} << 32 | formula.index(), none).first->second;
}

std::uint32_t Plan::domain_after(std::uint32_t domain, Formula task, Formula announced) {
  const auto [place, is_new] = domains_.try_emplace(std::uint64_t{domain} << 32 | task.code(),
                                                    static_cast<std::uint32_t>(tasks_.size()));
  if (is_new)
    tasks_.push_back(
        {{Kind::And, 0, Formula(domain), task}, 0, tasks_[domain].announcements + 1, announced});
  return place->second;
}

}  // namespace s5
