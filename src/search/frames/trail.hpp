#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <vector>

#include "base/lists.hpp"
#include "base/monitor.hpp"
#include "normal/terms.hpp"

namespace s5 {

// Clauses over terms, a partial assignment, and what its conflicts teach. Level 0 has what holds in
// all worlds, and each further level some assumptions or a decision.
//
// A *dormant* clause is not watched, so it costs nothing in the worlds that do not need it. Its
// owner draws its consequences. A long one wakes when it has had a part in a conflict.
class Trail {
 public:
  explicit Trail(Monitor& monitor) : monitor_(monitor) {}

  void grow(std::uint32_t terms);

  // The clause holds in all worlds. This returns to level 0.
  void add(std::span<const Term> clause);
  // The same for a dormant clause, at any level. Returns its number.
  std::uint32_t add_dormant(std::span<const Term> clause) { return store(clause, false); }

  bool is_true(Term literal) const { return true_[literal.code()] != 0; }
  std::uint32_t level() const { return static_cast<std::uint32_t>(starts_.size()); }
  bool has_conflict() const { return conflict_ != none; }

  // Returns to level 0, and propagates what has been added and learnt.
  void restart();
  void backtrack(std::uint32_t level);
  // Each of these starts a level. An assumption that is false is a conflict.
  void assume(std::span<const Term> literals);
  void decide(Term literal);

  // The other literals of the clause are false. If this one is too, that is a conflict.
  void imply(Term literal, std::uint32_t clause) {
    if (!is_true(literal)) is_true(~literal) ? void(conflict_ = clause) : assign(literal, clause);
  }
  // Returns false at a conflict.
  bool propagate();

  // The highest level that has a part in the conflict.
  std::uint32_t conflict_level() const;
  // After a conflict above `floor`: jumps back, at most to that, and returns what it has learnt.
  std::span<const Term> learn(std::uint32_t floor);
  // After any other conflict: the assumptions that caused it.
  std::vector<Term> analyse_final();
  // The assumptions and decisions that have made the literal true.
  std::vector<Term> causes_of(Term literal);
  std::uint32_t level_of(Term literal) const { return reasons_[literal.index()].level; }

  // At level 0. If learnt clauses have become many, it drops the longer ones, and reports those.
  void reduce(const std::function<void(std::span<const Term>)>& dropped);

 private:
  struct Clause {
    std::uint32_t first;  // In `literals_`. The first two are watched, if any are.
    std::uint32_t size;
    bool is_learnt;
    bool is_watched = false;
  };
  struct Watch {
    std::uint32_t clause;
    Term blocker;  // If this is true, so is the clause.
  };
  struct Reason {
    std::uint32_t level;
    std::uint32_t clause;  // `none` for a decision or an assumption.
  };
  // Conflicts that are no clause.
  static constexpr std::uint32_t refusal = none - 1;
  static constexpr std::uint32_t refutation = none - 2;

  std::span<Term> literals_of(std::uint32_t id) {
    return {literals_.data() + clauses_[id].first, clauses_[id].size};
  }
  std::span<const Term> literals_of(std::uint32_t id) const {
    return {literals_.data() + clauses_[id].first, clauses_[id].size};
  }
  void add_causes(std::span<const Term> false_ones, std::vector<Term>& core);
  void assign(Term literal, std::uint32_t clause) {
    S5_ASSERT(!is_true(literal) && !is_true(~literal));
    true_[literal.code()] = 1;
    reasons_[literal.index()] = {level(), clause};
    trail_.push_back(literal);
  }
  std::uint32_t store(std::span<const Term> clause, bool is_learnt);
  std::vector<Watch>& list_of(Term literal);
  void watch(std::uint32_t id);
  void wake(std::uint32_t id);
  bool keeps(Watch& watch, Term falsified);
  void check_levels() const;
  void check_watches() const;

  Monitor& monitor_;
  std::vector<Term> literals_;
  std::vector<Clause> clauses_;
  std::vector<std::uint32_t> free_;  // Numbers of clauses that were dropped.
  // Most literals are never watched, so they get a list only when they need one.
  std::vector<std::uint32_t> watch_list_;
  std::vector<std::vector<Watch>> watches_ = {{}};
  std::vector<Term> units_;  // Not yet assigned at level 0.
  std::size_t learnt_ = 0;   // Since the last reduction.
  std::size_t reductions_ = 0;

  std::vector<std::uint8_t> true_;  // By literal.
  std::vector<Reason> reasons_;     // By term.
  std::vector<Term> trail_;
  std::vector<std::size_t> starts_;  // Of each level above 0.
  std::size_t propagated_ = 0;

  std::uint32_t conflict_ = none;
  Term refused_;
  Marks seen_;
  std::vector<Term> clause_;
  std::vector<std::uint32_t> waking_;
};

}  // namespace s5
