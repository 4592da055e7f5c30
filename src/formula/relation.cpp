#include "formula/relation.hpp"

#include <algorithm>
#include <numeric>

namespace s5 {

Relation::Relation(std::span<const Edge> edges, Logic logic)
    : logic_(logic), edges_(edges.begin(), edges.end()) {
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
    const auto incoming = std::ranges::equal_range(edges_, found.back(), {}, &Edge::to);
    found.pop_back();
    std::ranges::for_each(incoming, take);
  }
  return result;
}

std::vector<bool> Relation::seen_from(std::uint32_t world, std::uint32_t count) const {
  std::vector<bool> seen(count);
  seen[world] = logic_.reflexive;
  if (logic_.euclidean) {
    for (std::uint32_t c = 0; c < clusters_.size(); ++c) {
      if (std::ranges::count(clusters_[c], world, &Member::world) == 0) continue;
      for (const Member member : clusters_[c]) seen[member.world] = member.is_seen;
    }
    return seen;
  }
  const Index<std::uint32_t> targets(count, [&](auto visit) {
    for (const Edge& edge : edges_) visit(edge.from, edge.to);
  });
  for (std::vector<std::uint32_t> stack = {world}; !stack.empty();) {
    const std::span<const std::uint32_t> next = targets[stack.back()];
    stack.pop_back();
    for (const std::uint32_t target : next) {
      if (logic_.transitive && !seen[target]) stack.push_back(target);
      seen[target] = true;
    }
  }
  return seen;
}

std::vector<Relation> relations_of(const Model& model, const Formulas& formulas) {
  std::vector<Relation> relations;
  for (Agent agent = 0; agent < std::max<Agent>(formulas.agent_count(), 1); ++agent) {
    relations.emplace_back(std::ranges::equal_range(model.edges(), agent, {}, &Edge::agent),
                           formulas.logic());
  }
  return relations;
}

}  // namespace s5
