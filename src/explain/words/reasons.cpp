// Why the premises hold in a model, and the goal fails.
#include <algorithm>
#include <map>
#include <numeric>
#include <set>

#include "base/error.hpp"
#include "base/text.hpp"
#include "explain/words/citations.hpp"
#include "explain/words/explanation.hpp"
#include "explain/words/wording.hpp"
#include "formula/numbering.hpp"
#include "formula/relational_evaluator.hpp"
#include "normal/modal_rules.hpp"

namespace s5 {
namespace {

constexpr std::size_t most_model_lines = 40;

std::vector<Formula> all_parts(const Formulas& formulas, std::span<const Formula> roots) {
  std::vector<Formula> parts;
  for (const std::uint32_t index : Numbering(formulas, roots).nodes) parts.emplace_back(index);
  return parts;
}

class Reasons {
 public:
  Reasons(const Wording& wording, std::span<const Formula> roots, const Model& model,
          Monitor& monitor)
      : wording_(wording),
        formulas_(wording.formulas()),
        model_(model),
        monitor_(monitor),
        relations_(relations_of(model, formulas_)),
        truth_(formulas_, all_parts(formulas_, roots), model, relations_, monitor),
        has_modality_(formulas_.size()) {
    for (std::uint32_t index = 0; index < formulas_.size(); ++index) {
      const Node& node = formulas_[Formula(index)];
      if (has_operands(node.kind) && !is_atom(Formula(index)))
        has_modality_[index] = !is_connective(node.kind) || has_modality_[node.left.index()] ||
                               has_modality_[node.right.index()];
    }
  }

  // Says why the formula has its value in w0, and then why its parts have theirs, up to so many
  // lines in all.
  void tell(const std::string& name, Formula root, std::size_t most, Explanation& lines) {
    for (std::vector<Fact> stack = {{root, 0, 0}}; !stack.empty();) {
      const Fact fact = stack.back();
      stack.pop_back();
      const bool is_new = told_.emplace(fact.formula.index(), fact.world).second;
      if (fact.depth > 0 && (!is_new || !needs_reason(fact))) continue;
      const std::string indent(2 * std::min<std::size_t>(fact.depth, 8), ' ');
      if (lines.size() >= most) return void(lines.push_back(indent + "The rest is cut."));
      parts_.clear();
      const std::string reason = reason_for(fact);
      lines.push_back(indent + subject(fact, name) + (holds(fact) ? " holds in " : " fails in ") +
                      world_name(fact.world) + (reason.empty() ? "." : ", as " + reason + "."));
      stack.insert(stack.end(), parts_.rbegin(), parts_.rend());
    }
  }

 private:
  struct Fact {
    Formula formula;
    std::uint32_t world;
    std::size_t depth;
  };

  std::string subject(const Fact& fact, const std::string& root_name) const {
    const std::string text = wording_.typed(fact.formula);
    return fact.depth == 0 ? capitalised(root_name) + ", " + text + "," : text;
  }

  bool holds(const Fact& fact) const { return truth_.holds(fact.formula, fact.world); }
  bool is_atom(Formula f) const {
    const Node& node = formulas_[f];
    return !has_operands(node.kind) || (wording_.is_intuitionistic() && is_modal(node.kind) &&
                                        !has_operands(formulas_[node.left].kind));
  }
  // What has no modality can be read off its world, if it is short.
  bool needs_reason(const Fact& fact) const {
    return has_modality_[fact.formula.index()] || (!is_atom(fact.formula) && fact.depth == 1);
  }

  // As in "p fails". Its own reason comes later.
  std::string mention(Formula formula, std::uint32_t world, const Fact& whole) {
    const Fact part = {formula, world, whole.depth + 1};
    parts_.push_back(part);
    return wording_.typed(formula) + (holds(part) ? " holds" : " fails");
  }

  std::string reason_for(const Fact& fact) {
    const Node& node = formulas_[fact.formula];
    if (fact.formula.negated() && fact.formula != falsum)
      return mention(~fact.formula, fact.world, fact);
    if (is_atom(fact.formula)) return "";
    if (is_connective(node.kind)) return by_operands(fact.formula, fact.world, fact);
    return node.kind == Kind::Common ? by_paths(fact) : by_worlds(fact);
  }

  std::string by_operands(Formula formula, std::uint32_t world, const Fact& whole) {
    const Node& node = formulas_[formula];
    std::vector<Formula> operands;
    for (std::vector<Formula> stack = {node.right, node.left}; !stack.empty(); monitor_.tick()) {
      const Formula next = stack.back();
      stack.pop_back();
      constexpr std::size_t most = 10'000;
      const bool is_chain = node.kind <= Kind::Or && !next.negated() &&
                            formulas_[next].kind == node.kind && operands.size() < most;
      is_chain ? void(stack.insert(stack.end(), {formulas_[next].right, formulas_[next].left}))
               : operands.push_back(next);
    }
    // One operand may settle it.
    for (std::size_t at = 0; node.kind != Kind::Iff && at < operands.size(); ++at) {
      const bool settles = node.kind == Kind::Or || (node.kind == Kind::Implies && at == 1);
      if (truth_.holds(operands[at], world) == settles) return mention(operands[at], world, whole);
    }
    std::vector<std::string> claims;
    for (const Formula operand : operands) {
      if (operand != falsum) claims.push_back(mention(operand, world, whole));
    }
    return joined(claims);
  }

  std::string by_worlds(const Fact& fact) {
    const Node& node = formulas_[fact.formula];
    const bool sees_all = ModalRules::of(formulas_, node.agent).sees_all;
    std::vector<std::uint32_t> seen(sees_all ? model_.size() : 0);
    std::iota(seen.begin(), seen.end(), 0);
    if (!sees_all) seen = relations_[node.agent].seen_from(fact.world, true);
    sort_unique(seen);
    monitor_.tick(seen.size());
    const bool is_box = node.kind == Kind::Box;
    for (const std::uint32_t world : seen) {
      if (truth_.holds(node.left, world) == is_box) continue;
      const std::string claim = wording_.is_intuitionistic() ? by_operands(node.left, world, fact)
                                                             : mention(node.left, world, fact);
      if (sees_all) return claim + " in " + world_name(world);
      return wording_.sight(
                 node.agent, fact.world,
                 world == fact.world && !wording_.names_agents() ? "itself" : world_name(world)) +
             ", where " + claim;
    }
    if (seen.empty()) return wording_.sight(node.agent, fact.world, "no world");
    std::vector<std::string> names;
    names.reserve(seen.size());
    for (const std::uint32_t world : seen) names.push_back(world_name(world));
    const std::string range = sees_all ? "every world"
                                       : "each world that " +
                                             wording_.sight(node.agent, fact.world, "") + " (" +
                                             joined(names) + ")";
    const auto explained = std::span(seen).first(std::min<std::size_t>(seen.size(), 4));
    if (wording_.is_intuitionistic()) {
      // Where the consequent fails, the point is why the antecedent does.
      const Node& body = formulas_[node.left];
      for (const std::uint32_t world : explained) {
        if (body.kind == Kind::Implies && !truth_.holds(body.right, world))
          parts_.push_back({body.left, world, fact.depth + 1});
      }
      return wording_.sight(0, fact.world, "no world") + " where " +
             wording_.counterexample(node.left);
    }
    if (has_modality_[node.left.index()]) {
      for (const std::uint32_t world : explained)
        parts_.push_back({node.left, world, fact.depth + 1});
    }
    return wording_.typed(node.left) + (is_box ? " holds in " : " fails in ") + range;
  }

  std::string by_paths(const Fact& fact) {
    constexpr std::size_t longest = 200;
    const Node& node = formulas_[fact.formula];
    if (holds(fact)) return wording_.typed(node.left) + " holds wherever a path from there ends";
    const std::vector<Edge> path = shortest_path(node, fact.world);
    std::string text = world_name(fact.world);
    for (const Edge& edge : path)
      text += " -" + formulas_.agent_name(edge.agent) + "- " + world_name(edge.to);
    return "the path " + shortened(text, longest) + " ends where " +
           mention(node.left, path.back().to, fact);
  }

  // To a world that shows the common knowledge to be false.
  std::vector<Edge> shortest_path(const Node& common, std::uint32_t start) const {
    std::map<std::uint32_t, Edge> entered_by;
    std::vector<std::uint32_t> queue = {start};
    for (std::size_t next = 0; next < queue.size(); ++next) {
      for (const Agent agent : formulas_.members(common.agent)) {
        for (const std::uint32_t to : relations_[agent].seen_from(queue[next], true)) {
          monitor_.tick();
          std::vector<Edge> path = {{agent, queue[next], to}};
          if (truth_.holds(common.left, to)) {
            if (to != start && truth_.holds(common.right, to) &&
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

  const Wording& wording_;
  const Formulas& formulas_;
  const Model& model_;
  Monitor& monitor_;
  std::vector<Relation> relations_;
  Truth truth_;
  std::vector<bool> has_modality_;  // By node.
  std::set<std::pair<std::uint32_t, std::uint32_t>> told_;
  std::vector<Fact> parts_;  // Those that the reason at hand has mentioned.
};

}  // namespace

Explanation explain_model(Problem& problem, const Model& model, Monitor& monitor) {
  // A bit for each subformula and world.
  constexpr std::uint64_t most_bits = std::uint64_t{1} << 32;
  Wording wording(problem.formulas, monitor);
  const std::vector<Formula> required = wording.lower(requirements(problem));
  const bool has_goal = problem.asks_validity();
  const std::size_t premises = required.size() - (has_goal ? 1 : 0);
  Explanation lines = {!has_goal      ? "All the formulas hold in w0."
                       : premises > 0 ? "In w0, all that is assumed holds, and the goal fails."
                                      : "The goal fails in w0."};
  if (std::uint64_t{wording.formulas().size()} * model.size() > most_bits) {
    lines.emplace_back("The model is too large to go through.");
    return lines;
  }
  if (has_goal && premises == 0) lines.clear();
  Reasons reasons(wording, required, model, monitor);
  const Citations citations(problem);
  for (std::size_t i = 0; i < premises; ++i) {
    if (lines.size() >= most_model_lines) {
      lines.push_back("The list is cut: " + counted(premises - i, "formula") + " more.");
      break;
    }
    reasons.tell(citations.of(i), required[i], most_model_lines, lines);
  }
  if (has_goal) reasons.tell("the goal", ~required.back(), lines.size() + most_model_lines, lines);
  return lines;
}

}  // namespace s5
