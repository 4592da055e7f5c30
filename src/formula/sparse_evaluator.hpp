#pragma once

#include <span>
#include <vector>

#include "base/monitor.hpp"
#include "formula/formulas.hpp"
#include "formula/model.hpp"

namespace s5 {

// The value of each root in the actual world, for a model with any number of worlds.
std::vector<bool> evaluate_sparsely(const Formulas& formulas, std::span<const Formula> roots,
                                    const Model& model, Monitor& monitor);

}  // namespace s5
