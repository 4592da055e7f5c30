#pragma once

#include <map>
#include <optional>
#include <span>
#include <vector>

#include "formula/model.hpp"
#include "formula/relation.hpp"

namespace s5sat::detail {

// Evaluates one formula after another in a model. s5::first_false passes over all formulas and the
// whole model, whereas this looks at one formula, and at the worlds that matter to it.
class ModelEvaluator {
 public:
  // Both outlive it. The formulas may grow.
  ModelEvaluator(const s5::Formulas& formulas, const s5::Model& model)
      : formulas_(formulas), model_(model) {}

  // In the actual world. The model must know the formula's agents.
  bool holds(s5::Formula formula);
  std::vector<std::size_t> worlds_where(s5::Formula formula);

 private:
  struct Flip {
    s5::Atom atom;
    std::uint32_t world;

    auto operator<=>(const Flip&) const = default;
  };

  // Some worlds of the model, and the atoms that they flip.
  using Worlds = std::map<std::uint32_t, std::vector<s5::Atom>>;

  bool is_true(s5::Atom atom) const;
  bool holds_pointwise(s5::Formula formula);
  s5::Model restricted_to(const s5::Formulas& part);
  std::vector<s5::Edge> edges_to(const Worlds& kept, const s5::Formulas& part);
  std::span<const s5::Relation> relations();
  std::span<const std::uint32_t> seen_by(s5::Agent agent);
  std::span<const Flip> flips_of(s5::Atom atom);

  const s5::Formulas& formulas_;
  const s5::Model& model_;
  // Each is made on first use.
  std::optional<std::vector<s5::Relation>> relations_;
  std::optional<std::vector<Flip>> flips_;                // Sorted.
  std::map<s5::Agent, std::vector<std::uint32_t>> seen_;  // From the actual world, sorted.
};

}  // namespace s5sat::detail
