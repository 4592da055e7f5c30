#include "formula/relation.hpp"

#include <algorithm>
#include <numeric>
#include <unordered_set>

namespace s5 {
namespace {

template <class Block, class Visit>
void for_each_world(std::span<const Block> blocks, Visit visit) {
  for (const Block& block : blocks)
    for_each_bit({&block.bits, 1}, [&](std::uint32_t bit) { visit(64 * block.index + bit); });
}

bool has_fewer_bits(ConstBits bits, std::size_t limit) {
  std::size_t count = 0;
  for (std::size_t i = 0; i < bits.size() && count < limit; ++i) {
    for (std::uint64_t rest = bits[i]; rest != 0; rest &= rest - 1) ++count;
  }
  return count < limit;
}

}  // namespace

Relation::Relation(std::span<const Edge> edges, Logic logic) : logic_(logic) {
  std::uint32_t last = 0;
  for (const Edge& edge : edges) last = std::max({last, edge.from, edge.to});
  if (last / 4 < edges.size()) {
    worlds_.resize(std::size_t{last} + 1);
    std::iota(worlds_.begin(), worlds_.end(), 0);
  } else {
    for (const Edge& edge : edges) worlds_.insert(worlds_.end(), {edge.from, edge.to});
    sort_unique(worlds_);
  }
  group_of_.assign(worlds_.size(), none);
  if (logic.euclidean) {
    add_single_viewers(edges, find_clusters(edges));
  } else if (logic.symmetric) {
    std::vector<Edge> both(edges.begin(), edges.end());
    for (const Edge& edge : edges) both.push_back({edge.agent, edge.to, edge.from});
    sort_unique(both);
    add_single_viewers(both, {});
  } else {
    add_single_viewers(edges, {});
  }
  groups_that_see_ = Index<std::uint32_t>(worlds_.size(), [&](auto visit) {
    for (std::uint32_t group = 0; group < seen_.size(); ++group)
      for_each_world(seen_[group], [&](std::uint32_t world) { visit(position_of(world), group); });
  });
}

// Leaves out the worlds that are done, by position, if any are.
void Relation::add_single_viewers(std::span<const Edge> edges, const std::vector<bool>& is_done) {
  std::vector<std::uint32_t> seen;
  for (std::size_t i = 0; i < edges.size(); ++i) {
    if (!is_done.empty() && is_done[position_of(edges[i].from)]) continue;
    seen.push_back(edges[i].to);
    if (i + 1 < edges.size() && edges[i + 1].from == edges[i].from) continue;
    add_group({&edges[i].from, 1}, seen);
    seen.clear();
  }
}

// Returns, by position, the worlds that see a whole cluster.
std::vector<bool> Relation::find_clusters(std::span<const Edge> edges) {
  std::vector<std::uint32_t> parents(worlds_.size());
  std::iota(parents.begin(), parents.end(), 0);
  const auto root_of = [&](std::uint32_t at) {
    while (parents[at] != at) at = parents[at] = parents[parents[at]];
    return at;
  };
  std::vector<bool> is_seen(worlds_.size(), logic_.reflexive);
  for (const Edge& edge : edges) {
    const std::uint32_t root = root_of(position_of(edge.from));
    parents[root_of(position_of(edge.to))] = root;
    is_seen[position_of(edge.to)] = true;
    if (logic_.symmetric) is_seen[position_of(edge.from)] = true;
  }
  const Index<std::uint32_t> members(worlds_.size(), [&](auto visit) {
    for (std::uint32_t at = 0; at < worlds_.size(); ++at) visit(root_of(at), worlds_[at]);
  });
  std::vector<std::uint32_t> seen;
  for (std::size_t root = 0; root < worlds_.size(); ++root) {
    seen.clear();
    std::ranges::copy_if(members[root], std::back_inserter(seen),
                         [&](std::uint32_t world) { return is_seen[position_of(world)]; });
    if (!seen.empty()) add_group(logic_.transitive ? members[root] : seen, seen);
  }
  return logic_.transitive ? std::vector(worlds_.size(), true) : is_seen;
}

// Both lists are sorted.
void Relation::add_group(std::span<const std::uint32_t> viewers,
                         std::span<const std::uint32_t> seen) {
  const auto blocks_of = [&](std::span<const std::uint32_t> worlds) -> std::span<const Block> {
    scratch_.clear();
    for (const std::uint32_t world : worlds) {
      if (scratch_.empty() || scratch_.back().index != world / 64)
        scratch_.push_back({world / 64, 0});
      scratch_.back().bits |= std::uint64_t{1} << world % 64;
    }
    return scratch_;
  };
  for (const std::uint32_t world : viewers) group_of_[position_of(world)] = seen_.size();
  viewers_.add(blocks_of(viewers));
  seen_.add(blocks_of(seen));
}

// `none` if no edge has it.
std::uint32_t Relation::position_of(std::uint32_t world) const {
  if (world < worlds_.size() && worlds_[world] == world) return world;
  const auto found = std::ranges::lower_bound(worlds_, world);
  return found != worlds_.end() && *found == world
             ? static_cast<std::uint32_t>(found - worlds_.begin())
             : none;
}

std::uint32_t Relation::group_of(std::uint32_t world) const {
  const std::uint32_t position = position_of(world);
  return position == none ? none : group_of_[position];
}

std::span<const std::uint32_t> Relation::groups_that_see(std::uint32_t world) const {
  const std::uint32_t position = position_of(world);
  return position == none ? std::span<const std::uint32_t>() : groups_that_see_[position];
}

void Relation::find_viewers(ConstBits worlds, Bits result) const {
  std::ranges::fill(result, 0);
  const bool goes_on = follows_paths();
  std::vector<std::uint32_t> found;
  const auto take = [&](std::uint32_t group) {
    const std::span<const Block> viewers = viewers_[group];
    if ((result[viewers[0].index] & viewers[0].bits) != 0) return;
    for (const Block block : viewers) result[block.index] |= block.bits;
    if (goes_on) for_each_world(viewers, [&](std::uint32_t world) { found.push_back(world); });
  };
  const auto take_viewers_of = [&](std::uint32_t world) {
    for (const std::uint32_t group : groups_that_see(world)) take(group);
  };
  // It goes back from the worlds if they are few, and else forward from each group.
  const auto is_used = [](std::uint64_t word) { return word != 0; };
  const auto first = std::find_if(worlds.begin(), worlds.end(), is_used);
  const ConstBits used(first,
                       std::find_if(worlds.rbegin(), std::reverse_iterator(first), is_used).base());
  const auto skipped = static_cast<std::uint32_t>(first - worlds.begin());
  if (has_fewer_bits(used, seen_.total_length() / 4)) {
    for_each_bit(used, [&](std::uint32_t bit) { take_viewers_of(64 * skipped + bit); });
  } else {
    for (std::uint32_t group = 0; group < seen_.size(); ++group) {
      std::uint64_t witnesses = 0;
      for (const Block block : seen_[group]) witnesses |= worlds[block.index] & block.bits;
      if (witnesses != 0) take(group);
    }
  }
  while (!found.empty()) {
    const std::uint32_t world = found.back();
    found.pop_back();
    take_viewers_of(world);
  }
  if (logic_.reflexive) add_bits(result.subspan(skipped, used.size()), used);
}

std::vector<std::uint32_t> Relation::seen_from(std::uint32_t world, bool whole) const {
  std::vector<std::uint32_t> seen;
  const bool goes_on = whole && follows_paths();
  std::unordered_set<std::uint32_t> known;
  const auto follow = [&](std::uint32_t from) {
    if (const std::uint32_t group = group_of(from); group != none) {
      for_each_world(seen_[group], [&](std::uint32_t to) {
        if (!goes_on || known.insert(to).second) seen.push_back(to);
      });
    }
  };
  follow(world);
  for (std::size_t next = 0; goes_on && next < seen.size();) follow(seen[next++]);
  if (logic_.reflexive && (seen.empty() || !logic_.euclidean)) seen.push_back(world);
  return seen;
}

std::vector<Relation> relations_of(const Model& model, const Formulas& formulas) {
  std::vector<Relation> relations;
  for (Agent agent = 0; model.has_relations() && agent < std::max<Agent>(formulas.agent_count(), 1);
       ++agent) {
    relations.emplace_back(edges_with(model.edges(), &Edge::agent, agent), formulas.logic(agent));
  }
  return relations;
}

}  // namespace s5
