#pragma once

#include "formula/model.hpp"
#include "support/property.hpp"

// The operators for knowledge, with no code of the solver's.
namespace s5::test {

// By their definitions: the worlds in which all roots hold.
std::vector<bool> where_all_hold(const Model& model, const Case& given);

// The same case for `has_kripke_model`. The reduction axioms remove announcements from the inside
// out.
Case reduced(const Case& given);

// How many atoms and modalities it has.
unsigned free_values(const Case& given);

}  // namespace s5::test
