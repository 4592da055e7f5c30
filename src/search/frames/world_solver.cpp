#include "search/frames/world_solver.hpp"

#include <algorithm>

#include "base/error.hpp"

namespace s5 {

void WorldSolver::grow() {
  trail_.grow(formulas_.size());
  first_duty_.resize(2 * std::size_t{formulas_.size()}, none);
  marked_.resize(first_duty_.size());
}

void WorldSolver::add_duty(Formula trigger, std::span<const Formula> ways,
                           std::span<const Formula> escapes, bool is_lemma) {
  scratch_.assign(ways.begin(), ways.end());
  scratch_.insert(scratch_.end(), escapes.begin(), escapes.end());
  const auto id = static_cast<std::uint32_t>(duties_.size());
  duties_.push_back({duty_literals_.add(scratch_), static_cast<std::uint32_t>(ways.size()),
                     std::exchange(first_duty_[trigger.code()], id), scratch_[0], is_lemma,
                     scratch_.size() > 1});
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
  return_to({});
  decisions_.clear();
  bool consistent = trail_.assume(assumptions);
  if (consistent) {
    if (patience_ == 0 && !guided) return Verdict::Unknown;
    mark(verum);
    for (const Formula formula : assumptions.first(needed)) mark(formula);
  }
  for (std::uint32_t conflicts = 0; consistent || trail_.level() > 1;
       consistent = trail_.propagate()) {
    if (consistent) {
      expand();
      if (chosen_ == choices_.size()) return Verdict::Satisfiable;
      meet(duties_[choices_[chosen_]], guided);
      continue;
    }
    ++monitor_.statistics.effort.conflicts;
    if (++conflicts > patience_) return Verdict::Unknown;
    const std::span<const Formula> learnt = trail_.learn();
    if (proof_ != nullptr) proof_->add(learnt);
    return_to(decisions_[trail_.level() - 1]);
    decisions_.resize(trail_.level() - 1);
  }
  core_ = trail_.blame();
  return Verdict::Unsatisfiable;
}

inline void WorldSolver::mark(Formula formula) {
  if (std::exchange(marked_[formula.code()], 1) == 0) marks_.push_back(formula);
}

// What leaves no choice comes first, so that the choices can use it for free.
void WorldSolver::expand() {
  while (expanded_ < marks_.size()) {
    const Formula trigger = marks_[expanded_++];
    for (std::uint32_t id = first_duty_[trigger.code()]; id != none; id = duties_[id].next) {
      const Duty& duty = duties_[id];
      if (duty.is_lemma && is_settled(trigger)) continue;
      duty.is_choice ? choices_.push_back(id) : mark(duty.first);
    }
  }
}

// Meets the duty, or else makes a decision with which the next call can.
void WorldSolver::meet(const Duty& duty, bool guided) {
  enum Cost : std::uint8_t {
    Free,
    Implied,
    OpenEscape,
    Open,
    ImpliedStranger,
    OpenStranger,
    Impossible
  };
  const std::span<const Formula> literals = duty_literals_[duty.literals];
  Cost least = Impossible;
  Formula best;
  for (std::size_t i = 0; i < literals.size() && least != Free; ++i) {
    const Formula literal = literals[i];
    const bool is_true = trail_.is_true(literal);
    if (!is_true && (trail_.is_true(~literal) || (guided && !hard_.allows(literal)))) continue;
    Cost cost = is_true ? Implied : Open;
    if (i >= duty.ways) {
      cost = is_true ? Free : OpenEscape;
    } else if (is_marked(literal)) {
      cost = Free;
    } else if (is_settled(literal)) {
      cost = is_true ? ImpliedStranger : OpenStranger;
    }
    if (cost < least) std::tie(least, best) = std::pair(cost, literal);
  }
  if (least == Impossible) throw InternalError("a world cannot meet a duty");
  if (least != Free && !trail_.is_true(best)) {
    decisions_.push_back({marks_.size(), choices_.size(), chosen_});
    return trail_.decide(best);
  }
  if (least != Free) mark(best);
  ++chosen_;
}

void WorldSolver::return_to(Progress progress) {
  for (; marks_.size() > progress.marks; marks_.pop_back()) marked_[marks_.back().code()] = 0;
  expanded_ = progress.marks;
  choices_.resize(progress.choices);
  chosen_ = progress.chosen;
}

}  // namespace s5
