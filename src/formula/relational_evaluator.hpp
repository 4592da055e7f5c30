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
        Monitor& monitor);

  bool holds(Formula formula, std::uint32_t world) const {
    return has_bit(values_[formula.index()], world) != formula.negated();
  }

 private:
  using Worlds = std::vector<std::uint64_t>;

  Worlds where(Formula formula) const;
  Worlds evaluate(const Node& node) const;

  Worlds all_;
  std::vector<Relation> relations_;
  std::vector<Worlds> values_;  // By node.
};

// The closure of the edges meets all conditions on a frame but this one. If the logic is serial:
// an edge that is missing, from a world in which an agent sees none.
std::optional<Edge> find_dead_end(const Formulas& formulas, const Model& model);

}  // namespace s5
