#pragma once

#include "base/writer.hpp"
#include "formula/model.hpp"
#include "formula/problem.hpp"
#include "text/source.hpp"

namespace s5 {

// The `v` lines: a world each, with its true atoms, and then the edges from each.
void write_model(const Model& model, const Formulas& formulas, Writer& out);

// Reads a model from our text or JSON output. Atoms that the problem lacks join it, with a warning.
Model read_model(const Source& source, Problem& problem, const Warn& warn);

}  // namespace s5
