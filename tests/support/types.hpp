#pragma once

#include <span>

#include "formula/formulas.hpp"
#include "formula/model.hpp"

// The semantics of logics with relations, as plainly as it can be written. It shares no code with
// the solver. A root [*]f makes f global.
namespace s5::test {

// By Pratt's elimination of types. There must be at most 12 atoms and modalities.
bool has_kripke_model(const Formulas& formulas, std::span<const Formula> roots);

// Is the closure of the model's edges a frame of the logic, and do the roots hold in its first
// world?
bool is_kripke_model(const Model& model, const Formulas& formulas, std::span<const Formula> roots);

}  // namespace s5::test
