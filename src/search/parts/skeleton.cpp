#include "search/parts/skeleton.hpp"

#include "search/parts/first_guess.hpp"

namespace s5 {

void Skeleton::update() {
  add_variables();
  if (added_boxes_ == 0 && added_clauses_ == 0) atoms_.prefer(first_guess(form_, monitor_));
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
  add_relations();
}

void Skeleton::add_variables() {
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

// These clauses are only a help, so boxes and diamonds that arrive later do without them.
void Skeleton::add_relations() {
  const auto add_pairs = [&](const Related& related, auto add_pair) {
    for (std::uint32_t first = 0; first < related.size(); ++first) {
      monitor_.tick(related[first].size());
      for (const std::uint32_t second : related[first]) add_pair(first, second);
    }
  };
  if (relations_.conflicts && form_.boxes.size() > 0 && form_.diamonds.size() > 0) {
    add_pairs(conflicting_diamonds(form_, monitor_), [&](auto i, auto j) {
      sat_.add({~b(i), ~d(j)});
    });
  }
  if (relations_.boxes) {
    add_pairs(larger_boxes(form_, monitor_), [&](auto i, auto k) { sat_.add({~b(i), b(k)}); });
  }
  if (relations_.diamonds) {
    add_pairs(larger_diamonds(form_, monitor_), [&](auto j, auto k) { sat_.add({~d(k), d(j)}); });
  }
  relations_ = {};
}

}  // namespace s5
