#include "search/frames/world_solver.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "normal/modal_rules.hpp"

namespace s5 {

void WorldSolver::grow() {
  trail_.grow(terms_.size());
  definitions_.grow();
  is_relevant_.resize(2 * std::size_t{terms_.size()});
  failures_.resize(is_relevant_.size());
}

void WorldSolver::add_clause(std::span<const Term> clause) {
  retract(0);
  trail_.add(clause);
  hard_.add(clause);
  for (const Term literal : clause) {
    if (is_local(literal)) ++failures_[(~literal).code()];
  }
  ++monitor_.statistics.effort.cnf_clauses;
}

void WorldSolver::add_global(Term term) {
  add_clause({&term, 1});
  definitions_.add_global(term);
}

void WorldSolver::add_justification(Term trigger, std::span<const Term> supports,
                                    std::span<const Term> guards) {
  retract(0);
  definitions_.add_lemma(trigger, supports, guards);
  hard_.expect(supports);
}

void WorldSolver::enter(std::span<const Term> context, std::optional<Agent> settled,
                        std::size_t width) {
  retract(0);
  context_.assign(context.begin(), context.end());
  settled_ = settled;
  width_ = width;
  ++entries_;
}

Verdict WorldSolver::solve(std::span<const Term> assumptions, std::size_t needed,
                           std::uint64_t stop) {
  is_guided_ = false;
  Verdict verdict = Verdict::Unsatisfiable;
  if (has_context_ || establish_context()) {
    const std::uint32_t most_conflicts = monitor_.tuning["world_conflicts"];
    retract(1);
    last_justified_ = relevant_.size() + needed + width_;
    assume(assumptions, needed);
    verdict = most_conflicts > 0 ? search(most_conflicts) : Verdict::Unknown;
  }
  if (verdict == Verdict::Unknown) return solve_hard(assumptions, needed, stop);
  if (verdict == Verdict::Satisfiable) return verdict;
  core_ = trail_.analyse_final();
  sort_unique(core_);
  return verdict;
}

bool WorldSolver::is_forced(Term literal) {
  if (trail_.level_of(literal) > 2) return false;
  core_ = trail_.causes_of(literal);
  core_.push_back(~literal);
  sort_unique(core_);
  monitor_.tick(core_.size());
  return true;
}

bool WorldSolver::establish_context() {
  retract(0);
  trail_.restart();
  if (trail_.has_conflict()) return false;
  trail_.reduce([&](std::span<const Term> clause) {
    if (proof_) proof_->remove(clause);
  });
  assume(context_, context_.size());
  make_relevant(true_term);
  given_ = relevant_.size();
  last_justified_ = given_ + width_;
  ++context_number_;
  return has_context_ = expand();
}

// A guided search keeps to CaDiCaL's assignment, and so meets no conflict.
Verdict WorldSolver::solve_hard(std::span<const Term> assumptions, std::size_t needed,
                                std::uint64_t stop) {
  retract(1);
  core_ = context_;
  core_.insert(core_.end(), assumptions.begin(), assumptions.end());
  const Verdict verdict = hard_.solve(core_, stop);
  if (verdict == Verdict::Unsatisfiable) {
    sort_unique(core_);
    std::erase_if(core_, [&](Term term) { return !hard_.failed(term); });
  } else if (verdict == Verdict::Satisfiable) {
    is_guided_ = true;
    assume(assumptions, needed);
    if (search(0) != verdict) throw InternalError("the SAT solver's assignment is no world");
    is_guided_ = false;
  }
  return verdict;
}

bool WorldSolver::extend(std::span<const Term> more) {
  if (std::ranges::any_of(more,
                          [&](Term term) { return trail_.is_true(~term) || is_doomed(term); }))
    return false;
  const std::uint32_t before = level();
  assume(more, more.size());
  if (search(monitor_.tuning["merge_conflicts"]) == Verdict::Satisfiable) return true;
  retract(before);
  return false;
}

void WorldSolver::retract(std::uint32_t level) {
  has_context_ &= level > 0;
  trail_.backtrack(level);
  restore_progress();
}

void WorldSolver::save_progress() {
  S5_ASSERT(progress_.size() == level() && expanded_ == relevant_.size());
  progress_.push_back(
      {relevant_.size(), boxes_.size(), diamonds_.size(), choices_.size(), chosen_});
}

// After the trail has gone back.
void WorldSolver::restore_progress() {
  if (progress_.size() == level()) return;
  const Progress progress = progress_[level()];
  progress_.resize(level());
  for (const Term term : relevant().subspan(progress.relevant)) is_relevant_[term.code()] = 0;
  relevant_.resize(expanded_ = progress.relevant);
  boxes_.resize(progress.boxes);
  diamonds_.resize(progress.diamonds);
  choices_.resize(progress.choices);
  chosen_ = progress.chosen;
}

inline void WorldSolver::make_relevant(Term term) {
  if (std::exchange(is_relevant_[term.code()], 1) == 0) relevant_.push_back(term);
}

void WorldSolver::assume(std::span<const Term> assumptions, std::size_t needed) {
  save_progress();
  trail_.assume(assumptions);
  for (const Term term : assumptions.first(needed)) make_relevant(term);
}

// Keeps the levels that there are.
Verdict WorldSolver::search(std::uint32_t most_conflicts) {
  const std::uint32_t floor = level();
  for (std::uint32_t conflicts = 0;;) {
    if (expand()) {
      if (chosen_ == choices_.size()) break;
      meet(definitions_[choices_[chosen_]]);
      continue;
    }
    if (trail_.conflict_level() <= floor) return Verdict::Unsatisfiable;
    ++monitor_.statistics.effort.conflicts;
    if (++conflicts > most_conflicts) return Verdict::Unknown;
    const std::span<const Term> learnt = trail_.learn(floor);
    if (proof_) proof_->add(learnt);
    restore_progress();
  }
  check_world();
  return Verdict::Satisfiable;
}

// What leaves no choice comes first, so that the choices can use it for free. Returns false at a
// conflict.
bool WorldSolver::expand() {
  std::size_t work = 0;
  for (; expanded_ < relevant_.size() && !trail_.has_conflict(); ++expanded_, ++work) {
    const Term trigger = relevant_[expanded_];
    const bool skips_lemmas = is_settled(trigger);
    if (terms_.shape(trigger) == Shape::Box && (expanded_ >= given_ || !skips_lemmas))
      (trigger.negated() ? diamonds_ : boxes_).push_back(trigger);
    // Even a narrow world obeys the lemmas, or a dead signature could come back.
    const bool is_cut = expanded_ >= last_justified_;
    if (is_cut && terms_.shape(trigger) != Shape::Box) continue;
    for (std::uint32_t id = definitions_.first_of(trigger); id != none && !trail_.has_conflict();
         id = definitions_[id].next, ++work) {
      const Justification& justification = definitions_[id];
      if (is_excused(justification)) continue;
      if (!(justification.is_lemma ? skips_lemmas : is_cut) && !meet_if_forced(justification))
        choices_.push_back(id);
    }
  }
  monitor_.tick(2 * work);
  return trail_.propagate();
}

// Returns whether there is nothing left to choose.
inline bool WorldSolver::meet_if_forced(const Justification& justification) {
  if (justification.is_lemma) return false;
  const std::span<const Term> supports = definitions_.literals_of(justification);
  Term open = supports[0];
  for (const Term support : supports.subspan(1)) {
    if (trail_.is_true(~support)) continue;
    if (!trail_.is_true(~open)) return is_relevant(open) || is_relevant(support);
    open = support;
  }
  trail_.imply(open, justification.clause);
  make_relevant(open);
  return true;
}

// Definitions are dormant, so a conjunction need not be false when one of its parts is.
inline bool WorldSolver::is_doomed(Term support) const {
  return terms_.would_flatten(support) &&
         std::ranges::any_of(terms_.conjuncts(support), [&](Term t) { return trail_.is_true(~t); });
}

// With axiom 4, signatures come back, and choosing alike each time keeps them few.
inline bool WorldSolver::is_local(Term term) const {
  return terms_.shape(term) == Shape::Box &&
         !ModalRules::of(formulas_, terms_.agent_of(term)).passes_boxes;
}

// A box burdens every witness, and a diamond only one. Next, the lemmas tell what is likely to
// fail.
inline std::pair<bool, std::uint32_t> WorldSolver::risk(Term support) const {
  return {!diamonds_.empty() && !support.negated() && is_local(support), failures_[support.code()]};
}

void WorldSolver::meet(const Justification& justification) {
  enum Cost : std::uint8_t {
    Free,
    Implied,
    OpenGuard,
    Open,
    ImpliedOutside,
    OpenOutside,
    Doomed,
    Impossible
  };
  if (meet_if_forced(justification)) return void(++chosen_);
  const std::span<const Term> literals = definitions_.literals_of(justification);
  Cost least = Impossible;
  Term best;
  for (std::size_t i = 0; i < literals.size() && least != Free; ++i) {
    const Term literal = literals[i];
    if (trail_.is_true(~literal) || (is_guided_ && !hard_.allows(literal))) continue;
    const bool is_true = trail_.is_true(literal);
    Cost cost = is_true ? Implied : Open;
    if (i >= justification.supports) {
      cost = is_true ? Free : OpenGuard;
    } else if (is_relevant(literal)) {
      cost = Free;
    } else if (is_settled(literal)) {
      cost = is_true ? ImpliedOutside : OpenOutside;
    } else if (cost < least && is_doomed(literal)) {
      cost = Doomed;
    }
    if (cost < least || (cost == least && cost == Open && risk(literal) < risk(best)))
      std::tie(least, best) = std::pair(cost, literal);
  }
  monitor_.tick(literals.size());
  if (least == Impossible) throw InternalError("a world cannot meet a justification");
  if (least != Free && !trail_.is_true(best)) {
    save_progress();
    trail_.decide(best);
  }
  if (least != Free && least != OpenGuard) make_relevant(best);
  ++chosen_;
}

void WorldSolver::check_world() {
  if (!is_checked(relevant_.size()) || is_cut()) return;
  for (const Term term : relevant_) {
    S5_ASSERT(is_relevant(term) && trail_.is_true(term));
    for (std::uint32_t id = definitions_.first_of(term); id != none; id = definitions_[id].next) {
      const Justification& clause = definitions_[id];
      const std::span<const Term> literals = definitions_.literals_of(clause);
      S5_ASSERT((clause.is_lemma && is_settled(term)) || terms_.is_shared_knowledge(term) ||
                terms_.is_shared_knowledge(literals[0]) ||
                std::ranges::any_of(literals.first(clause.supports),
                                    [&](Term t) { return is_relevant(t); }) ||
                std::ranges::any_of(literals.subspan(clause.supports),
                                    [&](Term t) { return trail_.is_true(t); }));
    }
  }
}

}  // namespace s5
