#include "search/frames/graph_model.hpp"

#include <algorithm>

#include "base/bits.hpp"

namespace s5 {
namespace {

void add_edges(const WorldGraph& graph, std::uint32_t id, std::span<const std::uint32_t> numbers,
               std::vector<Edge>& edges) {
  const WorldGraph::Signature& signature = graph.signatures[id];
  const ModalRules rules = graph.rules_of(signature.agent);
  const auto add = [&](std::uint32_t from, std::uint32_t to) {
    if (rules.box_holds_in_viewer && from > to) std::swap(from, to);
    edges.push_back({signature.agent, from, to});
  };
  std::vector<std::uint32_t> viewers;
  std::vector<std::uint32_t> cluster;
  for (const std::uint32_t world : signature.worlds) {
    if (numbers[world] == none) continue;
    const bool is_member =
        rules.sees_part_of_cluster() && graph.contexts[graph.worlds[world].context].made_for == id;
    (is_member ? cluster : viewers).push_back(numbers[world]);
  }
  std::vector<std::uint32_t> seen;
  for (const WorldGraph::Demand& demand : signature.demands) {
    if (!demand.is_inner()) seen.push_back(numbers[demand.witness]);
  }
  sort_unique(seen);
  const auto is_seen = [&](std::uint32_t world) { return std::ranges::binary_search(seen, world); };
  if (rules.forms_clusters && rules.passes_boxes) {
    cluster = rules.box_holds_here || rules.sees_itself_or_nothing ? viewers : seen;
    seen = cluster;
    sort_unique(seen);
    std::erase_if(viewers, is_seen);
    // One edge into the cluster is enough.
    seen.resize(1);
  }
  for (const std::uint32_t from : viewers) {
    for (const std::uint32_t to : seen) add(from, to);
  }

  // A chain is enough for a cluster, if its first world is seen.
  sort_unique(cluster);
  for (std::size_t i = 1; i < cluster.size(); ++i) add(cluster[i - 1], cluster[i]);
  if (cluster.empty() || rules.box_holds_here) return;
  if (rules.sees_itself_or_nothing ? cluster.size() == 1 : viewers.empty() || !is_seen(cluster[0]))
    add(cluster.back(), cluster.front());
}

std::vector<Edge> edges_of(const WorldGraph& graph, std::span<const std::uint32_t> chosen,
                           Monitor& monitor) {
  std::vector<std::uint32_t> numbers(graph.worlds.size(), none);
  for (std::uint32_t i = 0; i < chosen.size(); ++i) numbers[chosen[i]] = i;
  std::vector<Edge> edges;
  std::vector<bool> done(graph.signatures.size());
  Marks has_successor;
  for (const std::uint32_t id : chosen) {
    monitor.tick(1 + graph.serial_agents().size());
    has_successor.clear(graph.agent_count());
    for (const std::uint32_t own : graph.worlds[id].signatures) {
      const WorldGraph::Signature& signature = graph.signatures[own];
      if (signature.agent == everyone) continue;
      has_successor.insert(signature.agent);
      if (!done[own]) add_edges(graph, own, numbers, edges);
      done[own] = true;
    }
    // A world without a relevant box of an agent may as well see itself.
    for (const Agent agent : graph.serial_agents()) {
      if (!has_successor.contains(agent)) edges.push_back({agent, numbers[id], numbers[id]});
    }
  }
  return edges;
}

// Sorts atoms, through a set of bits where they are many.
class AtomSorter {
 public:
  AtomSorter(const Terms& terms, std::size_t atoms) : terms_(terms), bits_(atoms / 64 + 1) {}

  template <class Visit>
  void for_each_atom(std::span<const Term> relevant, Visit visit) const {
    for (const Term term : relevant) {
      if (!term.negated() && terms_.shape(term) == Shape::Atom) visit(terms_.atom_of(term));
    }
  }

  std::span<const Atom> true_atoms(std::span<const Term> relevant) {
    atoms_.clear();
    if (relevant.size() < bits_.size()) {
      for_each_atom(relevant, [&](Atom atom) { atoms_.push_back(atom); });
      std::ranges::sort(atoms_);
    } else {
      for_each_atom(relevant, [&](Atom atom) { set_bit(bits_, atom); });
      for_each_bit(bits_, [&](Atom atom) { atoms_.push_back(atom); });
      std::ranges::fill(bits_, 0);
    }
    return atoms_;
  }

 private:
  const Terms& terms_;
  std::vector<std::uint64_t> bits_;
  std::vector<Atom> atoms_;
};

}  // namespace

Model model_of(const WorldGraph& graph, const Terms& terms, std::size_t atoms,
               std::span<const std::uint32_t> chosen, Monitor& monitor) {
  // The base has what is true in most worlds, so that large contexts are not written out for each.
  AtomSorter sorter(terms, atoms);
  std::vector<std::uint32_t> users(graph.contexts.size());
  for (const std::uint32_t id : chosen) ++users[graph.worlds[id].context];
  std::vector<std::uint32_t> counts(atoms);
  for (std::size_t id = 0; id < users.size(); ++id) {
    if (users[id] > 0)
      sorter.for_each_atom(graph.contexts[id].relevant, [&](Atom a) { counts[a] += users[id]; });
  }
  std::vector<Atom> base;
  for (Atom atom = 0; atom < atoms; ++atom) {
    if (counts[atom] > chosen.size() / 2) base.push_back(atom);
  }

  Model model(std::move(base));
  model.relate(edges_of(graph, chosen, monitor));
  std::vector<std::optional<std::vector<Atom>>> differences(users.size());
  std::vector<Atom> flipped;
  for (const std::uint32_t id : chosen) {
    const WorldGraph::World& world = graph.worlds[id];
    std::optional<std::vector<Atom>>& shared = differences[world.context];
    if (!shared) shared = model.flip(sorter.true_atoms(graph.contexts[world.context].relevant));
    flipped.clear();
    std::ranges::set_symmetric_difference(*shared, sorter.true_atoms(world.relevant),
                                          std::back_inserter(flipped));
    if (--users[world.context] == 0) shared.reset();
    monitor.tick(flipped.size());
    model.add_world(flipped);
  }
  return model;
}

}  // namespace s5
