#pragma once

#include "base/monitor.hpp"
#include "formula/model.hpp"
#include "formula/problem.hpp"
#include "text/source.hpp"

namespace s5 {

// Reads a model from our text or JSON output. Atoms that the problem lacks join it, and agents that
// it lacks are left out, each with a warning.
Model read_model(const Source& source, Problem& problem, const Warn& warn, Monitor& monitor);

}  // namespace s5
