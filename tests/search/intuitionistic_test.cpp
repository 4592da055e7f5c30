// IPC against a sequent prover. S5SAT_TEST_SCALE makes the run longer.

#include <doctest/doctest.h>

#include <array>

#include "explain/words/derivation.hpp"
#include "formula/evaluator.hpp"
#include "formula/persistence.hpp"
#include "lower/lowering.hpp"
#include "solve/inquiry.hpp"
#include "support/property.hpp"
#include "support/random_formulas.hpp"
#include "support/random_tuning.hpp"
#include "support/sequents.hpp"
#include "verify/verify.hpp"

namespace s5::test {
namespace {

// Some premises, and then a goal that is to fail.
Case random_sequent(std::uint32_t seed) {
  Case made;
  Formulas& formulas = made.formulas;
  formulas.set_logics(Logics::intuitionistic());
  RandomFormulas random(formulas, seed, 2 + seed % 3);
  std::vector<Formula> stock;
  for (Atom atom = 0; atom < formulas.atom_count(); ++atom)
    stock.push_back(formulas.formula_of(atom));
  const auto any = [&] {
    return random.one_in(40) ? verum.negated_if(random.one_in(2))
                             : stock[random.below(stock.size())];
  };
  constexpr std::array kinds = {Kind::And,     Kind::Or,      Kind::Or, Kind::Implies,
                                Kind::Implies, Kind::Implies, Kind::Iff};
  for (unsigned count = 3 + random.below(12); count > 0; --count) {
    const Formula left = random.one_in(2) ? stock.back() : any();
    const Kind kind = kinds[random.below(kinds.size())];
    stock.push_back(random.one_in(5) ? formulas.negation(left)
                                     : formulas.binary(kind, left, any()));
  }
  for (unsigned count = random.below(4); count > 0; --count)
    made.roots.push_back(stock[std::max(random.below(stock.size()), random.below(stock.size()))]);
  made.roots.push_back(~(random.one_in(3) ? any() : stock.back()));
  return made;
}

bool is_consistent(const Formulas& formulas, std::span<const Formula> roots) {
  const bool has_goal = !roots.empty() && roots.back().negated();
  return !is_provable(formulas, roots.first(roots.size() - (has_goal ? 1 : 0)),
                      has_goal ? ~roots.back() : falsum);
}

}  // namespace

TEST_CASE("IPC agrees with a sequent prover") {
  Monitor monitor;
  unsigned valid = 0;
  unsigned only_classical = 0;
  const unsigned count = case_count(4000);
  for (unsigned seed = 0; seed < count; ++seed) {
    require_property(random_sequent(seed), seed, [&](const Case& given) -> std::string {
      const bool expected = is_consistent(given.formulas, given.roots);
      valid += expected ? 0 : 1;
      for (const std::string& settings :
           {std::string(), random_settings(seed),
            std::string("first_round_steps=100,first_round_per_term=0,merging_share=0,narrow_share="
                        "0,plain_share=1")}) {
        monitor.tuning = Tuning(settings);
        Writer proof;
        Engine engine(given.formulas, {}, monitor);
        for (const Formula root : given.roots) engine.add(root);
        engine.prove_to(proof);
        if (engine.solve() != expected) return "a wrong answer with " + settings;
        if (expected && !is_forcing_model(engine.model(), given.formulas, given.roots))
          return "a wrong model";
        if (!expected && verify::check_proof(given.formulas, given.roots, proof.text(), monitor))
          return "a wrong proof";
        if (Engine(given.formulas, {}, monitor).solve(given.roots) != expected)
          return "a wrong answer under assumptions";
      }
      Formulas classical = given.formulas;
      classical.set_logics({});
      only_classical += expected && !Engine(classical, {}, monitor).solve(given.roots) ? 1 : 0;
      return "";
    });
  }
  CHECK((valid > count / 5 && valid < count * 4 / 5));
  CHECK_GT(only_classical, count / 50);
}

TEST_CASE("in IPC, cores are minimal, and only contradictions are derived") {
  Monitor monitor;
  unsigned valid = 0;
  unsigned derived = 0;
  for (unsigned seed = 0; seed < case_count(600); ++seed) {
    require_property(random_sequent(seed), seed, [&](const Case& given) {
      Inquiry inquiry(given.formulas, {}, monitor);
      for (const Formula root : given.roots) inquiry.add(root);
      Findings found;
      inquiry.answer({}, {.core = true}, found);
      Lowering lowering(given.formulas, monitor);
      const bool argued = (found.core || seed % 16 == 0) &&
                          derive_contradiction(lowering, lowering.lower(given.roots), monitor);
      if (!found.core) return argued ? "an argument against a model" : "";
      ++valid;
      derived += argued ? 1 : 0;
      // The last round leaves nothing out.
      for (std::size_t out = 0; out <= found.core->size(); ++out) {
        std::vector<Formula> rest;
        for (std::size_t i = 0; i < found.core->size(); ++i) {
          if (i != out) rest.push_back(given.roots[(*found.core)[i]]);
        }
        if (is_consistent(given.formulas, rest) != (out < found.core->size()))
          return "a wrong core";
      }
      return "";
    });
  }
  CHECK_GT(derived, valid * 9 / 10);
}

TEST_CASE("the evaluator of IPC agrees with the forcing relation, on any edges and atoms") {
  Monitor monitor;
  unsigned mended = 0;
  const unsigned count = case_count(2000);
  for (unsigned seed = 0; seed < count; ++seed) {
    Case given = random_sequent(seed);
    RandomFormulas random(given.formulas, seed, 2);
    const unsigned size = 1 + random.below(6);
    std::vector<Edge> edges(random.below(2 * size));
    for (Edge& edge : edges) edge = {0, random.below(size), random.below(size)};
    Model model({1});
    model.relate(edges);
    const std::array<std::vector<Atom>, 4> valuations = {{{}, {0}, {1}, {0, 1}}};
    while (model.size() < size) model.add_world(valuations[random.below(4)]);
    const bool persists = !find_lost_atom(given.formulas, model, monitor);
    REQUIRE_EQ(persists, is_forcing_model(model, given.formulas, {}));
    mended += persists ? 0 : 1;
    model = made_persistent(model, monitor);
    REQUIRE(is_forcing_model(model, given.formulas, {}));
    for (const char* settings : {"pointwise_share=0", "pointwise_share=1000000"}) {
      monitor.tuning = Tuning(settings);
      REQUIRE_EQ(!first_false(given.formulas, given.roots, model, monitor),
                 is_forcing_model(model, given.formulas, given.roots));
    }
  }
  CHECK_GT(mended, count / 5);
}

}  // namespace s5::test
