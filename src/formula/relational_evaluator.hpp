#pragma once

#include <optional>
#include <span>
#include <vector>

#include "base/monitor.hpp"
#include "formula/formulas.hpp"
#include "formula/model.hpp"
#include "formula/relation.hpp"

namespace s5 {

// Where formulas are true in a model with relations.
class Truth {
 public:
  // Only the `wanted` can be asked for. The values of their parts are dropped on the way.
  Truth(const Formulas& formulas, std::span<const Formula> wanted, const Model& model,
        std::span<const Relation> relations, Monitor& monitor);

  bool holds(Formula formula, std::uint32_t world) const {
    return has_bit(where(formula), world) != formula.negated();
  }

 private:
  // Ignores the sign.
  ConstBits where(Formula formula) const {
    return {sets_.data() + slots_[formula.index()] * all_.size(), all_.size()};
  }
  Bits allocate(std::uint32_t node);
  void evaluate_modal(const Node& node, std::span<const Relation> relations, Bits result);
  void force(const Relation& relation, Bits worlds);
  void evaluate_connective(const Node& node, Bits result) const;

  std::vector<std::uint64_t> all_;
  std::vector<std::uint64_t> sets_;
  std::vector<std::uint32_t> slots_;  // By node: which of the sets it has.
  std::vector<std::uint32_t> free_slots_;
  std::vector<std::uint64_t> scratch_;
};

// The closure of the edges meets all conditions on a frame but this one. If the logic is serial:
// an edge that is missing, from a world in which an agent sees none.
std::optional<Edge> find_dead_end(const Formulas& formulas, const Model& model);

}  // namespace s5
