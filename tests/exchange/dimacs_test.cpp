#include "exchange/dimacs.hpp"

#include <doctest/doctest.h>

#include "support/brute_force.hpp"
#include "support/dimacs.hpp"
#include "support/property.hpp"
#include "support/random_formulas.hpp"

namespace s5::test {
TEST_CASE("a CNF goes out as text, and its solution comes back as a model") {
  for (unsigned seed = 0; seed < case_count(300); ++seed) {
    require_property(random_case(seed, 3), seed, [&](const Case& given) -> std::string {
      const bool relations = seed % 4 == 0;
      const EncodingOptions options = {
          Encoding::Reach, {relations, relations, relations}, seed % 3 == 0};
      Monitor monitor;
      Writer out;
      Dimacs(given.formulas, given.roots, true, options, monitor).write(out);
      const SatOutput output = solve_dimacs(out.text());
      if (output.claim == SatOutput::Claim::Unsatisfiable) {
        return is_satisfiable(given.formulas, given.roots) ? "wrongly unsatisfiable" : "";
      }
      const Model model =
          Dimacs(given.formulas, given.roots, true, options, monitor).decode(output, "");
      return satisfies(model, given.formulas, given.roots) ? "" : "wrong model";
    });
  }
}

}  // namespace s5::test
