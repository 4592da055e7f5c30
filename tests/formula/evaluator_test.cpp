#include "formula/evaluator.hpp"

#include <doctest/doctest.h>

#include "base/error.hpp"
#include "formula/sparse_evaluator.hpp"
#include "support/brute_force.hpp"
#include "support/random_formulas.hpp"
#include "support/text.hpp"

namespace s5::test {

TEST_CASE("the evaluator agrees with the plain definition") {
  constexpr unsigned atoms = 10;
  unsigned holding = 0;
  const unsigned count = case_count(600);
  for (unsigned seed = 0; seed < count; ++seed) {
    CAPTURE(seed);
    Formulas formulas;
    RandomFormulas random(formulas, seed, atoms);
    const auto some_atoms = [&](unsigned rarity) {
      std::vector<Atom> chosen;
      for (Atom atom = 0; atom < atoms; ++atom) {
        if (random.one_in(rarity * (1 + atom * atom % 7))) chosen.push_back(atom);
      }
      return chosen;
    };
    // Up to several blocks of worlds, in which some atoms vary often and some seldom.
    Model model(some_atoms(1));
    const unsigned rarity = 1 + random.below(3);
    for (unsigned i = 1 + random.below(seed % 2 == 0 ? 4 : 1500); i > 0; --i) {
      model.add_world(some_atoms(rarity));
    }
    for (int i = 0; i < 4; ++i) {
      const Formula inner = i == 0 ? random.diamond(7) : random.nested(1 + random.below(12));
      const std::array root = {i < 2 ? inner : formulas.modal(Kind::Box, inner)};
      Monitor monitor;
      const bool expected = satisfies(model, formulas, root);
      REQUIRE(first_false(formulas, root, model, monitor).has_value() != expected);
      REQUIRE(evaluate_sparsely(formulas, root, model, monitor).front() == expected);
      holding += expected ? 1 : 0;
    }
  }
  CHECK(holding > count);
  CHECK(holding < 3 * count);
}

TEST_CASE("a wrong model is an internal error") {
  Problem problem = parse("p; <>~p");
  const std::vector<Formula> roots = requirements(problem);
  Monitor monitor;
  Model model({0});
  CHECK_THROWS_AS(certify(problem.formulas, roots, model, monitor), InternalError);
  model.add_world({});
  CHECK(first_false(problem.formulas, roots, model, monitor) == 1);
  CHECK_THROWS_AS(certify(problem.formulas, roots, model, monitor), InternalError);
  model.add_world(std::array<Atom, 1>{0});
  CHECK_NOTHROW(certify(problem.formulas, roots, model, monitor));
}

TEST_CASE("equal worlds are one world") {
  Model model({1, 2});
  for (int i = 0; i < 2; ++i) model.add_world(std::array<Atom, 2>{0, 2});
  CHECK(model.size() == 1);
  CHECK(model.true_atoms(0) == std::vector<Atom>{0, 1});
}

TEST_CASE("equal formulas are one node, wherever the first was made") {
  Formulas formulas;
  const Formula p = formulas.atom("p");
  const Formula q = formulas.atom("q");
  const Formula adjacent = formulas.binary(Kind::And, p, q);
  const Formula hashed = formulas.binary(Kind::Or, p, q);
  CHECK(formulas.binary(Kind::And, p, q) == adjacent);
  CHECK(formulas.binary(Kind::Or, p, q) == hashed);
  CHECK(formulas.binary(Kind::Or, p, ~q) != hashed);
  CHECK(formulas.atom("p") == p);
}

}  // namespace s5::test
