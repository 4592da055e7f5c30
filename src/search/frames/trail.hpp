#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "base/lists.hpp"
#include "base/monitor.hpp"
#include "formula/formulas.hpp"

namespace s5 {

// Clauses over subformulas, a partial assignment, and what its conflicts teach. Level 0 has what
// holds in all worlds, level 1 the assumptions, and each further level a decision.
class Trail {
 public:
  explicit Trail(Monitor& monitor) : monitor_(monitor) {}

  void grow(std::uint32_t nodes);

  // The clause holds in all worlds. This returns to level 0.
  void add(std::span<const Formula> clause);

  bool is_true(Formula literal) const { return true_[literal.code()] != 0; }
  std::uint32_t level() const { return static_cast<std::uint32_t>(starts_.size()); }

  // Starts anew at level 1. These two return false at a conflict.
  bool assume(std::span<const Formula> literals);
  bool propagate();

  void decide(Formula literal);

  // After a conflict above level 1: jumps back, and returns the clause that it has learnt.
  std::span<const Formula> learn();

  // After any other conflict: the assumptions that caused it.
  std::vector<Formula> analyse_final();

 private:
  struct Clause {
    std::size_t first;  // In `literals_`. The first two are watched.
    std::uint32_t size;
  };
  struct Watch {
    std::uint32_t clause;
    Formula blocker;  // If this is true, so is the clause.
    bool is_binary;
  };
  struct Reason {
    std::uint32_t level;
    std::uint32_t clause;  // `none` for a decision or an assumption.
  };

  std::span<Formula> literals_of(std::uint32_t id) {
    return {literals_.data() + clauses_[id].first, clauses_[id].size};
  }
  std::span<const Formula> literals_of(std::uint32_t id) const {
    return {literals_.data() + clauses_[id].first, clauses_[id].size};
  }
  std::uint32_t store(std::span<const Formula> clause, bool watched);
  void assign(Formula literal, std::uint32_t clause);
  bool keeps(Watch& watch, Formula falsified);
  void backtrack(std::uint32_t level);
  void check_levels() const;
  void check_watches() const;

  Monitor& monitor_;
  std::vector<Formula> literals_;
  std::vector<Clause> clauses_;
  std::vector<std::vector<Watch>> watches_;  // By literal.
  std::vector<Formula> units_;               // Not yet assigned at level 0.
  bool is_refuted_ = false;

  std::vector<std::uint8_t> true_;  // By literal.
  std::vector<Reason> reasons_;     // By node.
  std::vector<Formula> trail_;
  std::vector<std::size_t> starts_;  // Of each level above 0.
  std::size_t propagated_ = 0;

  std::uint32_t conflict_ = none;  // The clause that is false.
  Formula refused_;                // Or else the assumption that is.
  Marks seen_;
  std::vector<Formula> clause_;
};

}  // namespace s5
