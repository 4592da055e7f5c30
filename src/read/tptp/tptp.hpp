#pragma once

#include "read/parser.hpp"
#include "read/reader.hpp"

namespace s5 {

// Reads TPTP NXF or QMLTP, with the files that it includes.
void read_tptp(const Source& source, Problem& problem, Modalities& modalities,
               const ReadOptions& options, Monitor& monitor);

}  // namespace s5
