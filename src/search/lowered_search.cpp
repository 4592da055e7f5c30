#include "search/lowered_search.hpp"

#include "formula/persistence.hpp"

namespace s5 {

void LoweredSearch::pass_on_added() {
  monitor_.enter(Phase::Normalise);
  for (const Formula formula : added().subspan(search_->added().size()))
    search_->add(lowering_.lower_requirement(formula));
}

void LoweredSearch::prove_to(Writer& out) {
  pass_on_added();
  search_->prove_to(out);
}

bool LoweredSearch::solve(std::span<const Formula> assumptions) {
  pass_on_added();
  return search_->solve(lowering_.lower(assumptions));
}

// The translation of IPC cannot tell an atom that holds for a while from one that never does.
Model LoweredSearch::model() {
  Model model = search_->model();
  return find_lost_atom(formulas_, model, monitor_) ? made_persistent(model, monitor_) : model;
}

}  // namespace s5
