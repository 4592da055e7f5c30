#pragma once

#include <functional>
#include <optional>
#include <span>
#include <vector>

#include "base/monitor.hpp"
#include "formula/formulas.hpp"
#include "formula/model.hpp"
#include "formula/plan.hpp"
#include "formula/relation.hpp"

namespace s5 {

// Where formulas are true in a model. Without `relations`, all worlds see each other.
class Truth {
 public:
  // Is told of each announcement: how many it comes after, and the worlds that it leaves.
  using Listener = std::function<void(Formula announced, std::size_t earlier, ConstBits left)>;

  // Only the `wanted` can be asked for. The values of their parts are dropped on the way.
  Truth(const Formulas& formulas, std::span<const Formula> wanted, const Model& model,
        std::span<const Relation> relations, Monitor& monitor, const Listener& listener = {});

  bool holds(Formula formula, std::uint32_t world) const {
    return has_bit(where(Formula(plan_.task_of(formula))), world) != formula.negated();
  }

 private:
  using Set = std::vector<std::uint64_t>;
  // The last worlds whose viewers were asked for, and those. Often the next are a few more.
  struct Viewers {
    Set of;
    Set found;
  };

  // Of a task. Ignores the sign.
  ConstBits where(Formula task) const {
    return {sets_.data() + slots_[task.index()] * all_.size(), all_.size()};
  }
  Bits allocate(std::uint32_t task);
  void evaluate(const Plan::Task& task, Bits result);
  void evaluate_connective(const Node& node, Bits result) const;
  void evaluate_common(const Plan::Task& task, Bits result);
  void select(Formula task, std::uint32_t domain);
  void add_viewers(Agent agent, Bits result);
  void complement(Bits worlds) const;

  const Formulas& formulas_;
  std::span<const Relation> relations_;
  Monitor& monitor_;
  Plan plan_;
  Set all_;
  Set sets_;
  std::vector<std::uint32_t> slots_;  // By task: which of the sets it has.
  std::vector<std::uint32_t> free_slots_;
  std::vector<Viewers> viewers_;  // By agent.
  Set selected_;
  Set scratch_;
};

// The closure of the edges meets all conditions on a frame but this one. If the logic is serial:
// an edge that is missing, from a world in which an agent sees none.
std::optional<Edge> find_dead_end(const Formulas& formulas, const Model& model);

}  // namespace s5
