#pragma once

#include <cstdint>
#include <queue>
#include <span>
#include <vector>

#include "base/lists.hpp"
#include "base/monitor.hpp"
#include "base/random.hpp"
#include "formula/formulas.hpp"
#include "formula/model.hpp"

namespace s5 {

// Model rotation. A model in which just one member of a core is false shows that member to be
// needed. Small changes to it often show the next, which saves a search.
class Rotation {
 public:
  Rotation(const Formulas& formulas, std::span<const Formula> members, Monitor& monitor);

  // The member has left the core.
  void drop(std::size_t member) { dropped_[member] = true; }

  // Starts from a model of all members but one, and returns those that it newly shows to be needed.
  std::vector<std::size_t> rotate(const Model& model);

 private:
  // A bit for each world. Copies of worlds fill it up, so changing one copy adds a world.
  using Worlds = std::uint64_t;
  static constexpr Worlds all = ~Worlds{0};
  static constexpr std::uint32_t most_worlds = 64;

  void load(const Model& model);
  void load_relations(const Model& model);
  bool sees_all(Agent agent) const { return copies_.empty() || agent == everyone; }
  Worlds seeing(Agent agent, Worlds worlds) const;
  Worlds seen_from(Agent agent, Worlds worlds) const;
  Worlds one_of(Worlds worlds);
  Worlds where(Formula f) const { return f.negated() ? ~values_[f.index()] : values_[f.index()]; }
  Worlds evaluate(const Node& node) const;
  void make_true(Formula member);
  void set(std::uint32_t node, Worlds value);
  void propagate();
  void undo(std::size_t kept);
  void collect_false();

  const Formulas& formulas_;
  std::span<const Formula> members_;
  Monitor& monitor_;
  Random random_;
  std::vector<std::uint32_t> nodes_;  // Those of the members, in order.
  Index<std::uint32_t> parents_;
  Index<std::uint32_t> members_at_;  // By node.
  std::vector<bool> dropped_;
  std::vector<bool> needed_;

  // With relations, for each world of the model: its copies, and what each agent sees from them.
  std::vector<Worlds> copies_;
  std::vector<Worlds> views_;
  std::vector<Worlds> values_;
  std::vector<std::uint32_t> false_;  // Members. Between changes, exactly the false ones.
  std::vector<std::pair<std::uint32_t, Worlds>> changes_;  // Nodes, with their old values.
  std::priority_queue<std::uint32_t, std::vector<std::uint32_t>, std::greater<>> stale_;
  std::vector<std::pair<Formula, Worlds>> wanted_;
  Marks visited_;
};

}  // namespace s5
