#pragma once

#include <string>

#include "exchange/sat_output.hpp"

namespace s5::test {

// Solves the text of a CNF. Throws if it does not fit its header, or has an empty clause.
SatOutput solve_dimacs(const std::string& text);

}  // namespace s5::test
