#pragma once

#include <memory>

#include "lower/lowering.hpp"
#include "search/search.hpp"

namespace s5 {

// Decides formulas by a search for what they are lowered to.
class LoweredSearch final : public Search {
 public:
  LoweredSearch(const Formulas& formulas, const SearchOptions& options, Monitor& monitor)
      : formulas_(formulas),
        monitor_(monitor),
        lowering_(formulas, monitor),
        search_(make_direct_search(lowering_.formulas(), options, monitor)) {}

  void prove_to(Writer& out) override;
  bool solve(std::span<const Formula> assumptions) override;
  Model model() override;
  bool failed(std::size_t position) const override { return search_->failed(position); }
  const NormalForm* normal_form() const override { return search_->normal_form(); }
  Support support() const override { return search_->support(); }

 private:
  void pass_on_added();

  const Formulas& formulas_;
  Monitor& monitor_;
  Lowering lowering_;
  std::unique_ptr<Search> search_;
};

}  // namespace s5
