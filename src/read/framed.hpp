#pragma once

#include "read/reading.hpp"

// The two formats that stand between "begin" and "end".
namespace s5 {

void read_intohylo(Reading& reading, Problem& problem);

// Each numbered formula is a problem.
std::vector<Problem> read_lwb(Reading& reading);

}  // namespace s5
