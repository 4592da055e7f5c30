// A call that is made for each formula must not cost as much as all of them. Such a call makes a
// table for the whole store, so allocated bytes show it, and unlike time they do not vary.

#include <doctest/doctest.h>

#include <functional>
#include <s5sat/s5sat.hpp>

#include "s5sat/allocations.hpp"

namespace s5sat::test {
namespace {

// A solver with many small formulas.
struct Rules {
  Rules(const char* logic, std::size_t count) : solver(logic) {
    for (std::size_t i = 0; i < count; ++i) {
      const std::string n = std::to_string(i);
      formulas.push_back(solver.parse("<>(p" + n + " & ~q" + n + ") & (p" + n + " -> q" + n + ")"));
      solver.add(formulas.back());
    }
  }

  Solver solver;
  std::vector<Formula> formulas;
};

void check_growth(const char* logic, const std::function<void(Rules&)>& work) {
  const auto bytes_for = [&](std::size_t count) {
    Rules rules(logic, count);
    REQUIRE(rules.solver.solve() == Result::Satisfiable);
    const std::size_t before = allocated_bytes();
    work(rules);
    return allocated_bytes() - before;
  };
  CAPTURE(std::string(logic));
  CHECK(bytes_for(2000) <= 20 * bytes_for(200));
}

TEST_CASE("an explanation grows with the number of formulas") {
  for (const char* logic : {"s5", "k"}) {
    check_growth(logic, [](Rules& rules) {
      CHECK(rules.solver.ask({.explanation = true}).explanation.starts_with("All the formulas"));
      const Answer answer = rules.solver.ask({.explanation = true}, {rules.solver.parse("[]~p7")});
      CHECK(answer.explanation.find("formula 8: <>(p7 & ~q7)") != std::string::npos);
    });
  }
}

TEST_CASE("so does copying, printing or parsing each") {
  check_growth("s5", [](Rules& rules) {
    Solver other;
    for (const Formula& formula : rules.formulas) other.add(other.copy(formula));
  });
  check_growth("s5", [](Rules& rules) {
    for (const Formula& formula : rules.formulas)
      CHECK(rules.solver.parse(plain_text(formula)) == formula);
  });
}

TEST_CASE("so does evaluating each") {
  for (const char* logic : {"s5", "k", "s4", "kd45"}) {
    check_growth(logic, [](Rules& rules) {
      for (const Formula& formula : rules.formulas) CHECK(rules.solver.holds(formula));
    });
  }
}

}  // namespace
}  // namespace s5sat::test
