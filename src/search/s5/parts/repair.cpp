#include "search/s5/parts/repair.hpp"

#include <algorithm>

namespace s5 {

void Repair::reset() {
  undo({});
  set_.resize(2 * std::size_t{form_.atom_count()});
  reasons_.resize(form_.atom_count());
}

Verdict Repair::extend(std::span<const Literal> literals, std::uint32_t conflicts,
                       const Valuation* guide) {
  const Level start = level({});
  const bool explains = trail_.empty();
  levels_.clear();
  if (explains) {
    core_.clear();
    if (dead_ends_.size() > 0) dead_ends_ = {};
    in_core_.clear(form_.boxes.size());
  }
  for (bool consistent = imply(literals);; consistent = propagate()) {
    if (consistent) {
      const std::uint32_t box = next_broken();
      if (box == none) return Verdict::Satisfiable;
      levels_.push_back(level(choose(box, guide)));
      set(levels_.back().decision, none);
      continue;
    }
    // The boxes behind all the conflicts of an exhausted search are a refutation.
    if (explains && conflict_ != none) add_to_core(conflict_);
    if (levels_.empty() || conflicts-- == 0) break;
    if (explains && keeps_dead_ends_) note_dead_end();
    undo(levels_.back());
    set(~levels_.back().decision, none);
    levels_.pop_back();
  }
  undo(start);
  return levels_.empty() ? Verdict::Unsatisfiable : Verdict::Unknown;
}

bool Repair::mend(std::span<const std::uint32_t> boxes) {
  const std::uint32_t conflicts = monitor_.tuning["repair_mend_conflicts"];
  reset();
  for (const std::uint32_t box : boxes) {
    if (!base_.any_of(form_.boxes[box])) broken_.push_back(box);
  }
  return extend({}, conflicts) == Verdict::Satisfiable;
}

bool Repair::imply(std::span<const Literal> literals) {
  conflict_ = none;
  for (const Literal literal : literals) {
    if (is_set(~literal)) return false;
    if (!is_set(literal)) set(literal, none);
  }
  return propagate();
}

void Repair::set(Literal literal, std::uint32_t reason) {
  S5_ASSERT(is_open(literal));
  set_[literal.code()] = 1;
  reasons_[literal.index()] = reason;
  trail_.push_back(literal);
}

bool Repair::propagate() {
  while (propagated_ < trail_.size()) {
    monitor_.tick();
    ++steps_;
    // A literal that very many boxes deny waits for the others, which may well fail without it.
    const std::uint32_t many = monitor_.tuning["repair_postpone"];
    const auto boxes_against = [&](Literal literal) { return form_.occurrences.count(~literal); };
    if (Literal& next = trail_[propagated_];
        boxes_against(next) > many && boxes_against(next) > boxes_against(trail_.back()))
      std::swap(next, trail_.back());
    if (!theory_.for_each(~trail_[propagated_++], [&](auto box) { return visit(box); }))
      return false;
  }
  return true;
}

// Looks at a box that has just lost a literal. Returns false if that was its last.
inline bool Repair::visit(std::uint32_t box) {
  std::size_t open = 0;
  Literal last;
  bool true_in_base = false;
  for (const Literal literal : form_.boxes[box]) {
    if (is_set(literal)) return true;
    if (is_set(~literal)) continue;
    last = literal;
    true_in_base |= base_(literal);
    if (++open > 1 && true_in_base) return true;
  }
  if (open == 0) conflict_ = box;
  if (open == 1) set(last, box);
  if (open > 1) broken_.push_back(box);
  return open > 0;
}

std::uint32_t Repair::next_broken() {
  for (; mended_ < broken_.size(); ++mended_) {
    const std::uint32_t box = broken_[mended_];
    if (std::ranges::none_of(form_.boxes[box], [&](Literal l) { return is_set(l); })) return box;
  }
  return none;
}

// The open literal of a broken box that the guide has, or else the one that breaks least.
Literal Repair::choose(std::uint32_t box, const Valuation* guide) const {
  const std::size_t most_candidates = monitor_.tuning["repair_candidates"];
  Literal best;
  std::uint32_t least = none;
  std::size_t candidates = 0;
  for (const Literal literal : form_.boxes[box]) {
    if (!is_open(literal)) continue;
    const std::uint32_t cost = guide == nullptr    ? damage(literal, least)
                               : (*guide)(literal) ? 0
                                                   : 1;
    if (cost < least) {
      best = literal;
      least = cost;
    }
    if (least == 0 || (guide == nullptr && ++candidates == most_candidates)) break;
  }
  return best;
}

// About how many boxes would break if the literal were set. It stops counting at `enough`.
std::uint32_t Repair::damage(Literal literal, std::uint32_t enough) const {
  const std::uint32_t most_visits = monitor_.tuning["repair_visits"];
  std::uint32_t breaks = 0;
  std::uint32_t visits = 0;
  theory_.for_each(~literal, [&](std::uint32_t box) {
    const auto saves = [&](Literal other) { return other != ~literal && is_true(other); };
    breaks += std::ranges::any_of(form_.boxes[box], saves) ? 0 : 1;
    return breaks < enough && ++visits < most_visits;
  });
  return breaks;
}

// Adds a box to the core, with the boxes that forced its literals.
void Repair::add_to_core(std::uint32_t box) {
  explained_.clear(form_.atom_count());
  for (unexplained_.assign(1, box); !unexplained_.empty();) {
    const std::uint32_t next = unexplained_.back();
    unexplained_.pop_back();
    if (in_core_.insert(next)) core_.push_back(next);
    for (const Literal literal : form_.boxes[next]) {
      const std::uint32_t reason = reasons_[literal.index()];
      if (explained_.insert(literal.index()) && reason != none) unexplained_.push_back(reason);
    }
  }
}

void Repair::note_dead_end() {
  std::vector<Literal> decisions(levels_.size());
  std::ranges::transform(levels_, decisions.begin(), &Level::decision);
  dead_ends_.add(decisions);
}

void Repair::undo(const Level& level) {
  for (; trail_.size() > level.trail; trail_.pop_back()) set_[trail_.back().code()] = 0;
  propagated_ = level.trail;
  broken_.resize(level.broken);
  mended_ = level.mended;
}

}  // namespace s5
