#pragma once

#include <memory>
#include <span>
#include <vector>

#include "search/search.hpp"

namespace s5 {

// A search whose models are checked before anyone sees them. Search has the contract of each call.
class Engine {
 public:
  Engine(const Formulas& formulas, const SearchOptions& options, Monitor& monitor)
      : formulas_(formulas), monitor_(monitor), search_(make_search(formulas, options, monitor)) {}

  void add(Formula formula) { search_->add(formula); }
  void prove_to(Writer& out) { search_->prove_to(out); }
  bool solve(std::span<const Formula> assumptions = {});

  // After a yes: a model that has been evaluated against the formulas as they were given.
  const Model& model() const { return model_; }
  Model take_model() { return std::move(model_); }
  const NormalForm* normal_form() const { return search_->normal_form(); }
  Support support() const { return search_->support(); }

  // After a no: the positions of assumptions that suffice for it, in order.
  const std::vector<std::size_t>& failed() const { return failed_; }

  const Formulas& formulas() const { return formulas_; }
  std::span<const Formula> added() const { return search_->added(); }

 private:
  const Formulas& formulas_;
  Monitor& monitor_;
  std::unique_ptr<Search> search_;
  Model model_;
  std::vector<std::size_t> failed_;
};

}  // namespace s5
