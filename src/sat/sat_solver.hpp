#pragma once

#include <vector>

#include "sat/cadical.hpp"
#include "sat/counting/schedule.hpp"

namespace s5 {

// The SAT solver of all searches: CaDiCaL, which takes turns with counting. Its clauses and
// assumptions may have constants.
class SatSolver final : public ClauseSink {
 public:
  SatSolver(SatOptions options, Monitor& monitor, Tracer* tracer = nullptr)
      : monitor_(monitor),
        tracer_(tracer),
        cadical_(options, monitor, tracer),
        counting_(options.counts, monitor) {}

  // The first of `count` new variables.
  Lit new_variables(std::size_t count) { return cadical_.new_variables(count); }
  Lit new_variable() { return new_variables(1); }
  void freeze(Lit lit) { cadical_.freeze(lit); }

  // Unknown only after `conflict_limit` conflicts, if that is given. Throws Stopped.
  Verdict solve(std::span<const Lit> assumptions, int conflict_limit = -1);

  // As in Cadical.
  bool is_fixed(Lit lit) const { return cadical_.is_fixed(lit); }
  bool value(Lit lit) const { return cadical_.value(lit); }
  bool failed(Lit assumption) const {
    return assumed_false_ ? assumption == false_lit : cadical_.failed(assumption);
  }

 private:
  void consume(std::span<const Lit> clause) override;
  Verdict search(std::span<const Lit> assumptions, int conflict_limit);
  bool try_counting(std::span<const Lit> assumptions);

  Monitor& monitor_;
  Tracer* tracer_;
  Cadical cadical_;
  CountingSchedule counting_;
  std::vector<Lit> clause_;
  std::size_t conflicts_ = 0;
  bool assumed_false_ = false;
};

}  // namespace s5
