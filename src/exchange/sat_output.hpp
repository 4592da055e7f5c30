#pragma once

#include <cstdint>
#include <vector>

#include "base/monitor.hpp"
#include "text/source.hpp"

namespace s5 {

// What a SAT solver said about a CNF.
struct SatOutput {
  enum class Claim : std::uint8_t { Satisfiable, Unsatisfiable, Unknown };

  Claim claim = Claim::Unknown;
  std::vector<std::int8_t> values;  // By variable, from 1: 1, -1, or 0 if it was not given.
};

// Reads the format of the SAT competition, or a MiniSat result file.
SatOutput read_sat_output(const Source& source, std::uint32_t variables, Monitor& monitor);

}  // namespace s5
