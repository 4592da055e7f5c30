#pragma once

#include "search/search.hpp"

namespace s5 {

// In place of a search: builds the given model, and evaluates the formulas in all of its worlds.
class GivenSearch final : public Search {
 public:
  GivenSearch(const Formulas& formulas, Monitor& monitor)
      : formulas_(formulas), monitor_(monitor) {}

  void prove_to(Writer& out) override;
  bool solve(std::span<const Formula> assumptions) override;
  Model model() override;
  bool failed(std::size_t /*position*/) const override { return true; }

 private:
  const Formulas& formulas_;
  Monitor& monitor_;
  std::optional<Model> given_;
  std::pair<std::size_t, Atom> built_for_;  // How many rules and atoms.
  std::uint32_t actual_ = none;
};

}  // namespace s5
