#include "search/s5/s5_search.hpp"

namespace s5 {

S5Search::S5Search(const Formulas& formulas, const SearchOptions& options, Monitor& monitor)
    : formulas_(formulas),
      options_(options),
      monitor_(monitor),
      normaliser_(formulas, options.simplify, monitor) {
  // The other encodings solve just what `dimacs` writes.
  if (is_lazy()) normaliser_.apply_axiom_t();
}

void S5Search::prove_to(Writer& out) {
  S5_ASSERT(normalised_ == 0 && !search_);
  proof_ = std::make_unique<Proof>(formulas_, added(), normaliser_, out);
  normaliser_.report_to(proof_->form);
}

bool S5Search::solve(std::span<const Formula> assumptions) {
  S5_ASSERT(!proof_ || assumptions.empty());
  normalise(assumptions);
  if (normaliser_.is_false()) return false;
  if (!search_) {
    const auto make = is_lazy() ? make_lazy_search : make_eager_search;
    search_ = make(normaliser_.form(), options_, monitor_, proof_ ? &proof_->search : nullptr);
  }
  if (search_->solve(selectors_)) return true;
  if (proof_) proof_->out.add({}, {});
  return false;
}

void S5Search::normalise(std::span<const Formula> assumptions) {
  monitor_.enter(Phase::Normalise);
  normaliser_.finish_tasks();
  for (; normalised_ < added().size(); ++normalised_) {
    const Formula formula = added()[normalised_];
    const bool direct = options_.simplify && !proof_ &&
                        (formulas_.size() >= monitor_.tuning["copy_from"] ||
                         (is_lazy() && normaliser_.is_mostly_clauses(formula)));
    direct ? normaliser_.require_directly(formula) : normaliser_.require(formula);
  }
  selectors_.clear();
  for (const Formula formula : assumptions) selectors_.push_back(normaliser_.selector(formula));
  normaliser_.record_sizes();
}

}  // namespace s5
