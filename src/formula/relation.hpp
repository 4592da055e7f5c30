#pragma once

#include <cstdint>
#include <span>
#include <unordered_map>
#include <vector>

#include "base/bits.hpp"
#include "formula/logic.hpp"
#include "formula/model.hpp"

namespace s5 {

// What one agent sees: the closure of its edges under the conditions of a logic. It is never
// written out, as it may be quadratic.
class Relation {
 public:
  // The edges are sorted, and outlive it.
  Relation(std::span<const Edge> edges, Logic logic);

  // The worlds that see one of the given ones, as sets of bits.
  std::vector<std::uint64_t> seeing(ConstBits worlds) const;

  // What a world sees. Unless `whole`, it may leave out what takes several edges to reach.
  std::vector<std::uint32_t> seen_from(std::uint32_t world, bool whole) const;

 private:
  void find_clusters();

  Logic logic_;
  std::span<const Edge> by_source_;
  std::vector<Edge> edges_;  // By their targets.
  // If it is Euclidean, all worlds that edges connect see the same: those that are seen at all.
  struct Member {
    std::uint32_t world;
    bool is_seen;
  };
  Lists<Member> clusters_;
  std::unordered_map<std::uint32_t, std::uint32_t> cluster_of_;
};

// The relation of each agent of the formulas.
std::vector<Relation> relations_of(const Model& model, const Formulas& formulas);

}  // namespace s5
