#include "search/frames/trail.hpp"

#include <algorithm>
#include <bit>

namespace s5 {

void Trail::grow(std::uint32_t nodes) {
  watches_.resize(2 * std::size_t{nodes});
  true_.resize(2 * std::size_t{nodes});
  reasons_.resize(nodes);
  true_[verum.code()] = 1;
}

void Trail::add(std::span<const Formula> clause) {
  backtrack(0);
  clause_.clear();
  for (const Formula literal : clause) {
    if (is_true(literal)) return;
    if (!is_true(~literal)) clause_.push_back(literal);
  }
  sort_unique(clause_);
  is_refuted_ |= clause_.empty();
  if (clause_.size() == 1) units_.push_back(clause_[0]);
  if (clause_.size() > 1) store(clause_, true);
}

std::uint32_t Trail::store(std::span<const Formula> clause, bool watched) {
  const auto id = static_cast<std::uint32_t>(clauses_.size());
  clauses_.push_back({literals_.size(), static_cast<std::uint32_t>(clause.size())});
  literals_.insert(literals_.end(), clause.begin(), clause.end());
  if (watched) {
    watches_[clause[0].code()].push_back({id, clause[1], clause.size() == 2});
    watches_[clause[1].code()].push_back({id, clause[0], clause.size() == 2});
  }
  return id;
}

inline void Trail::assign(Formula literal, std::uint32_t clause) {
  S5_ASSERT(!is_true(literal) && !is_true(~literal));
  true_[literal.code()] = 1;
  reasons_[literal.index()] = {level(), clause};
  trail_.push_back(literal);
}

void Trail::decide(Formula literal) {
  starts_.push_back(trail_.size());
  assign(literal, none);
}

void Trail::backtrack(std::uint32_t level) {
  conflict_ = none;
  if (level >= this->level()) return;
  for (propagated_ = starts_[level]; trail_.size() > propagated_; trail_.pop_back())
    true_[trail_.back().code()] = 0;
  starts_.resize(level);
}

bool Trail::assume(std::span<const Formula> literals) {
  backtrack(0);
  for (; !units_.empty(); units_.pop_back()) {
    is_refuted_ |= is_true(~units_.back());
    if (!is_refuted_ && !is_true(units_.back())) assign(units_.back(), none);
  }
  is_refuted_ = is_refuted_ || !propagate();
  if (is_refuted_) return false;
  starts_.push_back(trail_.size());
  for (const Formula literal : literals) {
    refused_ = literal;
    if (is_true(~literal)) return false;
    if (!is_true(literal)) assign(literal, none);
  }
  return propagate();
}

bool Trail::propagate() {
  monitor_.tick(1 + trail_.size() - propagated_);
  while (conflict_ == none && propagated_ < trail_.size()) {
    const Formula falsified = ~trail_[propagated_++];
    std::vector<Watch>& watches = watches_[falsified.code()];
    std::size_t kept = 0;
    for (Watch watch : watches) {
      if (conflict_ != none || is_true(watch.blocker) || keeps(watch, falsified))
        watches[kept++] = watch;
    }
    watches.resize(kept);
  }
  if (conflict_ == none && is_checked(clauses_.size() + watches_.size())) {
    check_levels();
    check_watches();
  }
  return conflict_ == none;
}

// Moves the watch to another literal if it can, and else draws the consequence.
inline bool Trail::keeps(Watch& watch, Formula falsified) {
  if (!watch.is_binary) {
    const std::span<Formula> clause = literals_of(watch.clause);
    if (clause[0] == falsified) std::swap(clause[0], clause[1]);
    watch.blocker = clause[0];
    if (is_true(clause[0])) return true;
    for (Formula& literal : clause.subspan(2)) {
      if (is_true(~literal)) continue;
      std::swap(clause[1], literal);
      watches_[clause[1].code()].push_back(watch);
      return false;
    }
  }
  is_true(~watch.blocker) ? void(conflict_ = watch.clause) : assign(watch.blocker, watch.clause);
  return true;
}

// Resolves up to the first unique implication point.
std::span<const Formula> Trail::learn() {
  S5_ASSERT(conflict_ != none && level() > 1);
  seen_.clear(reasons_.size());
  clause_.assign(1, falsum);
  std::size_t open = 0;
  std::size_t at = trail_.size();
  for (std::uint32_t reason = conflict_;; reason = reasons_[trail_[at].index()].clause) {
    for (const Formula literal : literals_of(reason)) {
      const std::uint32_t its_level = reasons_[literal.index()].level;
      if (its_level == 0 || !seen_.insert(literal.index())) continue;
      its_level == level() ? void(++open) : clause_.push_back(literal);
    }
    while (!seen_.contains(trail_[--at].index())) continue;
    if (--open == 0) break;
  }
  clause_[0] = ~trail_[at];
  const auto level_of = [&](Formula literal) { return reasons_[literal.index()].level; };
  if (clause_.size() == 1) {
    units_.push_back(clause_[0]);
  } else {
    std::swap(clause_[1],
              *std::ranges::max_element(clause_.begin() + 1, clause_.end(), {}, level_of));
  }
  backtrack(clause_.size() == 1 ? 1 : level_of(clause_[1]));
  // No clause is ever deleted, so a long one serves only as a reason.
  const std::size_t longest_watched = monitor_.tuning["longest_watched"];
  assign(clause_[0], store(clause_, clause_.size() > 1 && clause_.size() <= longest_watched));
  return clause_;
}

std::vector<Formula> Trail::analyse_final() {
  std::vector<Formula> core;
  if (is_refuted_) return core;
  if (conflict_ == none) core.push_back(refused_);
  const std::span<const Formula> false_ones = conflict_ == none ? core : literals_of(conflict_);
  std::vector<Formula> stack(false_ones.begin(), false_ones.end());
  for (seen_.clear(reasons_.size()); !stack.empty();) {
    const Formula literal = stack.back();
    stack.pop_back();
    const Reason reason = reasons_[literal.index()];
    if (reason.level == 0 || !seen_.insert(literal.index())) continue;
    if (reason.clause == none) {
      core.push_back(~literal);
    } else {
      stack.insert(stack.end(), literals_of(reason.clause).begin(),
                   literals_of(reason.clause).end());
    }
  }
  return core;
}

// Each literal has the level of its place. Its reason has only it, and literals that are false.
void Trail::check_levels() const {
  std::uint32_t level = 0;
  for (std::size_t at = 0; at < trail_.size(); ++at) {
    while (level < starts_.size() && starts_[level] <= at) ++level;
    const Formula literal = trail_[at];
    const Reason reason = reasons_[literal.index()];
    S5_ASSERT(is_true(literal) && !is_true(~literal) && reason.level == level);
    if (reason.clause == none) {
      S5_ASSERT(level <= 1 || starts_[level - 1] == at);
      continue;
    }
    for (const Formula other : literals_of(reason.clause))
      S5_ASSERT(other == literal || (is_true(~other) && reasons_[other.index()].level <= level));
  }
}

// A watched clause is in the lists of its first two literals. After propagation, neither of those
// is false unless the clause is true.
void Trail::check_watches() const {
  std::vector<std::uint8_t> watchers(clauses_.size());
  for (std::uint32_t code = 0; code < watches_.size(); ++code) {
    const auto watched = std::bit_cast<Formula>(code);
    for (const Watch& watch : watches_[code]) {
      const std::span<const Formula> clause = literals_of(watch.clause);
      ++watchers[watch.clause];
      S5_ASSERT(clause[0] == watched || clause[1] == watched);
      S5_ASSERT(std::ranges::count(clause, watch.blocker) > 0);
      S5_ASSERT(!is_true(~watched) ||
                std::ranges::any_of(clause, [&](Formula f) { return is_true(f); }));
    }
  }
  for (const std::uint8_t count : watchers) S5_ASSERT(count == 0 || count == 2);
}

}  // namespace s5
