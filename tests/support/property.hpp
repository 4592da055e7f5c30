#pragma once

#include <functional>
#include <string>
#include <vector>

#include "formula/formulas.hpp"

namespace s5::test {

// Formulas to be conjoined.
struct Case {
  Formulas formulas;
  std::vector<Formula> roots;
};

// Returns what is wrong, or nothing. An exception counts as a failure too.
using Property = std::function<std::string(const Case&)>;

// A seeded problem of `RandomFormulas` over so many atoms.
Case random_case(std::uint32_t seed, unsigned atoms);

// A smallest case that fails as `failing` does: no root can be dropped from it, and no subformula
// replaced by one of its operands.
Case shrink(Case failing, const Property& property);

// Fails the current test, with the case shrunk, unless the property holds.
void require_property(const Case& given, std::uint32_t seed, const Property& property);

}  // namespace s5::test
