#pragma once

#include <span>

#include "formula/formulas.hpp"
#include "formula/model.hpp"

// IPC, with no code of the solver's and no translation. A negated root is one that fails.
namespace s5::test {

// By Dyckhoff's contraction-free sequent calculus.
bool is_provable(const Formulas& formulas, std::span<const Formula> premises, Formula goal);

// Do the atoms persist, and does the first world force just the roots that are not negated?
bool is_forcing_model(const Model& model, const Formulas& formulas, std::span<const Formula> roots);

}  // namespace s5::test
