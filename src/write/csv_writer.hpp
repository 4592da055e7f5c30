#pragma once

#include "base/writer.hpp"
#include "formula/model.hpp"

namespace s5 {

// A row of the atoms' names, and then a row of ones and zeros for each world.
void write_csv(const Model& model, const Formulas& formulas, Writer& out);

}  // namespace s5
