#pragma once

#include "base/writer.hpp"
#include "formula/model.hpp"

namespace s5 {

// The model as a Graphviz picture. Without relations every world sees every other, so a frame
// around the worlds takes the place of arrows. Atoms on which all worlds agree are named once,
// above them.
void write_dot(const Model& model, const Formulas& formulas, Writer& out);

}  // namespace s5
