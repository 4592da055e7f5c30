#include <doctest/doctest.h>

#include "explain/words/derivation.hpp"
#include "support/brute_force.hpp"
#include "support/property.hpp"
#include "support/random_formulas.hpp"

namespace s5::test {
namespace {

// Within its world, a step follows from the steps that it cites.
std::string flaw_in(const std::vector<Step>& steps, const Formulas& formulas) {
  for (const Step& step : steps) {
    if (step.kind == Step::Kind::Given || step.kind == Step::Kind::Supposed ||
        step.kind == Step::Kind::Refuted)
      continue;
    Formulas scratch = formulas;
    Formula claim = step.kind >= Step::Kind::Clash ? falsum : step.formula;
    if (step.kind == Step::Kind::Witness) claim = scratch.modal(Kind::Diamond, claim);
    std::vector<Formula> denial = {~claim};
    for (const std::uint32_t id : step.from) {
      if (steps[id].world != step.world && !is_modal(formulas[steps[id].formula].kind))
        return "a step cites another world";
      denial.push_back(steps[id].formula);
    }
    if (is_satisfiable(scratch, denial)) return "a step does not follow";
  }
  return steps.back().kind >= Step::Kind::Clash && steps.back().depth == 0
             ? ""
             : "it ends in no contradiction";
}

TEST_CASE("just the unsatisfiable formulas have an argument, and each of its steps follows") {
  unsigned explained = 0;
  unsigned too_long = 0;
  for (std::uint32_t seed = 0; seed < case_count(300); ++seed) {
    require_property(random_case(seed, 2), seed, [&](const Case& given) -> std::string {
      Monitor monitor;
      const std::optional<std::vector<Step>> steps =
          derive_contradiction(Lowering(given.formulas, monitor), given.roots, monitor);
      if (is_satisfiable(given.formulas, given.roots)) return steps ? "it is satisfiable" : "";
      ++(steps ? explained : too_long);
      return steps ? flaw_in(*steps, given.formulas) : "";
    });
  }
  CHECK_GT(explained, 100);
  CHECK_LT(too_long, explained / 50);
}

}  // namespace
}  // namespace s5::test
