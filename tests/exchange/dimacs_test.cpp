#include "exchange/dimacs.hpp"

#include <doctest/doctest.h>

#include <sstream>

#include "sat/sat_solver.hpp"
#include "support/brute_force.hpp"
#include "support/property.hpp"
#include "support/random_formulas.hpp"
#include "support/text.hpp"
#include "text/load.hpp"

namespace s5::test {
namespace {

// Solves the text of a CNF, and checks its header on the way.
SatOutput solve_text(const std::string& text) {
  std::istringstream in(text.substr(text.find("\np cnf ") + 7));
  std::uint32_t variables = 0;
  std::size_t clauses = 0;
  in >> variables >> clauses;
  Monitor monitor;
  SatSolver sat({}, monitor);
  sat.new_variables(variables);
  std::vector<Lit> clause;
  for (int number = 0; in >> number;) {
    const auto variable = static_cast<std::uint32_t>(std::abs(number));
    if (variable > variables || (number == 0 && clause.empty()))
      throw std::logic_error("bad clause");
    if (number != 0) {
      clause.emplace_back(variable, number < 0);
      continue;
    }
    sat.add(std::exchange(clause, {}));
    --clauses;
  }
  if (clauses != 0) throw std::logic_error("wrong count of clauses");
  if (sat.solve({}) == Verdict::Unsatisfiable) return {SatOutput::Claim::Unsatisfiable, {}};
  SatOutput output = {SatOutput::Claim::Satisfiable, {0}};
  for (std::uint32_t v = 1; v <= variables; ++v)
    output.values.push_back(sat.value(Lit(v)) ? 1 : -1);
  return output;
}

}  // namespace

TEST_CASE("a CNF goes out as text, and its solution comes back as a model") {
  for (unsigned seed = 0; seed < case_count(300); ++seed) {
    require_property(random_case(seed, 3), seed, [&](const Case& given) -> std::string {
      const bool relations = seed % 4 == 0;
      const EncodingOptions options = {
          Encoding::Reach, {relations, relations, relations}, seed % 3 == 0};
      Monitor monitor;
      Writer out;
      Dimacs(given.formulas, given.roots, true, options, monitor).write(out);
      const SatOutput output = solve_text(out.text());
      if (output.claim == SatOutput::Claim::Unsatisfiable) {
        return is_satisfiable(given.formulas, given.roots) ? "wrongly unsatisfiable" : "";
      }
      const Model model =
          Dimacs(given.formulas, given.roots, true, options, monitor).decode(output, "");
      return satisfies(model, given.formulas, given.roots) ? "" : "wrong model";
    });
  }
}

// Users keep such files. If this fails, do not make them again: keep the old numbering readable.
TEST_CASE("stored solutions of CNF format 1 still decode") {
  struct Stored {
    std::string name;
    EncodingOptions options;
    bool simplify = true;
  };
  const std::string folder = S5SAT_SOURCE_DIR "/tests/released/1.0.0/cnf/";
  constexpr Relations all = {true, true, true};
  Monitor monitor;
  Problem problem = parse(load(folder + "problem.s5", {}, monitor).text);
  const std::vector<Formula> required = requirements(problem);
  for (const Stored& stored :
       std::vector<Stored>{{"he", {Encoding::He}},
                           {"full", {Encoding::Full}},
                           {"reach", {Encoding::Reach}},
                           {"reach-all", {Encoding::Reach, all}},
                           {"reach-shared", {Encoding::Reach, {}, true}},
                           {"reach-all-shared", {Encoding::Reach, all, true}},
                           {"reach-unsimplified", {Encoding::Reach}, false}}) {
    CAPTURE(stored.name);
    Dimacs cnf(problem.formulas, required, stored.simplify, stored.options, monitor);
    const Source source = load(folder + stored.name + ".out", {}, monitor);
    const SatOutput output = read_sat_output(source, cnf.variable_count(), monitor);
    CHECK(output.values.back() != 0);
    CHECK(satisfies(cnf.decode(output, stored.name), problem.formulas, required));
  }
}

}  // namespace s5::test
