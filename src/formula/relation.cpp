#include "formula/relation.hpp"

#include <algorithm>
#include <numeric>
#include <unordered_set>

namespace s5 {

Relation::Relation(std::span<const Edge> edges, Logic logic)
    : logic_(logic), by_source_(edges), edges_(edges.begin(), edges.end()) {
  std::ranges::sort(edges_, {}, &Edge::to);
  if (logic.euclidean) find_clusters();
}

void Relation::find_clusters() {
  std::vector<std::uint32_t> worlds;
  for (const Edge& edge : edges_) worlds.insert(worlds.end(), {edge.from, edge.to});
  sort_unique(worlds);
  std::vector<std::size_t> parents(worlds.size());
  std::iota(parents.begin(), parents.end(), 0);
  const auto root_of = [&](std::uint32_t world) {
    std::size_t at = std::ranges::lower_bound(worlds, world) - worlds.begin();
    while (parents[at] != at) at = parents[at] = parents[parents[at]];
    return at;
  };
  for (const Edge& edge : edges_) {
    const std::size_t root = root_of(edge.from);
    parents[root_of(edge.to)] = root;
  }
  const Index<Member> members(worlds.size(), [&](auto visit) {
    for (const std::uint32_t world : worlds) {
      visit(root_of(world),
            {world, logic_.reflexive || std::ranges::binary_search(edges_, world, {}, &Edge::to)});
    }
  });
  for (std::size_t root = 0; root < worlds.size(); ++root) {
    for (const Member member : members[root]) cluster_of_[member.world] = clusters_.size();
    if (!members[root].empty()) clusters_.add(members[root]);
  }
}

std::vector<std::uint64_t> Relation::seeing(ConstBits worlds) const {
  std::vector<std::uint64_t> result(worlds.size());
  if (logic_.reflexive) add_bits(result, worlds);
  if (logic_.euclidean) {
    const auto is_witness = [&](Member member) {
      return member.is_seen && has_bit(worlds, member.world);
    };
    for (std::uint32_t c = 0; c < clusters_.size(); ++c) {
      if (std::ranges::none_of(clusters_[c], is_witness)) continue;
      for (const Member member : clusters_[c]) set_bit(result, member.world);
    }
    return result;
  }
  std::vector<std::uint32_t> found;
  const auto take = [&](const Edge& edge) {
    if (logic_.transitive && !has_bit(result, edge.from)) found.push_back(edge.from);
    set_bit(result, edge.from);
  };
  for (const Edge& edge : edges_) {
    if (has_bit(worlds, edge.to)) take(edge);
  }
  while (!found.empty()) {
    const auto incoming = edges_with(edges_, &Edge::to, found.back());
    found.pop_back();
    std::ranges::for_each(incoming, take);
  }
  return result;
}

std::vector<std::uint32_t> Relation::seen_from(std::uint32_t world, bool whole) const {
  std::vector<std::uint32_t> seen;
  if (const auto cluster = cluster_of_.find(world); cluster != cluster_of_.end()) {
    for (const Member member : clusters_[cluster->second]) {
      if (member.is_seen) seen.push_back(member.world);
    }
    return seen;
  }
  std::unordered_set<std::uint32_t> known;
  const auto follow = [&](std::uint32_t from) {
    for (const Edge& edge : edges_with(by_source_, &Edge::from, from)) {
      if (!whole || known.insert(edge.to).second) seen.push_back(edge.to);
    }
  };
  follow(world);
  for (std::size_t next = 0; whole && logic_.transitive && next < seen.size();)
    follow(seen[next++]);
  if (logic_.reflexive) seen.push_back(world);
  return seen;
}

std::vector<Relation> relations_of(const Model& model, const Formulas& formulas) {
  std::vector<Relation> relations;
  for (Agent agent = 0; agent < std::max<Agent>(formulas.agent_count(), 1); ++agent) {
    relations.emplace_back(edges_with(model.edges(), &Edge::agent, agent), formulas.logic());
  }
  return relations;
}

}  // namespace s5
