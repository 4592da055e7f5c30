#include "sat/sat_solver.hpp"

#include <algorithm>

#include "sat/trace.hpp"

namespace s5 {

void SatSolver::consume(std::span<const Lit> clause) {
  bool has_constant = false;
  for (const Lit lit : clause) has_constant |= lit.index() == 0;
  if (has_constant) {
    if (std::ranges::find(clause, true_lit) != clause.end()) return;
    clause_.clear();
    std::ranges::remove_copy(clause, std::back_inserter(clause_), false_lit);
    clause = clause_;
  }
  counting_.add(clause);
  cadical_.add(clause);
}

Verdict SatSolver::solve(std::span<const Lit> assumptions, int conflict_limit) {
  monitor_.poll();
  assumed_false_ = std::ranges::find(assumptions, false_lit) != assumptions.end();
  if (assumed_false_) return Verdict::Unsatisfiable;

  ++monitor_.statistics.effort.sat_calls;
  const std::size_t end = conflict_limit < 0 ? SIZE_MAX : conflicts_ + conflict_limit;
  counting_.reconsider(conflicts_);
  for (;;) {
    if (conflicts_ >= counting_.next() && try_counting(assumptions)) return Verdict::Satisfiable;
    const std::size_t stop = std::min({end, counting_.next(), conflicts_ + (1 << 30)});
    const Verdict verdict =
        search(assumptions, static_cast<int>(stop - std::min(stop, conflicts_)));
    if (verdict != Verdict::Unknown) return verdict;
    conflicts_ = std::max(conflicts_, stop);
    if (conflicts_ >= end) return verdict;
  }
}

Verdict SatSolver::search(std::span<const Lit> assumptions, int conflict_limit) {
  const std::size_t before = monitor_.statistics.effort.conflicts;
  const Verdict verdict = cadical_.solve(assumptions, conflict_limit);
  conflicts_ += monitor_.statistics.effort.conflicts - before;
  return verdict;
}

// Returns whether it has come upon a model.
bool SatSolver::try_counting(std::span<const Lit> assumptions) {
  std::vector<Lit> fixed = {true_lit};
  for (std::uint32_t variable = 1; variable <= cadical_.variable_count(); ++variable) {
    for (const Lit lit : {Lit(variable), ~Lit(variable)}) {
      if (is_fixed(lit)) fixed.push_back(lit);
    }
  }
  Count found = counting_.run(cadical_.variable_count(), fixed, assumptions, conflicts_);
  if (!found.guess.empty() && !found.refutes) {
    found.guess.insert(found.guess.begin(), assumptions.begin(), assumptions.end());
    const auto conflicts = static_cast<int>(monitor_.tuning["count_guess_conflicts"]);
    if (search(found.guess, conflicts) == Verdict::Satisfiable) return true;
  }
  for (const CountedClause& lemma : found.lemmas) {
    if (tracer_ != nullptr) tracer_->counted(lemma);
    monitor_.statistics.effort.counted_lemmas += lemma.rows.empty() ? 0 : 1;
    add(lemma.clause);
  }
  return false;
}

}  // namespace s5
