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
  Relation(std::span<const Edge> edges, Logic logic);

  // The worlds that see one of the given ones, as sets of bits.
  std::vector<std::uint64_t> seeing(ConstBits worlds) const;

  // By world, of so many: is it seen from this one?
  std::vector<bool> seen_from(std::uint32_t world, std::uint32_t count) const;

 private:
  void find_clusters();

  Logic logic_;
  std::vector<Edge> edges_;  // By their targets.
  // If it is Euclidean, all worlds that edges connect see the same: those that are seen at all.
  struct Member {
    std::uint32_t world;
    bool is_seen;
  };
  Lists<Member> clusters_;
};

// The relation of each agent of the formulas.
std::vector<Relation> relations_of(const Model& model, const Formulas& formulas);

}  // namespace s5
