#include "verify/pool.hpp"

#include <algorithm>
#include <new>
#include <utility>

#include "base/lists.hpp"

namespace s5::verify {
namespace {

// The same in any order.
std::uint64_t hash_of(std::span<const Literal> clause) {
  std::uint64_t hash = 0;
  for (const Literal literal : clause) hash += mix(0, literal.code());
  return hash;
}

}  // namespace

void Pool::propagate() {
  while (!conflict_ && propagated_ < trail_.size()) {
    const Literal falsified = ~trail_[propagated_++];
    if (falsified.code() >= watches_.size()) continue;
    std::vector<Watch>& watches = watches_[falsified.code()];
    monitor_.tick(1 + watches.size() / 16);
    std::size_t kept = 0;
    for (Watch watch : watches) {
      if (conflict_ || is_true(watch.other) || visit(watch, falsified)) watches[kept++] = watch;
    }
    watches.resize(kept);
  }
}

// Returns whether the clause still watches the literal.
inline bool Pool::visit(Watch& watch, Literal falsified) {
  const std::span<Literal> clause = literals_of(watch.clause);
  std::uint32_t& resume = clauses_[watch.clause].resume;
  if (resume == 0) return false;
  if (clause[0] == falsified) std::swap(clause[0], clause[1]);
  watch.other = clause[0];
  if (is_true(clause[0])) return true;
  for (std::size_t left = clause.size() - 2; left > 0; --left) {
    Literal& literal = clause[resume];
    resume = resume + 1 == clause.size() ? 2 : resume + 1;
    if (is_true(~literal)) continue;
    std::swap(clause[1], literal);
    watches_[clause[1].code()].push_back(watch);
    return false;
  }
  assign(clause[0]);
  return true;
}

void Pool::undo(Mark mark) {
  for (; trail_.size() > mark.assigned; trail_.pop_back()) true_[trail_.back().code()] = 0;
  propagated_ = mark.assigned;
  conflict_ = mark.conflict;
}

void Pool::add(std::vector<Literal>& clause) {
  if (conflict_ || std::ranges::any_of(clause, [&](Literal l) { return is_true(l); })) return;
  sort_unique(clause);
  if (!clause.empty() && (clause.back().code() | 1) >= watches_.size())
    watches_.resize((clause.back().code() | 1) + 1);
  const auto open =
      std::partition(clause.begin(), clause.end(), [&](Literal l) { return !is_true(~l); }) -
      clause.begin();
  if (open == 0) return set_conflict();
  if (open == 1) {
    assign(clause[0]);
    return propagate();
  }
  const auto id = static_cast<std::uint32_t>(clauses_.size());
  if (id == none / 4) throw std::bad_alloc();
  clauses_.push_back({literals_.size(), static_cast<std::uint32_t>(clause.size())});
  literals_.insert(literals_.end(), clause.begin(), clause.end());
  watches_[clause[0].code()].push_back({id, clause[1]});
  watches_[clause[1].code()].push_back({id, clause[0]});
}

std::uint32_t Pool::find(std::span<const Literal> sorted) {
  return index_.find(hash_of(sorted), [&](std::uint32_t id) {
    return clauses_[id].size == sorted.size() &&
           std::ranges::all_of(literals_of(id),
                               [&](Literal l) { return std::ranges::binary_search(sorted, l); });
  });
}

// Many proofs remove nothing, so the index is made only now.
void Pool::remove(std::vector<Literal>& clause) {
  for (std::vector<Literal> sorted; indexed_ < clauses_.size(); ++indexed_) {
    sorted.assign(literals_of(indexed_).begin(), literals_of(indexed_).end());
    sort_unique(sorted);
    const std::uint32_t first = std::min(find(sorted), indexed_);
    if (first == indexed_) index_.insert(hash_of(sorted), first);
    clauses_[indexed_].older = std::exchange(clauses_[first].copies, indexed_);
  }
  sort_unique(clause);
  const std::uint32_t first = find(clause);
  if (first == none || clauses_[first].copies == none) return;
  Clause& newest = clauses_[clauses_[first].copies];
  newest.resume = 0;
  clauses_[first].copies = newest.older;
}

}  // namespace s5::verify
