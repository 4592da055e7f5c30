#pragma once

#include <cstdint>
#include <random>
#include <vector>

#include "formula/formulas.hpp"

namespace s5::test {

// The number of cases of a property test: `quick`, times S5SAT_TEST_SCALE if that is set.
unsigned case_count(unsigned quick);

// Seeded random formulas over the atoms p1, p2, ... The same seed gives the same on all systems.
class RandomFormulas {
 public:
  RandomFormulas(Formulas& formulas, std::uint32_t seed, unsigned atoms);

  unsigned below(unsigned bound) { return random_() % bound; }
  bool one_in(unsigned n) { return below(n) == 0; }

  Formula literal();
  // A box of a disjunction, or a diamond of a conjunction, of `width` literals.
  Formula box(unsigned width);
  Formula diamond(unsigned width);

  // All connectives and constants, with shared subformulas.
  Formula nested(unsigned size);
  // A few boxes, diamonds and literals. Many of these over few atoms are modally hard.
  Formula clause();
  // Alternatives of conjunctions of such clauses, which need names in the normal form.
  Formula alternatives();

  // Formulas to be conjoined, in a style and number that make either answer likely.
  std::vector<Formula> problem();

 private:
  template <class Make>
  Formula join(Kind kind, unsigned count, Make make) {
    Formula all = make();
    while (--count > 0) all = formulas_.binary(kind, all, make());
    return all;
  }

  Formulas& formulas_;
  std::mt19937 random_;
  std::vector<Formula> atoms_;
};

}  // namespace s5::test
