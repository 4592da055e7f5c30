#include <algorithm>
#include <map>
#include <numeric>
#include <set>

#include "base/error.hpp"
#include "base/text.hpp"
#include "explain/words/citations.hpp"
#include "explain/words/explanation.hpp"
#include "explain/words/wording.hpp"
#include "formula/evaluator.hpp"
#include "formula/numbering.hpp"
#include "formula/relational_evaluator.hpp"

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

// A shortest path that shows common knowledge to be false.
std::vector<Edge> path_against(const Node& common, std::uint32_t start, const Formulas& formulas,
                               std::span<const Relation> relations, const Truth& truth,
                               Monitor& monitor) {
  std::map<std::uint32_t, Edge> entered_by;
  std::vector<std::uint32_t> queue = {start};
  for (std::size_t next = 0; next < queue.size(); ++next) {
    for (const Agent agent : formulas.members(common.agent)) {
      for (const std::uint32_t to : relations[agent].seen_from(queue[next], true)) {
        monitor.tick();
        std::vector<Edge> path = {{agent, queue[next], to}};
        if (truth.holds(common.left, to)) {
          if (to != start && truth.holds(common.right, to) &&
              entered_by.emplace(to, path[0]).second)
            queue.push_back(to);
          continue;
        }
        while (path.back().from != start) path.push_back(entered_by.at(path.back().from));
        return {path.rbegin(), path.rend()};
      }
    }
  }
  throw InternalError("common knowledge is false without a path");
}

// As in "the path w0 -ann-> w1 -bob-> w2".
std::string describe(std::span<const Edge> path, const Formulas& formulas) {
  constexpr std::size_t longest = 200;
  std::string text = "the path w" + std::to_string(path[0].from);
  for (const Edge& edge : path)
    text += " -" + formulas.agent_name(edge.agent) + "-> w" + std::to_string(edge.to);
  return shortened(text, longest);
}

// Follows what is true from the actual world on, and names a witness for each diamond on the way.
void list_witnesses(Problem& problem, const Model& model, Explanation& lines, Monitor& monitor) {
  struct Fact {
    Formula formula;
    std::uint32_t world;
    std::size_t position;
  };
  Wording wording(problem.formulas, monitor);
  const std::vector<Formula> required = wording.lower(requirements(problem));
  const Formulas& formulas = wording.formulas();
  std::vector<Formula> parts;
  for (const std::uint32_t index : Numbering(formulas, required).nodes) parts.emplace_back(index);
  const std::vector<Relation> relations = relations_of(model, formulas);
  const Truth truth(formulas, parts, model, relations, monitor);
  const Citations citations(problem);

  std::vector<Fact> facts;
  std::set<std::pair<Formula, std::uint32_t>> known;
  const auto follow = [&](Formula formula, std::uint32_t world, std::size_t position) {
    if (truth.holds(formula, world) && known.emplace(formula, world).second)
      facts.push_back({formula, world, position});
  };
  for (std::size_t i = 0; i < required.size(); ++i) follow(required[i], 0, i);
  constexpr std::size_t most_facts = 100'000;
  for (std::size_t next = 0; next < facts.size(); ++next) {
    if (lines.size() > most_shown || next == most_facts) {
      lines.emplace_back("The list is cut here.");
      return;
    }
    const auto [formula, world, position] = facts[next];
    const Node& node = formulas[formula];
    if (!has_operands(node.kind)) continue;
    if (node.kind == Kind::Common) {
      if (!formula.negated()) continue;
      const std::vector<Edge> path = path_against(node, world, formulas, relations, truth, monitor);
      lines.push_back("w" + std::to_string(path.back().to) + " has " + wording.text(~node.left) +
                      ", which serves " + wording.text(formula) + " at w" + std::to_string(world) +
                      " by " + describe(path, formulas) + ", in " + citations.of(position) + ".");
      follow(~node.left, path.back().to, position);
      continue;
    }
    if (!is_modal(node.kind)) {
      const bool iff = node.kind == Kind::Iff;
      follow(node.left.negated_if(iff ? !truth.holds(node.left, world)
                                      : formula.negated() != (node.kind == Kind::Implies)),
             world, position);
      follow(node.right.negated_if(iff ? !truth.holds(node.right, world) : formula.negated()),
             world, position);
      continue;
    }
    const Formula body = formulas.body_of(formula);
    if (wording.is_intuitionistic() && formulas[body].kind == Kind::Atom) continue;
    monitor.tick(model.size());
    std::vector<std::uint32_t> seen(node.agent == everyone ? model.size() : 0);
    std::iota(seen.begin(), seen.end(), 0);
    if (node.agent != everyone) seen = relations[node.agent].seen_from(world, true);
    sort_unique(seen);
    if (seen.empty()) {
      lines.push_back("w" + std::to_string(world) + " sees no world, so " + wording.text(formula) +
                      " holds there, in " + citations.of(position) + ".");
    }
    for (const std::uint32_t other : seen) {
      if (facts.size() > most_facts || !truth.holds(body, other)) continue;
      follow(body, other, position);
      if (formulas.is_box(formula)) continue;
      const std::string there = "w" + std::to_string(other);
      lines.push_back(
          (wording.is_intuitionistic()
               ? "In " + there + ", " + wording.counterexample(body) + ", so " +
                     wording.claim(formula)
               : there + " has " + wording.text(body) + ", which serves " + wording.text(formula)) +
          " at w" + std::to_string(world) + ", in " + citations.of(position) + ".");
      break;
    }
  }
  if (lines.size() > 1) return;
  lines.emplace_back(model.size() > 1 ? "No possibility needs a world, but each world must see one."
                                      : "No possibility needs a world.");
}

}  // namespace

Explanation explain_model(Problem& problem, const Model& model, Monitor& monitor) {
  Explanation lines = {problem.asks_validity()
                           ? "In w0, the goal fails, and all that is assumed holds."
                           : "All the formulas hold in w0."};
  if (model.has_relations()) {
    list_witnesses(problem, model, lines, monitor);
    return lines;
  }
  Wording wording(problem.formulas, monitor);
  const Formulas& formulas = wording.formulas();
  const std::vector<Possibility> possibilities =
      possibilities_in(formulas, wording.lower(requirements(problem)), monitor);
  std::vector<Formula> diamonds(possibilities.size());
  std::ranges::transform(possibilities, diamonds.begin(), &Possibility::diamond);
  const std::vector<std::optional<Witness>> witnesses =
      find_witnesses(formulas, diamonds, model, most_shown, monitor);
  const Citations citations(problem);
  const auto text = [&](Formula formula) { return wording.text(formula); };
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
