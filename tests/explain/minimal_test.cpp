#include <doctest/doctest.h>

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
