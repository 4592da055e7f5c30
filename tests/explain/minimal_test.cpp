#include <doctest/doctest.h>

#include "explain/minimal/minimal.hpp"
#include "solve/inquiry.hpp"
#include "support/text.hpp"

namespace s5::test {
namespace {

// Each pair of values of so many free atoms is possible.
Problem all_pairs(int atoms) {
  std::string text;
  for (int a = 0; a < 2 * atoms; ++a) {
    for (int b = a / 2 * 2 + 2; b < 2 * atoms; ++b) {
      const auto literal = [](int code) {
        return (code % 2 == 0 ? "p" : "~p") + std::to_string(code / 2);
      };
      text += "<>(" + literal(a) + " & " + literal(b) + ");";
    }
  }
  return parse(text);
}

TEST_CASE("a search that is stopped has a small model and a bound, with threads too") {
  Problem problem = all_pairs(100);
  for (const std::uint32_t threads : {1, 3}) {
    Findings found;
    // Kleitman and Spencer: 10 worlds are the fewest for 57 to 126 atoms.
    Monitor monitor(
        [&] { return found.model && found.model->size() <= 12 && found.lower_bound >= 4; });
    Inquiry inquiry(problem.formulas, {.threads = threads}, monitor);
    for (const Formula formula : requirements(problem)) inquiry.add(formula);
    CHECK_THROWS_AS(inquiry.answer({}, {.smallest_model = true}, found), Stopped);
    CHECK_EQ(found.minimal, false);
    CHECK_LE(found.lower_bound.value_or(0), 10);
  }
}

TEST_CASE("the local search may serve a clause by another diamond than the first model did") {
  // No two of the x fit in one world, but all the y do. Their order hides which is which.
  constexpr int clauses = 30;
  std::string text = "<>z; <>~z;";
  for (int i = 0; i < clauses; ++i) {
    const std::array<std::string, 2> names = {"x" + std::to_string(i), "y" + std::to_string(i)};
    text.append("<>").append(names[i % 2]).append(" | <>").append(names[1 - i % 2]).append(";");
    for (int j = 0; j < i; ++j)
      text.append("[]~(").append(names[0]).append(" & x" + std::to_string(j) + ");");
  }
  Problem problem = parse(text);
  Monitor monitor;
  // This encoding leaves the choice to the SAT solver.
  const SearchOptions options = {.clauses = {Encoding::Full}};
  Engine engine(problem.formulas, options, monitor);
  for (const Formula formula : requirements(problem)) engine.add(formula);
  REQUIRE(engine.solve());
  std::size_t worlds = engine.model().size();
  REQUIRE_GT(worlds, 10);
  minimise_worlds(engine, worlds, options, {.exact = false, .rounds = 6}, monitor,
                  [&](std::size_t, const std::optional<Model>& model) {
                    worlds = model ? model->size() : worlds;
                  });
  CHECK_EQ(worlds, 2);
}

TEST_CASE("a model that is to be shown is packed") {
  Problem problem = all_pairs(200);
  std::vector<std::size_t> sizes;
  for (const bool compact : {false, true}) {
    Monitor monitor;
    Inquiry inquiry(problem.formulas, {}, monitor);
    for (const Formula formula : requirements(problem)) inquiry.add(formula);
    Findings found;
    inquiry.answer({}, {.compact_model = compact}, found);
    sizes.push_back(found.model.value_or(Model()).size());
  }
  CHECK_GT(sizes[0], 64);
  CHECK_LT(sizes[1], 30);
}

}  // namespace
}  // namespace s5::test
