#include "write/question.hpp"

#include <algorithm>
#include <functional>

#include "base/text.hpp"
#include "write/names.hpp"

namespace s5 {
namespace {

// As in "atoms p, q and 3 more".
std::string first_few(const std::string& noun, std::size_t count,
                      const std::function<std::string(std::size_t)>& name_of) {
  constexpr std::size_t most = 6;
  constexpr std::size_t longest_name = 30;
  if (count == 0) return "no " + noun;
  std::string text = noun + (count == 1 ? " " : "s ");
  for (std::size_t i = 0; i < std::min(count, most); ++i)
    text += (i > 0 ? ", " : "") + shortened(name_of(i), longest_name);
  return count > most ? text + " and " + std::to_string(count - most) + " more" : text;
}

std::string question_of(const Problem& problem) {
  const std::size_t goals = std::ranges::count(problem.statements, Role::Goal, &Statement::role);
  // The conjuncts of a lone formula were typed as one.
  const std::size_t others =
      problem.statements.size() - goals - (problem.parts > 0 ? problem.parts - 1 : 0);
  if (goals == 0) {
    return others == 1 ? "is the formula satisfiable"
                       : "are " + counted(others, "formula") + " satisfiable together";
  }
  if (others > 0) return "does the goal follow from " + counted(others, "premise");
  return goals == 1 ? "is the formula valid" : "are all " + counted(goals, "formula") + " valid";
}

}  // namespace

std::string describe_reading(const Problem& problem, bool in_all_logics) {
  const Formulas& formulas = problem.formulas;
  const std::size_t agents = formulas.agent_count();
  const std::string modalities = formulas.is_intuitionistic() ? ""
                                 : agents == 0                ? "no modality; "
                                 : !formulas.names_agents()
                                     ? "one agent; "
                                     : first_few("agent", agents, [&](std::size_t i) {
                                         return formulas.agent_name(i);
                                       }) + "; ";
  return question_of(problem) + " in " +
         (in_all_logics ? "each modal logic" : formulas.logics().name()) + "? (" + modalities +
         first_few("atom", formulas.atom_count(),
                   [&](std::size_t i) { return listed_name(formulas.name(i)); }) +
         ")";
}

}  // namespace s5
