#pragma once

#include "sat/counting/counting.hpp"

namespace s5 {

// When a SAT solver is to count, by its number of conflicts, and with how much work.
class CountingSchedule {
 public:
  CountingSchedule(bool is_on, Monitor& monitor)
      : monitor_(monitor),
        most_literals_(is_on ? monitor.tuning["count_literals"] : 0),
        interval_(monitor.tuning["count_first"]),
        next_(is_on ? interval_ : SIZE_MAX) {}

  void add(std::span<const Lit> clause) {
    if (clauses_.total_length() < most_literals_) clauses_.add(clause);
  }

  std::size_t next() const { return next_; }
  // Brings the next turn forward if many clauses are new, as they may have the missing exclusions.
  void reconsider(std::size_t conflicts);
  // Takes a turn. See `count`.
  Count run(std::uint32_t variables, std::span<const Lit> fixed, std::span<const Lit> assumptions,
            std::size_t conflicts);

 private:
  Monitor& monitor_;
  std::size_t most_literals_;
  Lists<Lit> clauses_;              // As they were given, since CaDiCaL transforms its own.
  std::size_t counted_length_ = 0;  // Their literals at the last turn.
  std::size_t interval_;
  std::size_t next_;
};

}  // namespace s5
