#pragma once

#include <span>

#include "formula/formulas.hpp"
#include "formula/model.hpp"

// The semantics of S5, as plainly as it can be written. It shares no code with the solver.
namespace s5::test {

// The fewest worlds in a model of all the roots, or 0 if there is none, by trying every set of
// worlds. There must be at most 4 atoms.
unsigned fewest_worlds(const Formulas& formulas, std::span<const Formula> roots);

inline bool is_satisfiable(const Formulas& formulas, std::span<const Formula> roots) {
  return fewest_worlds(formulas, roots) > 0;
}

// Do all the roots hold in the first world of the model?
bool satisfies(const Model& model, const Formulas& formulas, std::span<const Formula> roots);

}  // namespace s5::test
