#include "search/given/given_search.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "formula/relational_evaluator.hpp"
#include "search/given/given_model.hpp"

namespace s5 {

void GivenSearch::prove_to(Writer& /*out*/) { throw InternalError("a given model has no proof"); }

bool GivenSearch::solve(std::span<const Formula> assumptions) {
  std::vector<Formula> asked(assumptions.begin(), assumptions.end());
  std::ranges::remove_copy_if(added(), std::back_inserter(asked),
                              [&](Formula f) { return is_rule(formulas_, f); });
  const std::pair sizes(added().size() + assumptions.size() - asked.size(), formulas_.atom_count());
  monitor_.enter(Phase::Encode);
  if (!given_ || sizes != built_for_) given_ = given_model(formulas_, added(), monitor_);
  built_for_ = sizes;
  monitor_.statistics.effort.encoded_worlds = given_->size();
  if (given_->size() == 0) return false;
  monitor_.enter(Phase::Search);
  const std::vector<Relation> relations = relations_of(*given_, formulas_);
  const Truth truth(formulas_, asked, *given_, relations, monitor_);
  for (actual_ = 0; actual_ < given_->size(); ++actual_) {
    if (std::ranges::all_of(asked, [&](Formula f) { return truth.holds(f, actual_); })) return true;
  }
  return false;
}

Model GivenSearch::model() { return with_actual_world(*given_, actual_); }

}  // namespace s5
