#pragma once

#include "normal/occurrences.hpp"
#include "sat/propagator.hpp"

namespace s5 {

// The clauses that all worlds obey.
using Rules = Propagator<Literal>;

inline constexpr Literal true_literal(0);

}  // namespace s5
