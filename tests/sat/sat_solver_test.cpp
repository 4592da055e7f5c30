#include "sat/sat_solver.hpp"

#include <doctest/doctest.h>

#include <array>
#include <vector>

#include "base/error.hpp"
#include "base/limits.hpp"

namespace s5::test {
namespace {

// If it `shares`, the first pigeon's variables are those of the first hole.
void add_pigeonhole(SatSolver& sat, unsigned holes, bool shares = false) {
  const std::uint32_t first = sat.new_variables((holes + 1) * holes).index();
  const auto sits = [&](unsigned pigeon, unsigned hole) {
    if (shares && pigeon == 0) std::swap(pigeon, hole);
    return Lit(first + pigeon * holes + hole);
  };
  for (unsigned pigeon = 0; pigeon <= holes; ++pigeon) {
    std::vector<Lit> somewhere;
    for (unsigned hole = 0; hole < holes; ++hole) {
      somewhere.push_back(sits(pigeon, hole));
      for (unsigned other = 0; other < pigeon; ++other)
        sat.add({~sits(pigeon, hole), ~sits(other, hole)});
    }
    sat.add(somewhere);
  }
}

}  // namespace

TEST_CASE("counting sees a pigeonhole whose rows share variables") {
  Monitor monitor;
  SatSolver sat({}, monitor);
  add_pigeonhole(sat, 25, true);
  CHECK(sat.solve({}, 20'000) == Verdict::Unsatisfiable);
}

TEST_CASE("constants may stand in clauses and assumptions") {
  Monitor monitor;
  SatSolver sat({}, monitor);
  const Lit p = sat.new_variable();
  sat.add({true_lit, ~p});
  sat.add({false_lit, p});
  REQUIRE(sat.solve(std::array{true_lit}) == Verdict::Satisfiable);
  CHECK(sat.value(p));
  CHECK_FALSE(sat.value(~p));
  CHECK(sat.value(true_lit));

  REQUIRE(sat.solve(std::array{p, false_lit}) == Verdict::Unsatisfiable);
  CHECK(sat.failed(false_lit));
  CHECK_FALSE(sat.failed(p));
  REQUIRE(sat.solve(std::array{~p}) == Verdict::Unsatisfiable);
  CHECK(sat.failed(~p));
}

TEST_CASE("a conflict limit and a stop each end one call only") {
  std::size_t stop_at = SIZE_MAX;
  Monitor* self = nullptr;
  Monitor monitor([&] { return self->statistics.effort.conflicts >= stop_at; });
  self = &monitor;
  SatSolver sat({}, monitor);
  add_pigeonhole(sat, 7);
  CHECK(sat.solve({}, 10) == Verdict::Unknown);
  stop_at = 100;
  CHECK_THROWS_AS(sat.solve({}), Stopped);
  stop_at = SIZE_MAX;
  CHECK(sat.solve({}) == Verdict::Unsatisfiable);
}

TEST_CASE("a CNF past the limit is refused before it is allocated") {
  Monitor monitor;
  SatSolver sat({}, monitor);
  CHECK_THROWS_AS(sat.new_variables(limits::cnf_variables + 1), Error);
}

}  // namespace s5::test
