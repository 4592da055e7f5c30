#include "search/frames/world_solver.hpp"

#include <algorithm>

#include "base/error.hpp"

namespace s5 {

void WorldSolver::grow() {
  trail_.grow(formulas_.size());
  first_justification_.resize(2 * std::size_t{formulas_.size()}, none);
  is_relevant_.resize(first_justification_.size());
}

void WorldSolver::add_justification(Formula trigger, std::span<const Formula> supports,
                                    std::span<const Formula> guards, bool is_lemma) {
  scratch_.assign(supports.begin(), supports.end());
  scratch_.insert(scratch_.end(), guards.begin(), guards.end());
  const auto id = static_cast<std::uint32_t>(justifications_.size());
  justifications_.push_back({justification_literals_.add(scratch_),
                             static_cast<std::uint32_t>(supports.size()),
                             std::exchange(first_justification_[trigger.code()], id), scratch_[0],
                             is_lemma, scratch_.size() > 1});
}

bool WorldSolver::solve(std::span<const Formula> assumptions, std::size_t needed,
                        std::optional<Agent> settled) {
  settled_ = settled;
  const Verdict verdict = search(assumptions, needed, false);
  if (verdict != Verdict::Unknown) return verdict == Verdict::Satisfiable;
  if (hard_.solve(assumptions)) {
    if (search(assumptions, needed, true) == Verdict::Satisfiable) return true;
    throw InternalError("the SAT solver's assignment is no world");
  }
  core_.clear();
  std::ranges::copy_if(assumptions, std::back_inserter(core_),
                       [&](Formula f) { return hard_.failed(f); });
  return false;
}

// A guided search keeps to CaDiCaL's assignment, and so meets no conflict.
Verdict WorldSolver::search(std::span<const Formula> assumptions, std::size_t needed, bool guided) {
  const std::uint32_t most_conflicts = monitor_.tuning["world_conflicts"];
  backtrack({});
  decisions_.clear();
  bool consistent = trail_.assume(assumptions);
  if (consistent) {
    if (most_conflicts == 0 && !guided) return Verdict::Unknown;
    make_relevant(verum);
    for (const Formula formula : assumptions.first(needed)) make_relevant(formula);
  }
  for (std::uint32_t conflicts = 0; consistent || trail_.level() > 1;
       consistent = trail_.propagate()) {
    if (consistent) {
      expand();
      if (chosen_ == choices_.size()) {
        check_world();
        return Verdict::Satisfiable;
      }
      meet(justifications_[choices_[chosen_]], guided);
      continue;
    }
    ++monitor_.statistics.effort.conflicts;
    if (++conflicts > most_conflicts) return Verdict::Unknown;
    const std::span<const Formula> learnt = trail_.learn();
    if (proof_) proof_->add(learnt);
    backtrack(decisions_[trail_.level() - 1]);
    decisions_.resize(trail_.level() - 1);
  }
  core_ = trail_.analyse_final();
  return Verdict::Unsatisfiable;
}

inline void WorldSolver::make_relevant(Formula formula) {
  if (std::exchange(is_relevant_[formula.code()], 1) == 0) relevant_.push_back(formula);
}

// What leaves no choice comes first, so that the choices can use it for free.
void WorldSolver::expand() {
  while (expanded_ < relevant_.size()) {
    const Formula trigger = relevant_[expanded_++];
    for (std::uint32_t id = first_justification_[trigger.code()]; id != none;
         id = justifications_[id].next) {
      const Justification& justification = justifications_[id];
      if (justification.is_lemma && is_settled(trigger)) continue;
      justification.is_choice ? choices_.push_back(id) : make_relevant(justification.first);
    }
  }
}

// Meets the justification, or else makes a decision with which the next call can.
void WorldSolver::meet(const Justification& justification, bool guided) {
  enum Cost : std::uint8_t {
    Free,
    Implied,
    OpenGuard,
    Open,
    ImpliedOutside,
    OpenOutside,
    Impossible
  };
  const std::span<const Formula> literals = justification_literals_[justification.literals];
  Cost least = Impossible;
  Formula best;
  for (std::size_t i = 0; i < literals.size() && least != Free; ++i) {
    const Formula literal = literals[i];
    const bool is_true = trail_.is_true(literal);
    if (!is_true && (trail_.is_true(~literal) || (guided && !hard_.allows(literal)))) continue;
    Cost cost = is_true ? Implied : Open;
    if (i >= justification.supports) {
      cost = is_true ? Free : OpenGuard;
    } else if (is_relevant(literal)) {
      cost = Free;
    } else if (is_settled(literal)) {
      cost = is_true ? ImpliedOutside : OpenOutside;
    }
    if (cost < least) std::tie(least, best) = std::pair(cost, literal);
  }
  if (least == Impossible) throw InternalError("a world cannot meet a justification");
  if (least != Free && !trail_.is_true(best)) {
    decisions_.push_back({relevant_.size(), choices_.size(), chosen_});
    return trail_.decide(best);
  }
  if (least != Free) make_relevant(best);
  ++chosen_;
}

void WorldSolver::backtrack(Progress progress) {
  for (; relevant_.size() > progress.relevant; relevant_.pop_back())
    is_relevant_[relevant_.back().code()] = 0;
  expanded_ = progress.relevant;
  choices_.resize(progress.choices);
  chosen_ = progress.chosen;
}

void WorldSolver::check_world() const {
  if (!is_checked(relevant_.size())) return;
  for (const Formula formula : relevant_) {
    S5_ASSERT(is_relevant(formula) && trail_.is_true(formula));
    for (std::uint32_t id = first_justification_[formula.code()]; id != none;
         id = justifications_[id].next) {
      const Justification& clause = justifications_[id];
      const std::span<const Formula> literals = justification_literals_[clause.literals];
      S5_ASSERT((clause.is_lemma && is_settled(formula)) ||
                std::ranges::any_of(literals.first(clause.supports),
                                    [&](Formula f) { return is_relevant(f); }) ||
                std::ranges::any_of(literals.subspan(clause.supports),
                                    [&](Formula f) { return trail_.is_true(f); }));
    }
  }
}

}  // namespace s5
