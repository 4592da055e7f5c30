#include "search/s5/parts/abstraction.hpp"

#include "search/s5/parts/first_guess.hpp"

namespace s5 {

void Abstraction::update() {
  add_variables();
  if (added_boxes_ == 0 && added_clauses_ == 0) atoms_.prefer(first_guess(form_, monitor_));
  if (proof_ != nullptr) give_meanings();
  for (; added_boxes_ < form_.boxes.size(); ++added_boxes_) {
    monitor_.tick();
    add_box(added_boxes_, false_lit, [&](Literal literal) { return in_actual(literal); });
  }
  for (; added_clauses_ < form_.clauses.size(); ++added_clauses_) {
    monitor_.tick();
    clause_.clear();
    for (const S5Literal s : form_.clauses[added_clauses_]) clause_.push_back(lit(s));
    sat_.add(clause_);
  }
  add_entailments();
}

void Abstraction::add_variables() {
  const std::size_t old_boxes = boxes_.size();
  const std::size_t old_diamonds = diamonds_.size();
  boxes_.resize(form_.boxes.size(), false_lit);
  diamonds_.resize(form_.diamonds.size(), false_lit);
  for (std::uint32_t c = added_clauses_; c < form_.clauses.size(); ++c) {
    const std::span<const S5Literal> clause = form_.clauses[c];
    if (clause.size() != 1 || clause[0].is_propositional()) continue;
    Lit& unit = (clause[0].is_box() ? boxes_ : diamonds_)[clause[0].index()];
    if (unit == false_lit) unit = true_lit;
  }
  atoms_.update(form_, sat_);
  for (const auto lits :
       {std::span(boxes_).subspan(old_boxes), std::span(diamonds_).subspan(old_diamonds)}) {
    for (Lit& modal : lits) {
      if (modal == false_lit) modal = sat_.new_variable();
    }
  }
}

void Abstraction::give_meanings() {
  for (std::uint32_t atom = 0; atom < form_.atom_count(); ++atom) {
    variables_->mean(in_actual(Literal(atom)), proof_->meanings.in_actual(Literal(atom)));
  }
  for (std::uint32_t i = 0; i < boxes_.size(); ++i) variables_->mean(b(i), proof_->b(i));
  for (std::uint32_t j = 0; j < diamonds_.size(); ++j) variables_->mean(d(j), proof_->d(j));
}

// A box or diamond without a variable is true in the pool already.
void Abstraction::prove_box(std::uint32_t i, Item world, std::uint32_t j) {
  if (std::ranges::find(clause_, true_lit) != clause_.end()) return;
  if (j != none) {
    proof_->out.cite({world});
    proof_->cite_body(S5Literal::diamond(j));
  }
  proof_->cite_in_force(S5Literal::box(i));
  proof_->out.add(Rule::in(world), variables_->translate(clause_));
}

// These clauses are only a help, so boxes and diamonds that arrive later do without them.
void Abstraction::add_entailments() {
  const auto add_pairs = [&](const Related& related, auto add_pair) {
    for (std::uint32_t first = 0; first < related.size(); ++first) {
      monitor_.tick(related[first].size());
      for (const std::uint32_t second : related[first]) add_pair(first, second);
    }
  };
  if (entailments_.conflicts && form_.boxes.size() > 0 && form_.diamonds.size() > 0) {
    add_pairs(conflicting_diamonds(form_, monitor_), [&](auto i, auto j) {
      if (proof_ != nullptr) proof_->add_conflict(i, j);
      sat_.add({~b(i), ~d(j)});
    });
  }
  if (entailments_.boxes) {
    add_pairs(larger_boxes(form_, monitor_), [&](auto i, auto k) {
      if (proof_ != nullptr) proof_->add_larger_box(i, k);
      sat_.add({~b(i), b(k)});
    });
  }
  if (entailments_.diamonds) {
    add_pairs(larger_diamonds(form_, monitor_), [&](auto j, auto k) {
      if (proof_ != nullptr) proof_->add_larger_diamond(j, k);
      sat_.add({~d(k), d(j)});
    });
  }
  entailments_ = {};
}

}  // namespace s5
