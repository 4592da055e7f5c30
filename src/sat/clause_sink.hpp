#pragma once

#include <initializer_list>
#include <span>

#include "base/signed.hpp"

namespace s5 {

// A literal of a CNF. Variables count from 1, as in DIMACS.
using Lit = Signed<struct LitTag>;

// The constants. SatSolver accepts them anywhere, which spares its callers the special cases.
inline constexpr Lit true_lit(0);
inline constexpr Lit false_lit = ~true_lit;

constexpr int to_dimacs(Lit lit) {
  const auto variable = static_cast<int>(lit.index());
  return lit.negated() ? -variable : variable;
}

// Where clauses go: to a SAT solver, to a file, or to a check.
class ClauseSink {
 public:
  virtual ~ClauseSink() = default;

  void add(std::span<const Lit> clause) { consume(clause); }
  void add(std::initializer_list<Lit> clause) { consume({clause.begin(), clause.size()}); }

 private:
  virtual void consume(std::span<const Lit> clause) = 0;
};

// A sink that calls a function with each clause.
template <class Function>
class CallingSink final : public ClauseSink {
 public:
  explicit CallingSink(Function function) : function_(function) {}

 private:
  void consume(std::span<const Lit> clause) override { function_(clause); }

  Function function_;
};

}  // namespace s5
