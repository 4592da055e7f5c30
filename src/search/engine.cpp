#include "search/engine.hpp"

#include "formula/evaluator.hpp"

namespace s5 {

bool Engine::solve(std::span<const Formula> assumptions) {
  failed_.clear();
  if (!search_->solve(assumptions)) {
    for (std::size_t i = 0; i < assumptions.size(); ++i) {
      if (search_->failed(i)) failed_.push_back(i);
    }
    return false;
  }
  monitor_.enter(Phase::Check);
  Model model = search_->model();
  std::vector<Formula> required(added().begin(), added().end());
  required.insert(required.end(), assumptions.begin(), assumptions.end());
  certify(formulas_, required, model, monitor_);
  model_ = std::move(model);
  return true;
}

}  // namespace s5
