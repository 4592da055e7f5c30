#include "search/frames/trail.hpp"

#include <doctest/doctest.h>

#include <algorithm>

#include "base/random.hpp"
#include "support/random_formulas.hpp"

namespace s5::test {
namespace {

using Clause = std::vector<Term>;

constexpr std::uint32_t variables = 8;
constexpr Term x1(1);
constexpr Term x2(2);
constexpr Term x3(3);
constexpr Term x4(4);

Trail trail_of(const std::vector<Clause>& clauses, Monitor& monitor) {
  Trail trail(monitor);
  trail.grow(variables + 1);
  for (const Clause& clause : clauses) trail.add(clause);
  return trail;
}

// Starts anew at level 1.
bool assume(Trail& trail, const Clause& literals) {
  trail.restart();
  trail.assume(literals);
  return trail.propagate();
}

Clause sorted(std::span<const Term> literals) {
  Clause clause(literals.begin(), literals.end());
  sort_unique(clause);
  return clause;
}

bool has_assignment(const std::vector<Clause>& clauses, std::span<const Term> assumptions) {
  for (std::uint32_t bits = 0; bits < 2U << variables; bits += 2) {
    const auto holds = [&](Term f) { return ((bits >> f.index() & 1) != 0) != f.negated(); };
    const auto is_satisfied = [&](const Clause& c) { return std::ranges::any_of(c, holds); };
    if (std::ranges::all_of(assumptions, holds) && std::ranges::all_of(clauses, is_satisfied))
      return true;
  }
  return false;
}

// Clause learning to the end. Each learnt clause must follow from the given ones.
bool complete(Trail& trail, const std::vector<Clause>& clauses, const Clause& assumptions,
              unsigned& conflicts) {
  for (bool consistent = assume(trail, assumptions); consistent || trail.conflict_level() > 1;
       consistent = trail.propagate()) {
    if (!consistent) {
      Clause denial = sorted(trail.learn(1));
      for (Term& literal : denial) literal = ~literal;
      REQUIRE_FALSE(has_assignment(clauses, denial));
      ++conflicts;
      continue;
    }
    std::uint32_t open = 1;
    while (open <= variables && (trail.is_true(Term(open)) || trail.is_true(~Term(open)))) ++open;
    if (open > variables) return true;
    trail.decide(Term(open));
  }
  return false;
}

}  // namespace

TEST_CASE("a trail propagates its assumptions, and forgets them at the next call") {
  Monitor monitor;
  Trail trail = trail_of({{~x1, x2}, {~x1, ~x2, x3}, {x4}}, monitor);
  REQUIRE(assume(trail, Clause{x1}));
  CHECK((trail.level() == 1 && trail.is_true(x2) && trail.is_true(x3) && trail.is_true(x4)));
  REQUIRE(assume(trail, {}));
  CHECK((!trail.is_true(x1) && !trail.is_true(x3) && trail.is_true(x4)));
}

TEST_CASE("a conflict teaches the first unique implication point, and jumps over idle decisions") {
  Monitor monitor;
  const Term idle(5);
  const Term last(6);
  Trail trail = trail_of({{~last, x2}, {~x1, ~x2, x3}, {~x1, ~x2, ~x3}}, monitor);
  REQUIRE(assume(trail, {}));
  for (const Term decision : {x1, idle}) {
    trail.decide(decision);
    REQUIRE(trail.propagate());
  }
  trail.decide(last);
  REQUIRE_FALSE(trail.propagate());
  CHECK(sorted(trail.learn(1)) == Clause{~x1, ~x2});
  REQUIRE(trail.propagate());
  CHECK((trail.level() == 2 && trail.is_true(~last) && !trail.is_true(idle)));
}

TEST_CASE("a dormant clause does nothing until it has had a part in a conflict") {
  Monitor monitor;
  Trail trail = trail_of({{~x3, x4}, {~x3, ~x4, ~x1}}, monitor);
  const std::uint32_t dormant = trail.add_dormant(Clause{~x1, ~x2, x3});
  REQUIRE(assume(trail, {x1}));
  trail.decide(x2);
  REQUIRE(trail.propagate());
  CHECK_FALSE(trail.is_true(x3));
  trail.decide(~x3);
  trail.imply(x3, dormant);
  REQUIRE_EQ(trail.conflict_level(), 3);
  CHECK(sorted(trail.learn(1)) == Clause{~x1, ~x2, x3});
  REQUIRE_FALSE(assume(trail, {x1, x2}));
  CHECK(sorted(trail.analyse_final()) == Clause{x1, x2});
}

TEST_CASE("the final conflict names just the assumptions behind it") {
  Monitor monitor;
  Trail trail = trail_of({{~x1, x2}, {~x2, ~x3}}, monitor);
  REQUIRE_FALSE(assume(trail, Clause{x4, x1, x3}));
  CHECK(sorted(trail.analyse_final()) == Clause{x1, x3});
  REQUIRE_FALSE(assume(trail, Clause{x1, x4, ~x4}));
  CHECK(sorted(trail.analyse_final()) == Clause{x4, ~x4});
  trail.add(Clause{x1});
  trail.add(Clause{x3});
  REQUIRE_FALSE(assume(trail, Clause{x4}));
  CHECK(trail.analyse_final().empty());
}

TEST_CASE("a trail agrees with truth tables, as clauses come and assumptions change") {
  unsigned conflicts = 0;
  unsigned dropped = 0;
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
    monitor.tuning["learnt_clauses"] = seed % 4;
    Trail trail = trail_of({}, monitor);
    std::vector<Clause> clauses;
    while (clauses.size() < 50) {
      for (int i = 0; i < 5; ++i) trail.add(clauses.emplace_back(draw(3 + random.below(2))));
      trail.restart();
      trail.reduce([&](std::span<const Term> /*clause*/) { ++dropped; });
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
  CHECK_GT(dropped, 0);
}

}  // namespace s5::test
