#include "search/frames/world_graph.hpp"

#include <algorithm>

#include "base/bits.hpp"
#include "base/error.hpp"

namespace s5 {

std::uint32_t WorldGraph::add(const WorldSolver& solver) {
  const auto id = static_cast<std::uint32_t>(worlds.size());
  relevant_in_.resize(2 * std::size_t{formulas_.size()});
  is_sought_.resize(relevant_in_.size());
  by_agent_.resize(formulas_.agent_count() + 1);
  const auto literals_of = [&](Agent agent) -> std::vector<Formula>& {
    return agent == everyone ? by_agent_.back() : by_agent_[agent];
  };

  std::vector<Agent> agents;
  std::vector<Formula> global;
  for (const Formula literal : solver.relevant()) {
    if (is_sought_[literal.code()]) relevant_in_[literal.code()].push_back(id);
    const Node& node = formulas_[literal];
    if (!is_modal(node.kind)) continue;
    if (node.agent == everyone && formulas_.is_box(literal)) {
      global.push_back(literal);
    } else if (const ModalRules rules = rules_of(node.agent);
               formulas_.is_box(literal) || !rules.box_holds_here || rules.forms_clusters ||
               !solver.is_relevant(formulas_.body_of(literal))) {
      if (literals_of(node.agent).empty()) agents.push_back(node.agent);
      literals_of(node.agent).push_back(literal);
    }
  }

  World world = {{solver.relevant().begin(), solver.relevant().end()}};
  for (const Agent agent : agents) {
    std::vector<Formula>& literals = literals_of(agent);
    if (rules_of(agent).box_needs_successor ||
        !std::ranges::all_of(literals, [&](Formula f) { return formulas_.is_box(f); })) {
      literals.insert(literals.end(), global.begin(), global.end());
      world.signatures.push_back(intern({agent, literals}));
      signatures[world.signatures.back()].worlds.push_back(id);
    }
    literals.clear();
  }
  worlds.push_back(std::move(world));
  return id;
}

void WorldGraph::stamp(std::span<const Formula> literals) {
  stamped_.clear(relevant_in_.size());
  for (const Formula literal : literals) stamped_.insert(literal.code());
}

std::uint32_t WorldGraph::intern(Signature signature) {
  std::uint64_t hash = 0;
  for (const Formula literal : signature.literals) hash += mix(0, literal.code());
  const std::uint32_t known = signature_table_.find(hash, [&](std::uint32_t id) {
    stamp(signature.literals);
    const std::vector<Formula>& literals = signatures[id].literals;
    return literals.size() == signature.literals.size() &&
           std::ranges::all_of(literals, [&](Formula f) { return stamped_.contains(f.code()); });
  });
  if (known != none && signatures[known].is_dead) throw InternalError("a world ignores a lemma");
  if (known != none) return known;
  for (const Formula literal : signature.literals) {
    if (!formulas_.is_box(literal)) signature.demands.push_back({literal});
  }
  if (signature.demands.empty()) signature.demands.push_back({verum});
  const auto id = static_cast<std::uint32_t>(signatures.size());
  signature_table_.insert(hash, id);
  signatures.push_back(std::move(signature));
  return id;
}

std::uint32_t WorldGraph::find(std::uint32_t signature, std::span<const Formula> needed) {
  const bool cluster = is_cluster(signatures[signature]);
  if (!cluster) is_sought_[needed[0].code()] = true;
  std::vector<std::uint32_t>& candidates =
      cluster ? signatures[signature].worlds : relevant_in_[needed[0].code()];
  const auto newest =
      candidates.end() - static_cast<std::ptrdiff_t>(std::min(candidates.size(), most_tried_));
  candidates.erase(
      std::remove_if(newest, candidates.end(), [&](auto id) { return worlds[id].is_dead; }),
      candidates.end());
  stamp({});
  const auto distinct =
      std::ranges::count_if(needed, [&](Formula f) { return stamped_.insert(f.code()); });
  for (std::size_t age = 1; age <= std::min(candidates.size(), most_tried_); ++age) {
    const std::uint32_t id = candidates[candidates.size() - age];
    if (!worlds[id].is_dead && std::ranges::count_if(worlds[id].relevant, [&](Formula f) {
                                 return stamped_.contains(f.code());
                               }) == distinct)
      return id;
  }
  return none;
}

void WorldGraph::kill(std::uint32_t signature) {
  signatures[signature].is_dead = true;
  signatures[signature].demands = {};
  for (const std::uint32_t id : signatures[signature].worlds) {
    worlds[id].is_dead = true;
    worlds[id].relevant = std::vector<Formula>();
  }
}

Model WorldGraph::model(std::span<const std::uint32_t> chosen) const {
  std::vector<std::uint32_t> numbers(worlds.size(), none);
  for (std::uint32_t i = 0; i < chosen.size(); ++i) numbers[chosen[i]] = i;
  check_closed(chosen, numbers);
  std::vector<Agent> serial;
  for (Agent agent = 0; agent < formulas_.agent_count(); ++agent) {
    if (rules_of(agent).box_needs_successor) serial.push_back(agent);
  }
  const bool needs_loops = !serial.empty();
  std::vector<Edge> edges;
  std::vector<bool> done(signatures.size());
  for (const std::uint32_t id : chosen) {
    std::vector<bool> sees(needs_loops ? formulas_.agent_count() : 0);
    for (const std::uint32_t signature : worlds[id].signatures) {
      if (signatures[signature].agent == everyone) continue;
      if (needs_loops) sees[signatures[signature].agent] = true;
      if (!done[signature]) add_edges(signatures[signature], numbers, edges);
      done[signature] = true;
    }
    // A world without a relevant box of an agent may as well see itself.
    for (const Agent agent : serial) {
      if (!sees[agent]) edges.push_back({agent, numbers[id], numbers[id]});
    }
  }

  Model model;
  model.relate(std::move(edges));
  std::vector<Atom> atoms;
  std::vector<std::uint64_t> true_atoms(formulas_.atom_count() / 64 + 1);
  for (const std::uint32_t id : chosen) {
    atoms.clear();
    for (const Formula literal : worlds[id].relevant) {
      if (formulas_[literal].kind == Kind::Atom && !literal.negated())
        set_bit(true_atoms, formulas_[literal].atom());
    }
    for_each_bit(true_atoms, [&](Atom atom) { atoms.push_back(atom); });
    std::ranges::fill(true_atoms, 0);
    model.add_world(atoms);
  }
  return model;
}

// The chosen worlds live, and hold the witnesses of their demands. A witness has the bodies that
// pass to it, and in a cluster the signature of its viewer.
void WorldGraph::check_closed(std::span<const std::uint32_t> chosen,
                              std::span<const std::uint32_t> numbers) const {
  if (!is_checked(chosen.size() + formulas_.size())) return;
  for (const std::uint32_t id : chosen) {
    S5_ASSERT(!worlds[id].is_dead);
    for (const std::uint32_t own : worlds[id].signatures) {
      const Signature& signature = signatures[own];
      S5_ASSERT(!signature.is_dead && !signature.demands.empty());
      for (const auto& [diamond, seen] : signature.demands) {
        S5_ASSERT(seen != none && numbers[seen] != none);
        const World& witness = worlds[seen];
        const auto has_body = [&](Formula modal) {
          return std::ranges::count(witness.relevant, formulas_.body_of(modal)) > 0;
        };
        S5_ASSERT(diamond == verum || has_body(diamond));
        for (const Formula literal : signature.literals)
          S5_ASSERT(!formulas_.is_box(literal) || has_body(literal));
        S5_ASSERT(!is_cluster(signature) || std::ranges::count(witness.signatures, own) > 0);
      }
    }
  }
}

void WorldGraph::add_edges(const Signature& signature, std::span<const std::uint32_t> numbers,
                           std::vector<Edge>& edges) const {
  const auto add = [&](std::uint32_t from, std::uint32_t to) {
    edges.push_back({signature.agent, from, to});
  };
  std::vector<std::uint32_t> viewers;
  for (const std::uint32_t id : signature.worlds) {
    if (numbers[id] != none) viewers.push_back(numbers[id]);
  }
  std::vector<std::uint32_t> seen;
  for (const Demand& demand : signature.demands) seen.push_back(numbers[demand.witness]);
  if (!is_cluster(signature)) {
    for (const std::uint32_t from : viewers) {
      for (const std::uint32_t to : seen) add(from, to);
    }
    return;
  }
  // A chain is enough for a cluster, and one edge into it for each world outside.
  const bool sees_itself = rules_of(signature.agent).box_holds_here;
  if (sees_itself) seen = viewers;
  sort_unique(seen);
  for (std::size_t i = 1; i < seen.size(); ++i) add(seen[i - 1], seen[i]);
  if (sees_itself) return;
  std::erase_if(viewers,
                [&](std::uint32_t world) { return std::ranges::binary_search(seen, world); });
  if (viewers.empty()) add(seen.back(), seen.front());
  for (const std::uint32_t from : viewers) add(from, seen.front());
}

}  // namespace s5
