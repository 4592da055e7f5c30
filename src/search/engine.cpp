#include "search/engine.hpp"

#include "formula/evaluator.hpp"

namespace s5 {

void Engine::prove_to(Writer& out) {
  if (formulas_.has_relations()) {
    frame_proof_ = std::make_unique<FrameProof>(formulas_, added_, out);
    return;
  }
  proof_ = std::make_unique<Proof>(formulas_, added_, normaliser_, out);
  normaliser_.report_to(proof_->form);
  options_.search.proof = &proof_->search;
}

bool Engine::solve(std::span<const Formula> assumptions) {
  failed_.clear();
  if (!(formulas_.has_relations() ? solve_with_relations(assumptions) : solve_in_s5(assumptions)))
    return false;
  monitor_.enter(Phase::Check);
  Model model = frames_ ? frames_->model() : search_->model();
  std::vector<Formula> required = added_;
  required.insert(required.end(), assumptions.begin(), assumptions.end());
  certify(formulas_, required, model, monitor_);
  model_ = std::move(model);
  return true;
}

bool Engine::solve_with_relations(std::span<const Formula> assumptions) {
  monitor_.enter(Phase::Encode);
  if (!frames_)
    frames_ =
        std::make_unique<FrameSearch>(formulas_, options_.search, monitor_, frame_proof_.get());
  for (; normalised_ < added_.size(); ++normalised_) frames_->require(added_[normalised_]);
  if (frames_->solve(assumptions)) return true;
  for (std::size_t i = 0; i < assumptions.size(); ++i) {
    if (frames_->failed(assumptions[i])) failed_.push_back(i);
  }
  return false;
}

bool Engine::solve_in_s5(std::span<const Formula> assumptions) {
  monitor_.enter(Phase::Normalise);
  normaliser_.finish_tasks();
  for (; normalised_ < added_.size(); ++normalised_) {
    const bool direct = options_.simplify && !proof_ &&
                        (formulas_.size() >= options_.direct_from ||
                         (options_.search.clauses.encoding == Encoding::Lazy &&
                          normaliser_.is_mostly_clauses(added_[normalised_])));
    direct ? normaliser_.require_directly(added_[normalised_])
           : normaliser_.require(added_[normalised_]);
  }
  std::vector<Literal> selectors;
  for (const Formula formula : assumptions) selectors.push_back(normaliser_.selector(formula));
  normaliser_.record_sizes();

  if (normaliser_.is_false()) return false;
  if (!search_) {
    const auto make = options_.search.threads > 1 ? make_portfolio : make_single_search;
    search_ = make(normal_form(), options_.search, monitor_);
  }
  if (!search_->solve(selectors)) {
    if (proof_) proof_->out.add({}, {});
    for (std::size_t i = 0; i < selectors.size(); ++i) {
      if (search_->failed(selectors[i])) failed_.push_back(i);
    }
    return false;
  }
  return true;
}

}  // namespace s5
