#pragma once

#include <string>
#include <string_view>

#include "formula/formulas.hpp"

namespace s5 {

// Of the atoms below `end`, the one of which the name is most likely a misspelling, or `none`.
Atom nearest_atom(const Formulas& formulas, Atom end, std::string_view name);

// Do two names that are near differ as a slip of the hand does, rather than as muddy_a and muddy_b?
bool is_slip(std::string_view name, std::string_view meant);

// "; did you mean 'wifi'?" for that atom, or nothing if there is none.
std::string suggestion(const Formulas& formulas, Atom atom);

}  // namespace s5
