#pragma once

#include "s5sat/s5sat.hpp"

namespace s5sat::detail {

// Solver::holds for a formula of another solver. If it is refused, its agents do not count. This is
// for Python, where a question builds its formula from text.
bool holds_foreign(Solver& solver, const Formula& formula);

}  // namespace s5sat::detail
