#include "search/frames/trail.hpp"

#include <algorithm>
#include <bit>

namespace s5 {

void Trail::grow(std::uint32_t terms) {
  watch_list_.resize(2 * std::size_t{terms});
  true_.resize(2 * std::size_t{terms});
  reasons_.resize(terms, {0, none});
  true_[true_term.code()] = 1;
}

void Trail::add(std::span<const Term> clause) {
  backtrack(0);
  clause_.clear();
  for (const Term literal : clause) {
    if (is_true(literal)) return;
    if (!is_true(~literal)) clause_.push_back(literal);
  }
  sort_unique(clause_);
  if (clause_.size() > 1) return watch(store(clause_, false));
  units_.push_back(clause_.empty() ? false_term : clause_[0]);
}

std::uint32_t Trail::store(std::span<const Term> clause, bool is_learnt) {
  if (literals_.size() + clause.size() >= refutation) throw std::bad_alloc();
  const Clause stored = {static_cast<std::uint32_t>(literals_.size()),
                         static_cast<std::uint32_t>(clause.size()), is_learnt};
  for (const Term literal : clause) literals_.push_back(literal);
  if (free_.empty()) {
    clauses_.push_back(stored);
    return static_cast<std::uint32_t>(clauses_.size() - 1);
  }
  const std::uint32_t id = free_.back();
  free_.pop_back();
  clauses_[id] = stored;
  return id;
}

inline std::vector<Trail::Watch>& Trail::list_of(Term literal) {
  std::uint32_t& list = watch_list_[literal.code()];
  if (list == 0) {
    watches_.emplace_back();
    list = static_cast<std::uint32_t>(watches_.size() - 1);
  }
  return watches_[list];
}

void Trail::watch(std::uint32_t id) {
  clauses_[id].is_watched = true;
  const std::span<const Term> clause = literals_of(id);
  for (const int side : {0, 1}) list_of(clause[side]).push_back({id, clause[1 - side]});
}

// It watches the two literals that are the last to be false.
void Trail::wake(std::uint32_t id) {
  const std::span<Term> clause = literals_of(id);
  const auto rank = [&](Term literal) { return is_true(~literal) ? level_of(literal) : none; };
  for (const int side : {0, 1})
    std::swap(clause[side], *std::ranges::max_element(clause.subspan(side), {}, rank));
  watch(id);
}

void Trail::restart() {
  backtrack(0);
  for (; !units_.empty() && !has_conflict(); units_.pop_back()) {
    if (is_true(~units_.back())) conflict_ = refutation;
    if (!has_conflict() && !is_true(units_.back())) assign(units_.back(), none);
  }
  propagate();
}

void Trail::backtrack(std::uint32_t level) {
  if (conflict_ != refutation) conflict_ = none;
  if (level >= this->level()) return;
  for (std::size_t at = starts_[level]; at < trail_.size(); ++at) true_[trail_[at].code()] = 0;
  trail_.resize(starts_[level]);
  propagated_ = std::min(propagated_, trail_.size());
  starts_.resize(level);
}

void Trail::assume(std::span<const Term> literals) {
  starts_.push_back(trail_.size());
  for (const Term literal : literals) {
    if (has_conflict()) return;
    refused_ = literal;
    if (is_true(~literal)) {
      conflict_ = refusal;
    } else if (!is_true(literal)) {
      assign(literal, none);
    }
  }
}

void Trail::decide(Term literal) {
  starts_.push_back(trail_.size());
  assign(literal, none);
}

bool Trail::propagate() {
  std::size_t work = 1;
  while (!has_conflict() && propagated_ < trail_.size()) {
    const Term falsified = ~trail_[propagated_++];
    const std::uint32_t list = watch_list_[falsified.code()];
    if (list == 0) continue;
    // Another list may be made meanwhile, which moves this one but not its watches.
    const std::span<Watch> watches = watches_[list];
    std::size_t kept = 0;
    for (Watch watch : watches) {
      if (is_true(watch.blocker) || has_conflict() || keeps(watch, falsified))
        watches[kept++] = watch;
    }
    watches_[list].resize(kept);
    work += watches.size();
  }
  if (has_conflict() && level() == 0) conflict_ = refutation;
  monitor_.tick(work);
  if (!has_conflict() && is_checked(clauses_.size() + watch_list_.size())) {
    check_levels();
    check_watches();
  }
  return !has_conflict();
}

// Moves the watch to another literal if it can, and else draws the consequence.
inline bool Trail::keeps(Watch& watch, Term falsified) {
  const std::span<Term> clause = literals_of(watch.clause);
  if (clause[0] == falsified) std::swap(clause[0], clause[1]);
  watch.blocker = clause[0];
  if (is_true(clause[0])) return true;
  for (Term& literal : clause.subspan(2)) {
    if (is_true(~literal)) continue;
    std::swap(clause[1], literal);
    list_of(clause[1]).push_back(watch);
    return false;
  }
  imply(watch.blocker, watch.clause);
  return true;
}

std::uint32_t Trail::conflict_level() const {
  if (conflict_ >= refutation) return 0;
  return level_of(
      std::ranges::max(literals_of(conflict_), {}, [&](Term t) { return level_of(t); }));
}

// Resolves up to the first unique implication point.
std::span<const Term> Trail::learn(std::uint32_t floor) {
  S5_ASSERT(has_conflict() && conflict_level() > floor);
  std::uint32_t reason = conflict_;
  backtrack(conflict_level());
  seen_.clear(reasons_.size());
  clause_.assign(1, false_term);
  waking_.clear();
  std::size_t at = trail_.size();
  for (std::size_t open = 0;; reason = reasons_[trail_[at].index()].clause) {
    if (!clauses_[reason].is_watched && clauses_[reason].size > 2) waking_.push_back(reason);
    for (const Term literal : literals_of(reason)) {
      if (level_of(literal) == 0 || !seen_.insert(literal.index())) continue;
      level_of(literal) == level() ? void(++open) : clause_.push_back(literal);
    }
    while (!seen_.contains(trail_[--at].index())) continue;
    if (--open == 0) break;
  }
  monitor_.tick(trail_.size() - at + clause_.size());
  clause_[0] = ~trail_[at];
  if (clause_.size() == 1) {
    units_.push_back(clause_[0]);
  } else {
    std::swap(clause_[1], *std::ranges::max_element(clause_.begin() + 1, clause_.end(), {},
                                                    [&](Term t) { return level_of(t); }));
    floor = std::max(floor, level_of(clause_[1]));
  }
  backtrack(floor);
  for (const std::uint32_t id : waking_) wake(id);
  const std::uint32_t learnt = store(clause_, true);
  if (clause_.size() > 1) watch(learnt);
  assign(clause_[0], learnt);
  ++learnt_;
  return clause_;
}

std::vector<Term> Trail::analyse_final() {
  std::vector<Term> core;
  if (conflict_ == refutation) return core;
  if (conflict_ == refusal) core.push_back(refused_);
  add_causes(conflict_ == refusal ? core : literals_of(conflict_), core);
  return core;
}

std::vector<Term> Trail::causes_of(Term literal) {
  const Term denial = ~literal;
  std::vector<Term> core;
  add_causes({&denial, 1}, core);
  return core;
}

void Trail::add_causes(std::span<const Term> false_ones, std::vector<Term>& core) {
  clause_.assign(false_ones.begin(), false_ones.end());
  for (seen_.clear(reasons_.size()); !clause_.empty();) {
    const Term literal = clause_.back();
    clause_.pop_back();
    const Reason reason = reasons_[literal.index()];
    if (reason.level == 0 || !seen_.insert(literal.index())) continue;
    if (reason.clause == none) {
      core.push_back(~literal);
    } else {
      for (const Term other : literals_of(reason.clause)) clause_.push_back(other);
    }
  }
}

void Trail::reduce(const std::function<void(std::span<const Term>)>& dropped) {
  S5_ASSERT(level() == 0);
  const std::size_t interval = monitor_.tuning["learnt_clauses"];
  if (learnt_ <= interval + reductions_ * interval / 8 + clauses_.size() / 64) return;
  learnt_ = 0;
  ++reductions_;
  for (const Term literal : trail_) reasons_[literal.index()].clause = none;
  std::vector<std::uint32_t> learnt;
  for (std::uint32_t id = 0; id < clauses_.size(); ++id) {
    if (clauses_[id].is_learnt && clauses_[id].size > 2) learnt.push_back(id);
  }
  std::ranges::stable_sort(learnt, {}, [&](std::uint32_t id) { return clauses_[id].size; });
  for (const std::uint32_t id : std::span(learnt).subspan(learnt.size() / 3)) {
    dropped(literals_of(id));
    clauses_[id] = {0, 0, false};
    free_.push_back(id);
  }
  for (std::vector<Watch>& list : watches_)
    std::erase_if(list, [&](Watch watch) { return !clauses_[watch.clause].is_watched; });
  std::vector<Term> kept;
  for (std::uint32_t id = 0; id < clauses_.size(); ++id) {
    const std::span<const Term> clause = literals_of(id);
    clauses_[id].first = static_cast<std::uint32_t>(kept.size());
    kept.insert(kept.end(), clause.begin(), clause.end());
  }
  literals_ = std::move(kept);
}

// Each literal has the level of its place. Its reason has only it, and literals that are false.
void Trail::check_levels() const {
  std::uint32_t level = 0;
  for (std::size_t at = 0; at < trail_.size(); ++at) {
    while (level < starts_.size() && starts_[level] <= at) ++level;
    const Term literal = trail_[at];
    const Reason reason = reasons_[literal.index()];
    S5_ASSERT(is_true(literal) && !is_true(~literal) && reason.level == level);
    if (reason.clause == none) continue;
    for (const Term other : literals_of(reason.clause))
      S5_ASSERT(other == literal || (is_true(~other) && level_of(other) <= level));
  }
}

// A watched clause is in the lists of its first two literals. After propagation, it is not false.
void Trail::check_watches() const {
  std::vector<std::uint8_t> watchers(clauses_.size());
  for (std::uint32_t code = 0; code < watch_list_.size(); ++code) {
    const auto watched = std::bit_cast<Term>(code);
    for (const Watch& watch : watches_[watch_list_[code]]) {
      const std::span<const Term> clause = literals_of(watch.clause);
      ++watchers[watch.clause];
      S5_ASSERT(clause[0] == watched || clause[1] == watched);
      S5_ASSERT(std::ranges::count(clause, watch.blocker) > 0);
      S5_ASSERT(!std::ranges::all_of(clause, [&](Term t) { return is_true(~t); }));
    }
  }
  for (std::uint32_t id = 0; id < clauses_.size(); ++id)
    S5_ASSERT(watchers[id] == (clauses_[id].is_watched ? 2 : 0));
}

}  // namespace s5
