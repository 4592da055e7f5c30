#include "search/given/given_model.hpp"

#include <algorithm>
#include <numeric>

#include "base/error.hpp"
#include "base/text.hpp"
#include "formula/relational_evaluator.hpp"
#include "search/given/valuations.hpp"
#include "write/formula_writer.hpp"

namespace s5 {
namespace {

void check_defined(const Formulas& formulas, std::span<const Formula> rules, Monitor& monitor) {
  if (!agree(formulas.logics(), Logics(), formulas))
    throw Error("with 'sees' the logic is S5, but " + formulas.logics().name() + " is asked for");
  std::vector<bool> is_plain(formulas.size());
  for (std::uint32_t index = 0; index < formulas.size(); ++index) {
    const Node& node = formulas[Formula(index)];
    is_plain[index] =
        !has_operands(node.kind) ||
        (is_connective(node.kind) && is_plain[node.left.index()] && is_plain[node.right.index()]);
  }
  const auto check_plain = [&](std::span<const Formula> list, const std::string& what) {
    for (const Formula formula : list) {
      if (is_plain[formula.index()]) continue;
      throw Error("with 'sees', " + what + " cannot have a modality, but " +
                  cite(short_text(formulas, formula, monitor)) + " does");
    }
  };
  check_plain(rules, "a [*] formula");
  for (Agent agent = 0; agent < formulas.agent_count(); ++agent) {
    const std::string name = cite(formulas.agent_name(agent));
    if (!formulas.sights().contains(agent))
      throw Error("with 'sees', each agent needs such a line, but " + name +
                  " has none; write 'sees true' for one who sees nothing");
    check_plain(formulas.sights().at(agent), "what " + name + " sees");
  }
}

// For each world, a number that just those share which agree on the formulas.
std::vector<std::uint32_t> classes_by(std::span<const Formula> seen, const Truth& truth,
                                      std::uint32_t size, Monitor& monitor) {
  std::vector<std::uint32_t> classes(size);
  std::vector<std::uint32_t> halves;
  std::uint32_t count = 1;
  for (const Formula formula : seen) {
    monitor.tick(size);
    halves.assign(2 * std::size_t{std::exchange(count, 0)}, none);
    for (std::uint32_t world = 0; world < size; ++world) {
      std::uint32_t& half = halves[2 * classes[world] + (truth.holds(formula, world) ? 1 : 0)];
      if (half == none) half = count++;
      classes[world] = half;
    }
  }
  return classes;
}

// A chain through each class.
std::vector<Edge> edges_by_sight(const Model& model, const Formulas& formulas, Monitor& monitor) {
  std::vector<Formula> all_seen;
  for (const auto& [agent, seen] : formulas.sights())
    all_seen.insert(all_seen.end(), seen.begin(), seen.end());
  const Truth truth(formulas, all_seen, model, {}, monitor);
  std::vector<Edge> edges;
  for (const auto& [agent, seen] : formulas.sights()) {
    const std::vector<std::uint32_t> classes = classes_by(seen, truth, model.size(), monitor);
    std::vector<std::uint32_t> later(model.size(), none);
    const auto start = static_cast<std::ptrdiff_t>(edges.size());
    for (std::uint32_t world = model.size(); world-- > 0;) {
      if (const std::uint32_t to = std::exchange(later[classes[world]], world); to != none)
        edges.push_back({agent, world, to});
    }
    std::reverse(edges.begin() + start, edges.end());
  }
  return edges;
}

// For each world, the first that the agent's edges join it to.
std::vector<std::uint32_t> firsts_of(std::span<const Edge> edges, Agent agent, std::uint32_t size) {
  std::vector<std::uint32_t> first(size);
  std::iota(first.begin(), first.end(), 0);
  const auto root_of = [&](std::uint32_t at) {
    while (first[at] != at) at = first[at] = first[first[at]];
    return at;
  };
  for (const Edge& edge : edges_with(edges, &Edge::agent, agent)) {
    const std::uint32_t a = root_of(edge.from);
    const std::uint32_t b = root_of(edge.to);
    first[std::max(a, b)] = std::min(a, b);
  }
  for (std::uint32_t world = 0; world < size; ++world) first[world] = root_of(world);
  return first;
}

}  // namespace

Model given_model(const Formulas& formulas, std::span<const Formula> required, Monitor& monitor) {
  std::vector<Formula> rules;
  for (const Formula formula : required) {
    if (is_rule(formulas, formula)) rules.push_back(formulas.body_of(formula));
  }
  check_defined(formulas, rules, monitor);
  Model model = all_valuations(formulas, rules, monitor);
  if (model.size() > 0) model.relate(edges_by_sight(model, formulas, monitor));
  return model;
}

Model with_actual_world(const Model& model, std::uint32_t world) {
  // The worlds keep their order otherwise, so the edges stay nearly sorted.
  const auto moved = [&](std::uint32_t old) {
    return old == world ? 0 : old < world ? old + 1 : old;
  };
  std::vector<Edge> edges;
  edges.reserve(model.edges().size());
  for (const auto& [agent, from, to] : model.edges())
    edges.push_back({agent, std::min(moved(from), moved(to)), std::max(moved(from), moved(to))});
  Model result({model.base().begin(), model.base().end()});
  result.relate(std::move(edges));
  result.add_world(model.flipped(world));
  for (std::uint32_t other = 0; other < model.size(); ++other) {
    if (other != world) result.add_world(model.flipped(other));
  }
  return result;
}

std::optional<std::string> difference_from_given(const Model& model, const Model& given,
                                                 const Formulas& formulas, Monitor& monitor) {
  if (model.size() != given.size())
    return "it has " + counted(model.size(), "world") + ", and not " + std::to_string(given.size());
  UniqueLists<Atom> valuations;
  for (std::uint32_t world = 0; world < given.size(); ++world)
    valuations.add(given.true_atoms(world));
  std::vector<bool> is_taken(given.size());
  for (std::uint32_t world = 0; world < model.size(); ++world) {
    monitor.tick(model.base().size() + 1);
    const std::uint32_t same = valuations.add(model.true_atoms(world));
    if (same >= given.size())
      return "w" + std::to_string(world) + " is none of the valuations that the [*] formulas allow";
    if (is_taken[same]) return "w" + std::to_string(world) + " repeats a world";
    is_taken[same] = true;
  }
  const std::vector<Edge> edges = edges_by_sight(model, formulas, monitor);
  for (Agent agent = 0; agent < formulas.agent_count(); ++agent) {
    if (firsts_of(edges, agent, model.size()) != firsts_of(model.edges(), agent, model.size()))
      return "the relation of " + formulas.agent_name(agent) + " is not as that agent sees";
  }
  return std::nullopt;
}

}  // namespace s5
