#include "search/frames/trail.hpp"

#include <doctest/doctest.h>

#include <algorithm>

#include "base/random.hpp"
#include "support/random_formulas.hpp"

namespace s5::test {
namespace {

using Clause = std::vector<Formula>;

constexpr std::uint32_t variables = 8;
constexpr Formula x1(1);
constexpr Formula x2(2);
constexpr Formula x3(3);
constexpr Formula x4(4);

Trail trail_of(const std::vector<Clause>& clauses, Monitor& monitor) {
  Trail trail(monitor);
  trail.grow(variables + 1);
  for (const Clause& clause : clauses) trail.add(clause);
  return trail;
}

Clause sorted(std::span<const Formula> literals) {
  Clause clause(literals.begin(), literals.end());
  sort_unique(clause);
  return clause;
}

bool has_assignment(const std::vector<Clause>& clauses, std::span<const Formula> assumptions) {
  for (std::uint32_t bits = 0; bits < 2U << variables; bits += 2) {
    const auto holds = [&](Formula f) { return ((bits >> f.index() & 1) != 0) != f.negated(); };
    const auto is_satisfied = [&](const Clause& c) { return std::ranges::any_of(c, holds); };
    if (std::ranges::all_of(assumptions, holds) && std::ranges::all_of(clauses, is_satisfied))
      return true;
  }
  return false;
}

// Clause learning to the end. Each learnt clause must follow from the given ones.
bool complete(Trail& trail, const std::vector<Clause>& clauses, const Clause& assumptions,
              unsigned& conflicts) {
  for (bool consistent = trail.assume(assumptions); consistent || trail.level() > 1;
       consistent = trail.propagate()) {
    if (!consistent) {
      Clause denial = sorted(trail.learn());
      for (Formula& literal : denial) literal = ~literal;
      REQUIRE_FALSE(has_assignment(clauses, denial));
      ++conflicts;
      continue;
    }
    std::uint32_t open = 1;
    while (open <= variables && (trail.is_true(Formula(open)) || trail.is_true(~Formula(open))))
      ++open;
    if (open > variables) return true;
    trail.decide(Formula(open));
  }
  return false;
}

}  // namespace

TEST_CASE("a trail propagates its assumptions, and forgets them at the next call") {
  Monitor monitor;
  Trail trail = trail_of({{~x1, x2}, {~x1, ~x2, x3}, {x4}}, monitor);
  REQUIRE(trail.assume(Clause{x1}));
  CHECK((trail.level() == 1 && trail.is_true(x2) && trail.is_true(x3) && trail.is_true(x4)));
  REQUIRE(trail.assume({}));
  CHECK((!trail.is_true(x1) && !trail.is_true(x3) && trail.is_true(x4)));
}

TEST_CASE("a conflict teaches the first unique implication point, and jumps over idle decisions") {
  Monitor monitor;
  const Formula idle(5);
  const Formula last(6);
  Trail trail = trail_of({{~last, x2}, {~x1, ~x2, x3}, {~x1, ~x2, ~x3}}, monitor);
  REQUIRE(trail.assume({}));
  for (const Formula decision : {x1, idle}) {
    trail.decide(decision);
    REQUIRE(trail.propagate());
  }
  trail.decide(last);
  REQUIRE_FALSE(trail.propagate());
  CHECK(sorted(trail.learn()) == Clause{~x1, ~x2});
  REQUIRE(trail.propagate());
  CHECK((trail.level() == 2 && trail.is_true(~last) && !trail.is_true(idle)));
}

TEST_CASE("the final conflict names just the assumptions behind it") {
  Monitor monitor;
  Trail trail = trail_of({{~x1, x2}, {~x2, ~x3}}, monitor);
  REQUIRE_FALSE(trail.assume(Clause{x4, x1, x3}));
  CHECK(sorted(trail.analyse_final()) == Clause{x1, x3});
  REQUIRE_FALSE(trail.assume(Clause{x1, x4, ~x4}));
  CHECK(sorted(trail.analyse_final()) == Clause{x4, ~x4});
  trail.add(Clause{x1});
  trail.add(Clause{x3});
  REQUIRE_FALSE(trail.assume(Clause{x4}));
  CHECK(trail.analyse_final().empty());
}

TEST_CASE("a trail agrees with truth tables, as clauses come and assumptions change") {
  unsigned conflicts = 0;
  for (unsigned seed = 0; seed < case_count(60); ++seed) {
    CAPTURE(seed);
    Random random(seed);
    const auto draw = [&](std::size_t size) {
      Clause literals;
      while (literals.size() < size) {
        const std::uint32_t code = 2 + random.below(2 * variables);
        literals.emplace_back(code / 2, code % 2 == 1);
      }
      return literals;
    };
    Monitor monitor;
    monitor.tuning["longest_watched"] = 2 + seed % 4;
    Trail trail = trail_of({}, monitor);
    std::vector<Clause> clauses;
    while (clauses.size() < 50) {
      for (int i = 0; i < 5; ++i) trail.add(clauses.emplace_back(draw(3 + random.below(2))));
      const Clause assumptions = draw(random.below(3));
      const bool satisfiable = complete(trail, clauses, assumptions, conflicts);
      REQUIRE_EQ(satisfiable, has_assignment(clauses, assumptions));
      if (satisfiable) continue;
      const Clause core = sorted(trail.analyse_final());
      REQUIRE(std::ranges::includes(sorted(assumptions), core));
      REQUIRE_FALSE(has_assignment(clauses, core));
    }
  }
  CHECK_GT(conflicts, 60);
}

}  // namespace s5::test
