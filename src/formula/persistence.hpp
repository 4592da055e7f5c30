#pragma once

#include <optional>

#include "base/monitor.hpp"
#include "formula/model.hpp"

// In a model of IPC, an atom that is true in a world is true in all that it sees.
namespace s5 {

struct LostAtom {
  Edge edge;
  Atom atom;
};

// Where a model breaks that rule. Nothing in other logics.
std::optional<LostAtom> find_lost_atom(const Formulas& formulas, const Model& model,
                                       Monitor& monitor);

// Makes each atom false wherever it does not stay true.
Model made_persistent(const Model& model, Monitor& monitor);

}  // namespace s5
