#include "search/frames/world_graph.hpp"

#include <algorithm>

#include "base/bits.hpp"
#include "base/error.hpp"

namespace s5 {

std::uint32_t WorldGraph::add(const WorldSolver& solver) {
  const Logic logic = formulas_.logic();
  const auto id = static_cast<std::uint32_t>(worlds.size());
  marking_.resize(2 * std::size_t{formulas_.size()});
  is_sought_.resize(marking_.size());
  by_agent_.resize(formulas_.agent_count() + 1);
  const auto literals_of = [&](Agent agent) -> std::vector<Formula>& {
    return agent == everyone ? by_agent_.back() : by_agent_[agent];
  };

  std::vector<Agent> agents;
  std::vector<Formula> global;
  for (const Formula mark : solver.marks()) {
    if (is_sought_[mark.code()]) marking_[mark.code()].push_back(id);
    const Node& node = formulas_[mark];
    if (!is_modal(node.kind)) continue;
    if (node.agent == everyone && formulas_.is_box(mark)) {
      global.push_back(mark);
    } else if (formulas_.is_box(mark) || !logic.reflexive || logic.euclidean ||
               !solver.is_marked(formulas_.body_of(mark))) {
      if (literals_of(node.agent).empty()) agents.push_back(node.agent);
      literals_of(node.agent).push_back(mark);
    }
  }

  World world = {{solver.marks().begin(), solver.marks().end()}};
  for (const Agent agent : agents) {
    std::vector<Formula>& literals = literals_of(agent);
    if ((logic.serial && !logic.reflexive) ||
        !std::ranges::all_of(literals, [&](Formula f) { return formulas_.is_box(f); })) {
      literals.insert(literals.end(), global.begin(), global.end());
      world.outlooks.push_back(intern({agent, literals}));
      outlooks[world.outlooks.back()].worlds.push_back(id);
    }
    literals.clear();
  }
  worlds.push_back(std::move(world));
  return id;
}

void WorldGraph::stamp(std::span<const Formula> literals) {
  stamped_.clear(marking_.size());
  for (const Formula literal : literals) stamped_.insert(literal.code());
}

std::uint32_t WorldGraph::intern(Outlook outlook) {
  std::uint64_t hash = 0;
  for (const Formula literal : outlook.literals) hash += mix(0, literal.code());
  const std::uint32_t known = outlook_table_.find(hash, [&](std::uint32_t id) {
    stamp(outlook.literals);
    const std::vector<Formula>& literals = outlooks[id].literals;
    return literals.size() == outlook.literals.size() &&
           std::ranges::all_of(literals, [&](Formula f) { return stamped_.contains(f.code()); });
  });
  if (known != none && outlooks[known].is_dead) throw InternalError("a world ignores a lemma");
  if (known != none) return known;
  for (const Formula literal : outlook.literals) {
    if (!formulas_.is_box(literal)) outlook.demands.push_back({literal});
  }
  if (outlook.demands.empty()) outlook.demands.push_back({verum});
  const auto id = static_cast<std::uint32_t>(outlooks.size());
  outlook_table_.insert(hash, id);
  outlooks.push_back(std::move(outlook));
  return id;
}

std::uint32_t WorldGraph::find(std::uint32_t outlook, std::span<const Formula> needed) {
  constexpr std::size_t most_tried = 32;
  const bool cluster = is_cluster(outlooks[outlook]);
  if (!cluster) is_sought_[needed[0].code()] = true;
  std::vector<std::uint32_t>& candidates =
      cluster ? outlooks[outlook].worlds : marking_[needed[0].code()];
  const auto newest =
      candidates.end() - static_cast<std::ptrdiff_t>(std::min(candidates.size(), most_tried));
  candidates.erase(
      std::remove_if(newest, candidates.end(), [&](auto id) { return worlds[id].is_dead; }),
      candidates.end());
  stamp({});
  const auto distinct =
      std::ranges::count_if(needed, [&](Formula f) { return stamped_.insert(f.code()); });
  for (std::size_t age = 1; age <= std::min(candidates.size(), most_tried); ++age) {
    const std::uint32_t id = candidates[candidates.size() - age];
    if (!worlds[id].is_dead && std::ranges::count_if(worlds[id].marks, [&](Formula f) {
                                 return stamped_.contains(f.code());
                               }) == distinct)
      return id;
  }
  return none;
}

void WorldGraph::kill(std::uint32_t outlook) {
  outlooks[outlook].is_dead = true;
  outlooks[outlook].demands = {};
  for (const std::uint32_t id : outlooks[outlook].worlds) {
    worlds[id].is_dead = true;
    worlds[id].marks = std::vector<Formula>();
  }
}

Model WorldGraph::model(std::span<const std::uint32_t> chosen) const {
  std::vector<std::uint32_t> numbers(worlds.size(), none);
  for (std::uint32_t i = 0; i < chosen.size(); ++i) numbers[chosen[i]] = i;
  const bool needs_loops = formulas_.logic().serial && !formulas_.logic().reflexive;
  std::vector<Edge> edges;
  std::vector<bool> done(outlooks.size());
  for (const std::uint32_t id : chosen) {
    std::vector<bool> sees(needs_loops ? formulas_.agent_count() : 0);
    for (const std::uint32_t outlook : worlds[id].outlooks) {
      if (outlooks[outlook].agent == everyone) continue;
      if (needs_loops) sees[outlooks[outlook].agent] = true;
      if (!done[outlook]) add_edges(outlooks[outlook], numbers, edges);
      done[outlook] = true;
    }
    // A world that marks no box of an agent may as well see itself.
    for (Agent agent = 0; needs_loops && agent < formulas_.agent_count(); ++agent) {
      if (!sees[agent]) edges.push_back({agent, numbers[id], numbers[id]});
    }
  }

  Model model;
  model.relate(std::move(edges));
  std::vector<Atom> atoms;
  std::vector<std::uint64_t> marked(formulas_.atom_count() / 64 + 1);
  for (const std::uint32_t id : chosen) {
    atoms.clear();
    for (const Formula mark : worlds[id].marks) {
      if (formulas_[mark].kind == Kind::Atom && !mark.negated())
        set_bit(marked, formulas_[mark].atom());
    }
    for_each_bit(marked, [&](Atom atom) { atoms.push_back(atom); });
    std::ranges::fill(marked, 0);
    model.add_world(atoms);
  }
  return model;
}

void WorldGraph::add_edges(const Outlook& outlook, std::span<const std::uint32_t> numbers,
                           std::vector<Edge>& edges) const {
  const auto add = [&](std::uint32_t from, std::uint32_t to) {
    edges.push_back({outlook.agent, from, to});
  };
  std::vector<std::uint32_t> viewers;
  for (const std::uint32_t id : outlook.worlds) {
    if (numbers[id] != none) viewers.push_back(numbers[id]);
  }
  std::vector<std::uint32_t> seen;
  for (const Demand& demand : outlook.demands) seen.push_back(numbers[demand.witness]);
  if (!is_cluster(outlook)) {
    for (const std::uint32_t from : viewers) {
      for (const std::uint32_t to : seen) add(from, to);
    }
    return;
  }
  // A chain is enough for a cluster, and one edge into it for each world outside.
  if (formulas_.logic().reflexive) seen = viewers;
  sort_unique(seen);
  for (std::size_t i = 1; i < seen.size(); ++i) add(seen[i - 1], seen[i]);
  if (formulas_.logic().reflexive) return;
  std::erase_if(viewers,
                [&](std::uint32_t world) { return std::ranges::binary_search(seen, world); });
  if (viewers.empty()) add(seen.back(), seen.front());
  for (const std::uint32_t from : viewers) add(from, seen.front());
}

}  // namespace s5
