#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "base/bits.hpp"
#include "formula/logic.hpp"
#include "formula/model.hpp"

namespace s5 {

// What one agent sees: the closure of its edges under the conditions of a logic. It is never
// written out, as it may be quadratic.
class Relation {
 public:
  // The edges are sorted.
  Relation(std::span<const Edge> edges, Logic logic);

  // Sets `result` to the worlds that see one of the given ones.
  void find_viewers(ConstBits worlds, Bits result) const;
  // Roughly the steps that this takes at worst.
  std::size_t cost() const {
    return seen_.total_length() + (follows_paths() ? 4 * worlds_.size() : 0);
  }
  // Can a world see what it takes several edges to reach, outside a cluster?
  bool follows_paths() const { return logic_.transitive && !logic_.euclidean; }

  // What a world sees. Unless `whole`, it may leave out what takes several edges to reach.
  std::vector<std::uint32_t> seen_from(std::uint32_t world, bool whole) const;

 private:
  // 64 worlds of a set.
  struct Block {
    std::uint32_t index;
    std::uint64_t bits;
  };

  std::vector<bool> find_clusters(std::span<const Edge> edges);
  void add_single_viewers(std::span<const Edge> edges, const std::vector<bool>& is_done);
  void add_group(std::span<const std::uint32_t> viewers, std::span<const std::uint32_t> seen);
  std::uint32_t group_of(std::uint32_t world) const;
  std::uint32_t position_of(std::uint32_t world) const;
  std::span<const std::uint32_t> groups_that_see(std::uint32_t world) const;

  Logic logic_;
  // A *group* is a set of viewers that all have an edge to the same worlds. If the relation is
  // Euclidean, edges connect worlds to a cluster of those that are seen at all. Its members are a
  // group, and with axiom 4 the others belong to that too.
  Lists<Block> viewers_;
  Lists<Block> seen_;
  // The worlds that the edges have. With many agents, a table over all would be quadratic.
  std::vector<std::uint32_t> worlds_;
  std::vector<std::uint32_t> group_of_;  // By position in those, as is the next.
  Index<std::uint32_t> groups_that_see_;
  std::vector<Block> scratch_;
};

// The relation of each agent of the formulas, if the model has relations.
std::vector<Relation> relations_of(const Model& model, const Formulas& formulas);

}  // namespace s5
