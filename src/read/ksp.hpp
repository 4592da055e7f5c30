#pragma once

#include "read/reading.hpp"

namespace s5 {

void read_ksp(Reading& reading, Problem& problem);

}  // namespace s5
