#pragma once

#include <map>
#include <string>

#include "base/monitor.hpp"
#include "formula/formulas.hpp"

// General signs that an operator of some other notation was read as part of an atom. They need no
// list of letters.
namespace s5 {

// By an atom's name, what is to be said about it.
using Doubts = std::map<std::string, std::string, std::less<>>;

// Each leaves the doubts that there are.

// As Gq beside q or Hq.
void doubt_prefixed_letters(const Formulas& formulas, Doubts& doubts, Monitor& monitor);
// As Sure(rain) beside rain.
void doubt_atoms_as_arguments(const Formulas& formulas, Doubts& doubts, Monitor& monitor);
// For a problem whose logic was chosen: if it has no modality, each atom that could hide one.
void doubt_lost_modalities(const Formulas& formulas, Doubts& doubts, Monitor& monitor);

}  // namespace s5
