#pragma once

#include "base/writer.hpp"
#include "formula/model.hpp"

namespace s5 {

// The `v` lines: a world each, with its true atoms, and then the edges from each.
void write_model(const Model& model, const Formulas& formulas, Writer& out);

}  // namespace s5
