// Each kind of call runs out of memory, at one allocation after another. The solver must stay
// right.

#include <doctest/doctest.h>

#include <algorithm>
#include <cstdlib>
#include <functional>
#include <s5sat/s5sat.hpp>
#include <sstream>
#include <thread>

#include "s5sat/allocations.hpp"

#ifdef __SANITIZE_ADDRESS__
#include <sanitizer/lsan_interface.h>
#endif

namespace s5sat::test {
namespace {

// A CaDiCaL that has run out of memory is never freed.
struct ExcusedLeaks {
#ifdef __SANITIZE_ADDRESS__
  __lsan::ScopedDisabler disabler;
#endif
};

struct Setting {
  const char* logic;
  const char* agent;  // Beside r1.
};

constexpr Setting plain = {"s5", "r1"};
constexpr Setting beliefs = {"kd45", "bob"};

// Three possibilities, of which no two fit in one world.
struct Scene {
  explicit Scene(Setting setting) : solver(setting.logic) {
    solver.add_global(solver.parse("~(a & b) & ~(a & c) & ~(b & c) & (a -> d | e)"));
    solver.add(solver.parse("<>a & <>b & <>c"));
    solver.add(box_for(setting.agent, solver.parse("[]~e")));
    fits = {solver.parse("<>(b & d) | <>(c & ~d)"), diamond_for(setting.agent, solver.atom("b"))};
    clashes = {solver.atom("idle"), solver.parse("[]~d"), solver.parse("[]~e")};
  }

  void check_model() {
    CHECK(solver.model().size() >= 3);
    CHECK(solver.holds(solver.parse("<>(a & ~b) & [](a -> d | e)")));
    CHECK_FALSE(solver.holds(solver.parse("<>(a & c)")));
  }

  void check_no_answer() const {
    CHECK_THROWS_AS(solver.model(), Error);
    CHECK_THROWS_AS(solver.failed_assumptions(), Error);
  }

  void check_answers() {
    REQUIRE(solver.solve(fits) == Result::Satisfiable);
    check_model();
    REQUIRE(solver.solve(clashes) == Result::Unsatisfiable);
    CHECK(std::ranges::count(solver.failed_assumptions(), clashes[1]) == 1);
  }

  Solver solver;
  std::vector<Formula> fits;
  std::vector<Formula> clashes;
};

using Step = std::function<void(Scene&)>;

void solve(Scene& scene) { REQUIRE(scene.solver.solve() == Result::Satisfiable); }

// Of a long call it tries a sample, which S5SAT_TEST_SCALE=100 makes all.
std::size_t stride_after(std::size_t successes) {
  const char* scale = std::getenv("S5SAT_TEST_SCALE");
  return 1 + successes / (30 * (scale != nullptr ? std::stoul(scale) : 1));
}

// After each failure of `call` comes `check`, and then the solver must answer rightly.
void starve(Setting setting, const Step& prepare, const Step& call, const Step& check) {
  CAPTURE(std::string(setting.logic));
  std::size_t failures = 0;
  for (const bool lasting : {false, true}) {
    bool has_struck = true;
    for (std::size_t n = 0; has_struck; n += stride_after(n)) {
      CAPTURE(lasting);
      CAPTURE(n);
      Scene scene(setting);
      prepare(scene);
      bool has_failed = false;
      {
        const Shortage shortage(n, lasting);
        try {
          call(scene);
        } catch (const std::bad_alloc&) {
          has_failed = true;
        }
        has_struck = shortage.has_struck();
      }
      if (has_failed) check(scene);
      failures += has_failed ? 1 : 0;
      scene.check_answers();
      const Shortage none_left(0, true);
      const Solver last = std::move(scene.solver);
    }
  }
  CHECK(failures > 0);
}

// Enough of them to make every table grow.
Formula build(Solver& solver) {
  Formula all = solver.atom("a");
  for (int i = 0; i < 40; ++i) {
    const Formula atom = solver.atom("an_atom_with_a_long_name_" + std::to_string(i));
    all = iff(implies(atom, solver.atom("b")), all | diamond(~atom)) & box(all);
  }
  return all;
}

TEST_CASE("building formulas may run out of memory") {
  Solver other;
  const Formula original = build(other);
  const std::string text = plain_text(original, 10'000);
  const Step check = [&](Scene& scene) {
    scene.check_model();
    const Formula built = build(scene.solver);
    CHECK(plain_text(built, 10'000) == text);
    CHECK(scene.solver.copy(original) == built);
  };
  starve(
      plain, solve, [](Scene& scene) { build(scene.solver); }, check);
  starve(
      plain, solve, [&](Scene& scene) { scene.solver.copy(original); }, check);
  starve(
      plain, solve, [](Scene& scene) { scene.solver.parse("[](x -> y); <>Bot; z"); }, check);
}

TEST_CASE("naming agents may run out of memory") {
  const auto name = [](int i) { return "an_agent_with_a_long_name_" + std::to_string(i); };
  starve(
      beliefs, solve,
      [&](Scene& scene) {
        for (int i = 0; i < 40; ++i) box_for(name(i), scene.solver.atom("a"));
      },
      [&](Scene& scene) {
        scene.check_model();
        for (int i = 40; i-- > 0;)
          CHECK(plain_text(box_for(name(i), scene.solver.atom("a"))) == "[" + name(i) + "]a");
      });
}

TEST_CASE("a problem is added whole or not at all") {
  const char* text = "x; y; z; [*]w; <>v; u |- t";
  for (const Setting setting : {plain, beliefs}) {
    starve(
        setting, solve, [&](Scene& scene) { scene.solver.add_problem(Problem::from_text(text)); },
        [&](Scene& scene) {
          scene.check_model();
          CHECK(scene.solver.solve({scene.solver.parse("~x & ~y & ~w & t")}) ==
                Result::Satisfiable);
          scene.solver.add_problem(Problem::from_text(text));
          CHECK(scene.solver.solve({scene.solver.parse("~x | ~u | t")}) == Result::Unsatisfiable);
        });
  }
}

TEST_CASE("solve may run out of memory, with or without what it has learnt") {
  [[maybe_unused]] const ExcusedLeaks excused;
  const Step add_more = [](Scene& scene) {
    solve(scene);
    scene.solver.add_global(scene.solver.parse("d -> <>f"));
  };
  for (const Setting setting : {plain, beliefs}) {
    for (const Step& prepare : {Step([](Scene&) {}), Step(solve), add_more}) {
      for (const auto assumptions : {&Scene::fits, &Scene::clashes}) {
        starve(
            setting, prepare, [&](Scene& scene) { scene.solver.solve(scene.*assumptions); },
            &Scene::check_no_answer);
      }
    }
  }
}

TEST_CASE("ask may run out of memory") {
  [[maybe_unused]] const ExcusedLeaks excused;
  const auto starve_ask = [](Setting setting, Wishes wishes, auto assumptions) {
    starve(
        setting, solve, [&](Scene& scene) { scene.solver.ask(wishes, scene.*assumptions); },
        &Scene::check_no_answer);
  };
  starve_ask(plain, {.smallest_model = true}, &Scene::fits);
  starve(
      plain, solve, [](Scene& scene) { scene.solver.pairwise(); }, &Scene::check_no_answer);
  for (const Setting setting : {plain, beliefs}) {
    starve_ask(setting, {.core = true}, &Scene::clashes);
    starve_ask(setting, {.proof = true}, &Scene::clashes);
    starve_ask(setting, {.explanation = true}, &Scene::clashes);
    starve_ask(setting, {.explanation = true}, &Scene::fits);
  }
}

TEST_CASE("a call that only reads may run out of memory, and the answer stays") {
  for (const Setting setting : {plain, beliefs}) {
    Scene first(setting);
    const std::string proof = first.solver.ask({.proof = true}, first.clashes).proof;
    starve(
        setting, solve, [&](Scene& scene) { scene.solver.verify(proof, scene.clashes); },
        [&](Scene& scene) {
          CHECK(scene.solver.verify(proof, scene.clashes).verified == true);
          scene.check_model();
        });
    starve(
        setting, solve,
        [](Scene& scene) {
          scene.solver.holds(scene.fits[0]);
          scene.solver.model();
          scene.solver.edges();
        },
        &Scene::check_model);
  }
  starve(
      plain, solve,
      [](Scene& scene) {
        std::ostringstream cnf;
        cnf.exceptions(std::ios::badbit);
        scene.solver.write_dimacs(cnf);
      },
      &Scene::check_model);
}

TEST_CASE("a solver that ran out of memory in another thread answers in this one") {
  Scene scene(plain);
  std::size_t failures = 0;
  std::thread([&] {
    [[maybe_unused]] const ExcusedLeaks excused;
    for (std::size_t n = 0; n < 100; ++n) {
      try {
        const Shortage shortage(n, true);
        scene.solver.solve(scene.fits);
      } catch (const std::bad_alloc&) {
        ++failures;
      }
    }
  }).join();
  CHECK(failures == 100);
  scene.check_answers();
}

}  // namespace
}  // namespace s5sat::test
