#include "search/s5/parts/one_world.hpp"

#include "normal/model_builder.hpp"

namespace s5 {

Verdict OneWorld::solve(std::span<const Literal> assumptions, int conflict_limit) {
  update();
  std::vector<Lit> assumed;
  for (const Literal literal : assumptions) assumed.push_back(lit(literal));
  return sat_.solve(assumed, conflict_limit);
}

void OneWorld::update() {
  atoms_.update(form_, sat_);
  while (diamonds_.size() < form_.diamonds.size()) {
    const std::span<const Literal> diamond = form_.diamonds[diamonds_.size()];
    diamonds_.push_back(diamond.size() == 1 ? lit(diamond[0]) : sat_.new_variable());
    if (diamond.size() == 1) continue;
    for (const Literal literal : diamond) sat_.add({~diamonds_.back(), lit(literal)});
  }
  std::vector<Lit> clause;
  while (boxes_.size() < form_.boxes.size()) {
    // A short box is written out wherever it occurs.
    const std::size_t longest_repeated = monitor_.tuning["one_world_inlined"];
    const std::span<const Literal> box = form_.boxes[boxes_.size()];
    boxes_.push_back(box.size() <= longest_repeated ? false_lit : sat_.new_variable());
    if (boxes_.back() == false_lit) continue;
    clause.assign({~boxes_.back()});
    for (const Literal literal : box) clause.push_back(lit(literal));
    sat_.add(clause);
  }
  for (; added_clauses_ < form_.clauses.size(); ++added_clauses_) {
    monitor_.tick();
    clause.clear();
    for (const S5Literal s : form_.clauses[added_clauses_]) {
      if (s.is_propositional()) {
        clause.push_back(lit(s.literal()));
      } else if (s.is_diamond()) {
        clause.push_back(diamonds_[s.index()]);
      } else if (boxes_[s.index()] != false_lit) {
        clause.push_back(boxes_[s.index()]);
      } else {
        for (const Literal literal : form_.boxes[s.index()]) clause.push_back(lit(literal));
      }
    }
    sat_.add(clause);
  }
}

Model OneWorld::model() const {
  const Valuation world = atoms_.read(sat_);
  return ModelBuilder(form_, world, world).finish();
}

Support OneWorld::support() const {
  Support support = {atoms_.read(sat_), {}, {}};
  for (std::uint32_t i = 0; i < form_.boxes.size(); ++i) {
    if (support.actual.any_of(form_.boxes[i])) support.boxes.push_back(i);
  }
  return support;
}

}  // namespace s5
