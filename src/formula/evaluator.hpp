#pragma once

#include <optional>
#include <span>

#include "base/monitor.hpp"
#include "formula/formulas.hpp"
#include "formula/model.hpp"

namespace s5 {

// The position of the first formula that is false in the model's actual world, if any is.
// This is the satisfaction relation itself. It knows nothing of normal forms or encodings.
std::optional<std::size_t> first_false(const Formulas& formulas, std::span<const Formula> roots,
                                       const Model& model, Monitor& monitor);

// The gate that every model passes on its way to the user. Throws InternalError if it fails.
void certify(const Formulas& formulas, std::span<const Formula> roots, const Model& model,
             Monitor& monitor);

}  // namespace s5
