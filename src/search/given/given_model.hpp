#pragma once

#include <optional>
#include <span>
#include <string>

#include "base/monitor.hpp"
#include "formula/model.hpp"

// With `sees`, the model is given: its worlds are the valuations that obey the [*] formulas, and an
// agent cannot tell apart those that agree on what she sees.
namespace s5 {

// Is this requirement one of those formulas?
inline bool is_rule(const Formulas& formulas, Formula required) {
  return !required.negated() && formulas[required].agent == everyone;
}

// It may have no world. Throws an Error if the problem does not define one, or it is too large.
Model given_model(const Formulas& formulas, std::span<const Formula> required, Monitor& monitor);

// The same model with another world as the actual one.
Model with_actual_world(const Model& model, std::uint32_t world);

// How a model with relations differs from the given one, apart from the order of its worlds.
std::optional<std::string> difference_from_given(const Model& model, const Model& given,
                                                 const Formulas& formulas, Monitor& monitor);

}  // namespace s5
