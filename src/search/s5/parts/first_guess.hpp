#pragma once

#include "base/monitor.hpp"
#include "normal/normal_form.hpp"

namespace s5 {

// A world for a SAT solver to start from: all atoms false, but for cheap repairs of the boxes that
// always hold. Each conflict costs CaDiCaL a pass over all variables, so without this it would be
// quadratic on a large and easy theory.
Valuation first_guess(const NormalForm& form, Monitor& monitor);

}  // namespace s5
