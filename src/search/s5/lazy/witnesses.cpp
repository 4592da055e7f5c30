#include "search/s5/lazy/witnesses.hpp"

#include "base/error.hpp"

namespace s5 {

const std::vector<Refutation>& Witnesses::find(const Demands& demands) {
  refutations_.clear();
  if (demands.diamonds().empty()) return refutations_;
  revise_pool(demands);

  hard_.clear();
  open_.assign(demands.diamonds().rbegin(), demands.diamonds().rend());
  serve_open([&](std::uint32_t j) {
    const Verdict verdict = repair_.extend(form_.diamonds[j], repair_conflicts_);
    if (verdict == Verdict::Unsatisfiable) refute_by(repair_, j);
    if (verdict == Verdict::Unknown) hard_.push_back(j);
    return verdict == Verdict::Satisfiable;
  });
  // The next round may not even ask for the hard ones.
  if (!refutations_.empty()) return refutations_;

  open_.assign(hard_.rbegin(), hard_.rend());
  serve_open([&](std::uint32_t j) {
    suspected_.resize(form_.diamonds.size());
    const Verdict verdict = solvers_.solve(form_.diamonds[j], suspected_[j]);
    if (verdict == Verdict::Unsatisfiable) refute_by_solver(j);
    if (verdict == Verdict::Unknown) {
      suspected_[j] = true;
      ++monitor_.statistics.effort.suspicions;
      refutations_.push_back({j, {}, true});
    }
    if (verdict != Verdict::Satisfiable) return false;
    // The repair keeps only as much of the solver's world as the diamond needs.
    if (repair_.extend(form_.diamonds[j], 0, &solvers_.witness()) != Verdict::Satisfiable) {
      throw InternalError("a witness does not satisfy the boxes");
    }
    return true;
  });
  return refutations_;
}

const std::vector<Refutation>& Witnesses::probe_others(const Demands& demands) {
  refutations_.clear();
  for (std::uint32_t j = 0; j < form_.diamonds.size(); ++j) {
    monitor_.tick();
    if (demands.has_diamond(j) || pool_.serve(j)) continue;
    repair_.reset();
    if (repair_.extend(form_.diamonds[j], repair_conflicts_) == Verdict::Unsatisfiable) {
      refute_by(repair_, j);
    }
  }
  return refutations_;
}

const std::vector<Refutation>& Witnesses::probe_ahead(std::size_t steps) {
  refutations_.clear();
  std::vector<std::uint32_t> possible;
  for (std::uint32_t i = 0; i < form_.boxes.size(); ++i) {
    if (!abstraction_.sat().is_fixed(~abstraction_.b(i))) possible.push_back(i);
  }
  Theory theory(form_);
  theory.enforce(possible);
  // The base may break some of them, which can only hide a refutation.
  Repair repair(theory, pool_.base(), monitor_);
  if (proof_ != nullptr) repair.keep_dead_ends();
  for (std::uint32_t left = form_.diamonds.size(); left > 0 && repair.steps() < steps; --left) {
    const std::uint32_t j = next_ahead_ = (next_ahead_ + 1) % form_.diamonds.size();
    if (abstraction_.sat().is_fixed(~abstraction_.d(j))) continue;
    repair.reset();
    if (repair.extend(form_.diamonds[j], repair_conflicts_) == Verdict::Unsatisfiable)
      refute_by(repair, j);
  }
  return refutations_;
}

// A world that breaks a new box is usually easy to mend, and then still serves most of its
// diamonds.
void Witnesses::revise_pool(const Demands& demands) {
  const std::span<const std::uint32_t> added = theory_.enforce(demands.boxes());
  for (Valuation& world : pool_.revise(added, demands.actual())) {
    broken_world_ = std::move(world);
    if (!mender_.mend(added)) continue;
    for (const Literal literal : mender_.trail()) broken_world_.make_true(literal);
    pool_.add(broken_world_.changes_from(pool_.base()), {});
  }
}

// `attempt` tries to make a diamond true in a fresh world of the repair.
template <class Attempt>
void Witnesses::serve_open(Attempt attempt) {
  while (!open_.empty()) {
    monitor_.tick();
    const std::uint32_t j = open_.back();
    open_.pop_back();
    if (pool_.serve(j)) continue;
    repair_.reset();
    if (attempt(j)) fill_world(j);
  }
}

// Fits more diamonds into the world that has just been found, and then keeps it. Giving up after a
// run of misfits keeps the work linear when every diamond needs a world of its own.
void Witnesses::fill_world(std::uint32_t first) {
  const std::size_t longest_run = monitor_.tuning["misfits"];
  served_.assign(1, first);
  misfits_.clear();
  for (std::size_t run = 0; run < longest_run && !open_.empty(); open_.pop_back()) {
    const std::uint32_t j = open_.back();
    if (pool_.serve(j)) continue;
    const bool fits = repair_.extend(form_.diamonds[j], 0) == Verdict::Satisfiable;
    (fits ? served_ : misfits_).push_back(j);
    run = fits ? 0 : run + 1;
  }
  open_.insert(open_.end(), misfits_.rbegin(), misfits_.rend());
  pool_.add(repair_.trail(), served_);
  monitor_.trace([&] {
    std::string text = "world: found for";
    for (const std::uint32_t j : served_) text += " d" + std::to_string(j + 1);
    return text;
  });
}

void Witnesses::refute_by(const Repair& repair, std::uint32_t j) {
  if (proof_ != nullptr) proof_->add_lemma(j, repair.core(), repair.dead_ends());
  refutations_.push_back({j, {repair.core().begin(), repair.core().end()}});
}

void Witnesses::refute_by_solver(std::uint32_t j) {
  if (proof_ != nullptr) proof_->add_lemma(j, solvers_.core());
  refutations_.push_back({j, {solvers_.core().begin(), solvers_.core().end()}});
}

}  // namespace s5
