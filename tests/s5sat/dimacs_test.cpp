#include <doctest/doctest.h>

#include <sstream>

#include "s5sat/mirror.hpp"
#include "support/dimacs.hpp"
#include "support/random_formulas.hpp"

namespace s5::test {
namespace {

std::string dimacs_of(const s5sat::Solver& solver) {
  std::ostringstream stream;
  solver.write_dimacs(stream);
  return stream.str();
}

bool is_satisfiable_cnf(const std::string& text) {
  return solve_dimacs(text).claim == SatOutput::Claim::Satisfiable;
}

TEST_CASE("the CNF is satisfiable exactly if what was added is") {
  for (std::uint32_t seed = 0; seed < case_count(300); ++seed) {
    CAPTURE(seed);
    s5sat::Solver solver;
    Mirror mirror(solver);
    const std::vector<Formula> roots = RandomFormulas(mirror.formulas, seed, 3).problem();
    for (const Formula root : roots) solver.add(mirror(root));
    CHECK(is_satisfiable_cnf(dimacs_of(solver)) == is_satisfiable(mirror.formulas, roots));
  }
}

TEST_CASE("the CNF names the atoms, leaves out assumptions, and keeps the last answer") {
  s5sat::Solver solver;
  CHECK(is_satisfiable_cnf(dimacs_of(solver)));
  solver.add(solver.parse("rain | <>snow"));
  REQUIRE(solver.solve({solver.parse("[]~(rain | snow)")}) == s5sat::Result::Unsatisfiable);
  const std::string text = dimacs_of(solver);
  CHECK(text.find("rain in w0") != std::string::npos);
  CHECK(is_satisfiable_cnf(text));
  CHECK(solver.failed_assumptions().size() == 1);
}

TEST_CASE("a stream that fails is an error") {
  std::ostream broken(nullptr);
  CHECK_THROWS_AS(s5sat::Solver().write_dimacs(broken), s5sat::Error);
}

}  // namespace
}  // namespace s5::test
