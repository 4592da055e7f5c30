#include <doctest/doctest.h>

#include "search/engine.hpp"
#include "support/brute_force.hpp"
#include "support/property.hpp"
#include "support/random_formulas.hpp"
#include "support/random_tuning.hpp"
#include "support/text.hpp"

namespace s5::test {
namespace {

struct Outcome {
  bool satisfiable;
  Effort effort;
  std::size_t worlds;
};

Outcome solve(const Formulas& formulas, std::span<const Formula> roots,
              Encoding encoding = Encoding::Lazy, const std::string& settings = "") {
  Monitor monitor;
  monitor.tuning = Tuning(settings);
  Engine engine(formulas, {.clauses = {encoding}}, monitor);
  for (const Formula root : roots) engine.add(root);
  const bool satisfiable = engine.solve();
  return {satisfiable, monitor.statistics.effort, engine.model().size()};
}

Outcome solve(const std::string& text) {
  Problem problem = parse(text);
  return solve(problem.formulas, requirements(problem));
}

// A necessary 3-CNF near the threshold, part of it optional, and diamonds that often clash with it.
std::vector<Formula> tight_theory(Formulas& formulas, std::uint32_t seed) {
  RandomFormulas random(formulas, seed, 30);
  std::vector<Formula> roots;
  const auto either = [&](Formula a, Formula b) {
    roots.push_back(formulas.binary(Kind::Or, a, b));
  };
  for (int i = 0; i < 50; ++i) roots.push_back(random.box(3));
  for (int i = 0; i < 60; ++i) {
    const Formula box = random.box(3);
    either(box, random.box(3));
  }
  for (unsigned i = 5 + random.below(40); i > 0; --i) {
    const Formula diamond = random.diamond(4);
    either(diamond, random.diamond(5));
  }
  return roots;
}

}  // namespace

TEST_CASE("lazy agrees with reach on theories that need every kind of witness search") {
  unsigned satisfiable = 0;
  Effort total;
  const unsigned count = case_count(60);
  for (unsigned seed = 0; seed < count; ++seed) {
    CAPTURE(seed);
    Formulas formulas;
    const std::vector<Formula> roots = tight_theory(formulas, seed);
    const bool expected = solve(formulas, roots, Encoding::Reach).satisfiable;
    satisfiable += expected ? 1 : 0;
    for (const std::string& settings :
         {std::string(), {"repair_conflicts=0"}, random_settings(seed)}) {
      CAPTURE(settings);
      const Outcome lazy = solve(formulas, roots, Encoding::Lazy, settings);
      REQUIRE(lazy.satisfiable == expected);
      total.lemmas += lazy.effort.lemmas;
      total.encoded_worlds += lazy.effort.encoded_worlds;
      total.sat_calls += lazy.effort.sat_calls - lazy.effort.rounds;
    }
  }
  CHECK(satisfiable > count / 10);
  CHECK(satisfiable < count - count / 10);
  CHECK(total.lemmas > 0);
  CHECK(total.encoded_worlds > 0);
  CHECK(total.sat_calls > 0);
}

TEST_CASE("diamonds that the boxes allow get no clauses, and share a world") {
  const Outcome outcome = solve("[](a -> b) & ~a & ~c & ~d & <>a & <>c & <>d");
  CHECK(outcome.satisfiable);
  CHECK(outcome.effort.encoded_worlds == 0);
  CHECK(outcome.effort.lemmas == 0);
  CHECK(outcome.worlds == 2);
}

TEST_CASE("hopeless alternatives do not take a round each") {
  std::string text = "[](a -> b); [](b -> c); false";
  for (int i = 0; i < 500; ++i) {
    if (i % 2 == 0) text += " | <>y" + std::to_string(i);
    text += (i % 2 == 0 ? " & <>(a & ~c & x" : " | <>(a & ~c & x") + std::to_string(i) + ")";
  }
  const Outcome outcome = solve(text);
  CHECK_FALSE(outcome.satisfiable);
  CHECK(outcome.effort.rounds < 20);
}

TEST_CASE("a large and easy theory causes next to no conflicts") {
  std::string text;
  for (int i = 0; i < 500; ++i) {
    const std::string a = "a" + std::to_string(i);
    const std::string b = "b" + std::to_string(i);
    // Whichever of the two is tried as false first, that fails.
    for (const auto& [x, y] : {std::pair("", ""), {"~", ""}, {"", "~"}}) {
      text.append("[](").append(x).append(a).append(" | ").append(y).append(b).append(");");
    }
  }
  const Outcome outcome = solve(text);
  CHECK(outcome.satisfiable);
  CHECK(outcome.effort.conflicts < 10);
}

TEST_CASE("more worlds than the pool's window are all kept") {
  std::string text;
  for (unsigned world = 0; world < 256; ++world) {
    text += "<>(true";
    for (unsigned bit = 0; bit < 8; ++bit) {
      text += ((world >> bit & 1) != 0 ? " & p" : " & ~p") + std::to_string(bit);
    }
    text += ");";
  }
  CHECK(solve(text).worlds == 256);
}

TEST_CASE("a search that is stopped at any point can go on") {
  unsigned all_stops = 0;
  for (unsigned seed = 0; seed < case_count(10); ++seed) {
    CAPTURE(seed);
    Formulas formulas;
    const std::vector<Formula> roots = tight_theory(formulas, seed);
    unsigned allowance = 0;
    Monitor monitor([&] { return allowance == 0 || --allowance == 0; });
    Engine engine(formulas, {}, monitor);
    for (const Formula root : roots) engine.add(root);
    unsigned stops = 0;
    for (bool done = false; !done;) {
      allowance = 1 + stops;
      try {
        REQUIRE(engine.solve() == solve(formulas, roots, Encoding::Reach).satisfiable);
        done = true;
      } catch (const Stopped&) {
        ++stops;
      }
    }
    all_stops += stops;
  }
  CHECK(all_stops > 20);
}

TEST_CASE("a formula that another solver calls unsatisfiable has a model") {
  CHECK(solve("([](p1 | ~p2 | p3) | <>p2) & [](p2 | ~p1) & p1 & <>~p2 & (<>p1 | ~p2) & "
              "[](~p3 | ~p2)")
            .satisfiable);
}

}  // namespace s5::test
