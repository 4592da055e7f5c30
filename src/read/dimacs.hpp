#pragma once

#include "read/reader.hpp"

namespace s5 {

// Reads a CNF, with a statement for each clause. Variable N is the atom that a line "c N NAME"
// names, or else pN.
void read_dimacs(const Source& source, Problem& problem, const ReadOptions& options,
                 Monitor& monitor);

}  // namespace s5
