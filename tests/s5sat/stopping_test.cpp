#include <doctest/doctest.h>

#include <limits>
#include <thread>

#include "s5sat/mirror.hpp"
#include "support/parity.hpp"

namespace s5sat {
namespace {

using namespace std::chrono_literals;

// A solver with a question that it will never answer, and one that is easy.
struct Stuck {
  Stuck() {
    endless = solver.parse("stuck");
    first = solver.parse("first");
    second = solver.parse("second");
    solver.add_global(
        solver.parse("~(first & second) & (stuck -> " + s5::test::endless_formula() + ")"));
  }

  void check_solves_on() {
    CHECK_THROWS_AS(solver.model(), Error);
    CHECK_THROWS_AS(solver.failed_assumptions(), Error);
    CHECK(solver.solve({first, diamond(second)}) == Result::Satisfiable);
    CHECK(solver.solve({diamond(first & second)}) == Result::Unsatisfiable);
  }

  Solver solver;
  Formula endless, first, second;
};

TEST_CASE_FIXTURE(Stuck, "a time limit stops each solve until it is lifted") {
  solver.set_time_limit(30ms);
  CHECK(solver.solve({endless}) == Result::Unknown);
  CHECK(solver.solve({diamond(endless), ~endless}) == Result::Unknown);
  solver.set_time_limit(0s);
  CHECK(solver.solve() == Result::Unknown);
  solver.set_time_limit(std::nullopt);
  check_solves_on();
}

TEST_CASE("a time limit may be huge, but not negative or no number") {
  using Seconds = std::chrono::duration<double>;
  Solver solver;
  solver.set_time_limit(Seconds(std::numeric_limits<double>::infinity()));
  CHECK_THROWS_AS(solver.set_time_limit(-1ms), Error);
  CHECK_THROWS_AS(solver.set_time_limit(Seconds(std::numeric_limits<double>::quiet_NaN())), Error);
  CHECK(solver.solve() == Result::Satisfiable);
}

TEST_CASE_FIXTURE(Stuck, "another thread interrupts a solve") {
  for (const Formula& question : {endless, diamond(endless) & ~endless}) {
    // The pause only makes it likely that the search is under way. The result is the same without.
    std::thread other([&] {
      std::this_thread::sleep_for(30ms);
      solver.interrupt();
    });
    CHECK(solver.solve({question}) == Result::Unknown);
    other.join();
    check_solves_on();
  }
}

TEST_CASE_FIXTURE(Stuck, "interrupts between calls stop the next solve, and nothing else") {
  solver.interrupt();
  solver.interrupt();
  solver.add(solver.parse("p | q"));
  CHECK(solver.solve() == Result::Unknown);
  check_solves_on();
}

}  // namespace
}  // namespace s5sat
