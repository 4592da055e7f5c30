#pragma once

#include "read/reader.hpp"

namespace s5 {

// Reads a CNF, with a statement for each clause. DimacsNames says what its atoms are called.
void read_dimacs(const Source& source, Problem& problem, const ReadOptions& options,
                 Monitor& monitor);

}  // namespace s5
