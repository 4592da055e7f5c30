#include <algorithm>

#include "explain/words/citations.hpp"
#include "explain/words/explanation.hpp"
#include "formula/evaluator.hpp"
#include "write/formula_writer.hpp"

namespace s5 {
namespace {

constexpr std::size_t most_shown = 30;

struct Possibility {
  Formula diamond;       // Or a negated box.
  std::size_t position;  // Of the first requirement that has it.
};

// The subformulas that say, as they stand, that some world is thus.
std::vector<Possibility> possibilities_in(const Formulas& formulas,
                                          std::span<const Formula> required, Monitor& monitor) {
  std::vector<Possibility> found;
  std::vector<bool> seen(2 * std::size_t{formulas.size()});
  for (std::size_t position = 0; position < required.size(); ++position) {
    for (std::vector<Formula> stack = {required[position]}; !stack.empty(); monitor.tick()) {
      const Formula next = stack.back();
      stack.pop_back();
      const Node& node = formulas[next];
      if (seen[next.code()] || !has_operands(node.kind)) continue;
      seen[next.code()] = true;
      if (formulas.is_box(~next)) found.push_back({next, position});
      if (node.kind == Kind::Iff)
        stack.insert(stack.end(), {~node.right, ~node.left, node.right, node.left});
      stack.push_back(node.right.negated_if(next.negated()));
      stack.push_back(node.left.negated_if(next.negated() != (node.kind == Kind::Implies)));
    }
  }
  return found;
}

}  // namespace

Explanation explain_model(Problem& problem, const Model& model, Monitor& monitor) {
  const Formulas& formulas = problem.formulas;
  const std::vector<Possibility> possibilities =
      possibilities_in(formulas, requirements(problem), monitor);
  std::vector<Formula> diamonds(possibilities.size());
  std::ranges::transform(possibilities, diamonds.begin(), &Possibility::diamond);
  const std::vector<std::optional<Witness>> witnesses =
      find_witnesses(formulas, diamonds, model, most_shown, monitor);
  const Citations citations(problem);
  const auto text = [&](Formula formula) { return short_text(formulas, formula, monitor); };
  Explanation lines = {problem.asks_validity()
                           ? "In w0, the goal fails, and all that is assumed holds."
                           : "All the formulas hold in w0."};
  std::size_t count = 0;
  for (std::size_t i = 0; i < possibilities.size(); ++i) {
    const std::optional<Witness>& witness = witnesses[i];
    if (!witness || ++count > most_shown) continue;
    const Formula diamond = diamonds[i];
    lines.push_back("w" + std::to_string(witness->world) + " has " +
                    text(formulas.body_of(diamond)) + ", which serves " + text(diamond) + " in " +
                    citations.of(possibilities[i].position) + ".");
  }
  if (count == 0) lines.emplace_back("No possibility needs a world.");
  if (count > most_shown)
    lines.push_back("The list is cut: " + std::to_string(count - most_shown) +
                    " more possibilities are served.");
  return lines;
}

}  // namespace s5
