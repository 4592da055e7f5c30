#pragma once

#include "read/reading.hpp"

// Text as people type it: a list of formulas, or an argument with a conclusion.
namespace s5 {

void read_typed(Reading& reading, Problem& problem, Monitor& monitor);

// Reads a --premise, an --axiom or a --goal, which is one statement however many formulas it has.
void read_assumption(Reading& reading, Problem& problem, Role role, Monitor& monitor);

}  // namespace s5
