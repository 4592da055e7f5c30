#include "search/frames/hard_worlds.hpp"

#include <algorithm>

namespace s5 {

Verdict HardWorlds::solve(std::span<const Term> assumptions, std::uint64_t stop) {
  if (!sat_) {
    if (proof_) variables_ = std::make_unique<SolverProof>(proof_->out);
    sat_ = std::make_unique<SatSolver>(options_, monitor_, variables_.get());
  }
  for (std::uint32_t c = 0; c < waiting_.size(); ++c) sat_->add(translate(waiting_[c]));
  waiting_ = {};
  translate(std::exchange(expected_, {}));
  translate(assumptions);
  add_definitions();

  const std::size_t price = monitor_.tuning["steps_per_conflict"];
  const std::uint64_t affordable = (stop - std::min(stop, monitor_.steps())) / price;
  const std::size_t before = monitor_.statistics.effort.conflicts;
  const Verdict verdict = sat_->solve(
      translate(assumptions), static_cast<int>(std::min<std::uint64_t>(affordable, 1 << 30) + 100));
  monitor_.tick(price * (monitor_.statistics.effort.conflicts - before) + 4 * size_);
  return verdict;
}

Lit HardWorlds::take_up(Term literal) {
  if (lits_.size() <= literal.index()) {
    lits_.resize(literal.index() + 1, true_lit);
    is_taken_.resize(2 * lits_.size());
  }
  if (is_taken_[literal.code()]) return lit(literal);
  is_taken_[literal.code()] = true;
  undefined_.push_back(literal);
  if (!is_taken_[(~literal).code()]) {
    lits_[literal.index()] = sat_->new_variable();
    ++size_;
    if (proof_) variables_->mean(lit(literal), proof_->item(literal));
  }
  return lit(literal);
}

std::span<const Lit> HardWorlds::translate(std::span<const Term> literals) {
  clause_.clear();
  for (const Term literal : literals) clause_.push_back(take_up(literal));
  return clause_;
}

void HardWorlds::add_definitions() {
  for (std::size_t next = 0; next < undefined_.size(); ++next) {
    const Term term = undefined_[next];
    for (std::uint32_t id = definitions_.first_of(term); id != none; id = definitions_[id].next) {
      if (definitions_[id].clause == none) continue;
      translate(definitions_.literals_of(definitions_[id]));
      clause_.push_back(~lit(term));
      sat_->add(clause_);
    }
  }
  undefined_.clear();
}

}  // namespace s5
