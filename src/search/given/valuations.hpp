#pragma once

#include <span>

#include "base/monitor.hpp"
#include "formula/model.hpp"

namespace s5 {

// A model with a world for each valuation of the atoms that obeys the rules, which have no
// modality. It may have no world. Throws an Error if there are too many.
Model all_valuations(const Formulas& formulas, std::span<const Formula> rules, Monitor& monitor);

}  // namespace s5
