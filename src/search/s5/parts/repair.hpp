#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "base/monitor.hpp"
#include "sat/sat_solver.hpp"
#include "search/s5/parts/theory.hpp"

namespace s5 {

// Builds a world from a base valuation that satisfies the theory: set a diamond's literals, and
// mend the boxes that this breaks. It is DPLL in which unassigned atoms keep their base value, so
// it costs only what it touches, where a SAT solver would assign every variable.
class Repair {
 public:
  Repair(const Theory& theory, const Valuation& base, Monitor& monitor)
      : theory_(theory), form_(theory.form()), base_(base), monitor_(monitor) {}

  // Starts a new world, equal to the base.
  void reset();

  // Makes the literals true in the world, and keeps what earlier calls have set. The verdict is
  // Unknown after more than `conflicts` conflicts. Unless it is Satisfiable, nothing changes.
  // A `guide` is a world that satisfies these literals and the theory, and so avoids all conflicts.
  Verdict extend(std::span<const Literal> literals, std::uint32_t conflicts,
                 const Valuation* guide = nullptr);

  // Starts a new world from a base that may break these boxes, and tries to mend them.
  bool mend(std::span<const std::uint32_t> boxes);

  // Sets the literals and propagates them, without mending. Returns false on a conflict.
  bool imply(std::span<const Literal> literals);

  // How many literals it has ever propagated.
  std::size_t steps() const { return steps_; }
  // The literals that have been set.
  std::span<const Literal> trail() const { return trail_; }
  // After the first `extend` of a world was Unsatisfiable: boxes that rule its literals out.
  std::span<const std::uint32_t> core() const { return core_; }
  // And the decisions before each of its conflicts, if a proof has asked for them.
  const Lists<Literal>& dead_ends() const { return dead_ends_; }
  void keep_dead_ends() { keeps_dead_ends_ = true; }

 private:
  // What is needed to return to a point of the search.
  struct Level {
    Literal decision;
    std::size_t trail;
    std::size_t broken;
    std::size_t mended;
  };

  bool is_set(Literal literal) const { return set_[literal.code()] != 0; }
  bool is_open(Literal literal) const { return !is_set(literal) && !is_set(~literal); }
  bool is_true(Literal l) const { return is_set(l) || (!is_set(~l) && base_(l)); }

  void set(Literal literal, std::uint32_t reason);
  bool propagate();
  bool visit(std::uint32_t box);
  std::uint32_t next_broken();
  Literal choose(std::uint32_t box, const Valuation* guide) const;
  std::uint32_t damage(Literal literal, std::uint32_t enough) const;
  void add_to_core(std::uint32_t box);
  void note_dead_end();
  Level level(Literal decision) const { return {decision, trail_.size(), broken_.size(), mended_}; }
  void undo(const Level& level);

  const Theory& theory_;
  const NormalForm& form_;
  const Valuation& base_;
  Monitor& monitor_;

  std::vector<std::uint8_t> set_;       // By literal.
  std::vector<std::uint32_t> reasons_;  // By atom: the box that forced it, or `none`.
  std::vector<Literal> trail_;
  std::size_t propagated_ = 0;
  std::size_t steps_ = 0;
  std::vector<std::uint32_t> broken_;  // Boxes that were false at some time, with a choice left.
  std::size_t mended_ = 0;
  std::vector<Level> levels_;
  std::uint32_t conflict_ = none;

  std::vector<std::uint32_t> core_;
  std::vector<std::uint32_t> unexplained_;
  bool keeps_dead_ends_ = false;
  Lists<Literal> dead_ends_;
  Marks in_core_;
  Marks explained_;
};

}  // namespace s5
