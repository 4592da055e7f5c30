#include "formula/problem.hpp"

#include <algorithm>
#include <unordered_set>

#include "base/assert.hpp"
#include "base/text.hpp"

namespace s5 {

bool Problem::asks_validity() const {
  return std::ranges::any_of(statements, [](Statement s) { return s.role == Role::Goal; });
}

Formula Problem::respelt_atom(std::string_view spelling) {
  if (naming == Naming::Lower) return formulas.atom(to_lower(spelling));
  if (naming == Naming::EitherP && is_keyword(spelling.substr(0, 1), "p") &&
      is_number(spelling.substr(1))) {
    std::string other(spelling);
    other[0] = other[0] == 'p' ? 'P' : 'p';
    if (formulas.find_atom(other) != none) return formulas.atom(other);
  }
  return formulas.atom(spelling);
}

void settle_agents(Formulas& formulas) {
  if (formulas.has_knowledge() && formulas.has_relations() && formulas.agent_count() == 0)
    formulas.agent("r1");
}

void settle_goals(Problem& problem) {
  settle_agents(problem.formulas);
  for (Statement& statement : problem.statements) {
    const Node node = problem.formulas[statement.formula];
    if (node.agent == everyone) statement.formula = problem.formulas.everywhere(node.left);
  }
}

void split_first(Problem& problem, std::span<const Formula> conjuncts) {
  std::vector<Statement>& statements = problem.statements;
  // A goal is refuted as a whole, and no conjunct can be dropped from that.
  S5_ASSERT(statements.front().role != Role::Goal && !conjuncts.empty());
  problem.whole = statements.front();
  statements.insert(statements.begin(), conjuncts.size() - 1, problem.whole);
  problem.parts = conjuncts.size();
  for (std::size_t i = 0; i < conjuncts.size(); ++i) statements[i].formula = conjuncts[i];
}

std::vector<Formula> conjuncts_in(const Formulas& formulas, Formula formula) {
  std::vector<Formula> conjuncts;
  // Sharing could make the list exponentially long.
  std::unordered_set<std::uint32_t> opened;
  for (std::vector<Formula> stack = {formula}; !stack.empty();) {
    const Formula next = stack.back();
    stack.pop_back();
    if (next.negated() || formulas[next].kind != Kind::And) {
      conjuncts.push_back(next);
    } else if (opened.insert(next.index()).second) {
      stack.insert(stack.end(), {formulas[next].right, formulas[next].left});
    }
  }
  return conjuncts;
}

std::vector<Formula> requirements(Problem& problem) {
  std::vector<Formula> required;
  std::vector<Formula> goals;
  for (const auto [formula, role] : problem.statements) {
    if (role == Role::Goal) {
      goals.push_back(formula);
    } else {
      required.push_back(role == Role::Local ? formula : problem.formulas.everywhere(formula));
    }
  }
  if (!goals.empty()) required.push_back(~problem.formulas.conjunction(goals));
  return required;
}

std::vector<Formula> requirements_as_written(Problem& problem) {
  std::vector<Formula> required = requirements(problem);
  if (problem.parts == 0) return required;
  const auto [formula, role] = problem.whole;
  required.erase(required.begin() + 1,
                 required.begin() + static_cast<std::ptrdiff_t>(problem.parts));
  required.front() = role == Role::Local ? formula : problem.formulas.everywhere(formula);
  return required;
}

std::vector<std::size_t> statements_behind(const Problem& problem,
                                           std::span<const std::size_t> positions) {
  std::vector<std::size_t> assumptions;
  std::vector<std::size_t> goals;
  for (std::size_t i = 0; i < problem.statements.size(); ++i) {
    (problem.statements[i].role == Role::Goal ? goals : assumptions).push_back(i);
  }
  std::vector<std::size_t> behind;
  for (const std::size_t position : positions) {
    if (position < assumptions.size()) {
      behind.push_back(assumptions[position]);
    } else {
      behind.insert(behind.end(), goals.begin(), goals.end());
    }
  }
  std::ranges::sort(behind);
  return behind;
}

}  // namespace s5
