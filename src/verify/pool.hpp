#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "base/id_table.hpp"
#include "base/monitor.hpp"
#include "base/signed.hpp"

namespace s5::verify {

// A numbered formula, or its negation.
using Literal = Signed<struct CheckedTag>;

// Clauses that hold in all worlds, and unit propagation over them. What they imply by themselves
// stays assigned. A step assigns more, looks for a conflict, and takes that back.
class Pool {
 public:
  struct Mark {
    std::size_t assigned;
    bool conflict;
  };

  explicit Pool(Monitor& monitor) : monitor_(monitor) {}

  // Makes room for the literals of numbers below `count`.
  void grow(std::size_t count) { true_.resize(2 * count); }

  bool is_true(Literal literal) const { return true_[literal.code()] != 0; }
  bool has_conflict() const { return conflict_; }
  void set_conflict() { conflict_ = true; }

  void assign(Literal literal) {
    if (is_true(~literal)) return set_conflict();
    if (is_true(literal)) return;
    true_[literal.code()] = 1;
    trail_.push_back(literal);
  }

  void propagate();

  // To be taken only when all is propagated.
  Mark mark() const { return {trail_.size(), conflict_}; }
  void undo(Mark mark);

  // These two are for use between steps, and reorder the clause.
  void add(std::vector<Literal>& clause);
  void remove(std::vector<Literal>& clause);

 private:
  struct Clause {
    std::size_t first;  // In `literals_`. The first two are watched.
    std::uint32_t size;
    std::uint32_t resume =
        2;  // Where to go on looking for a literal to watch; 0 once it is removed.
    std::uint32_t copies = none;  // For the first of equal clauses: the newest that is not removed.
    std::uint32_t older = none;   // The copy before this one.
  };
  struct Watch {
    std::uint32_t clause;
    Literal other;  // If this is true, there is no need to look at the clause.
  };

  std::span<Literal> literals_of(std::uint32_t id) {
    return {literals_.data() + clauses_[id].first, clauses_[id].size};
  }
  std::uint32_t find(std::span<const Literal> sorted);
  bool visit(Watch& watch, Literal falsified);

  Monitor& monitor_;
  std::vector<std::uint8_t> true_;  // By literal.
  std::vector<Literal> trail_;
  std::size_t propagated_ = 0;
  bool conflict_ = false;
  std::vector<Literal> literals_;
  std::vector<Clause> clauses_;
  std::vector<std::vector<Watch>> watches_;  // By literal.
  IdTable index_;                            // Of the distinct clauses among the first `indexed_`.
  std::uint32_t indexed_ = 0;
};

}  // namespace s5::verify
