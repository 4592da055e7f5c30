// What the search with relations spends and builds, counted in steps and worlds.

#include <doctest/doctest.h>

#include <functional>

#include "solve/inquiry.hpp"
#include "support/text.hpp"

namespace s5::test {
namespace {

struct Cost {
  std::size_t worlds;  // 0 if there is no model.
  std::uint64_t steps;
};

Cost cost_of(const std::string& text, std::string_view logic, Wishes wishes = {}) {
  Problem problem = parse(text);
  problem.formulas.set_logics(logics_called(logic));
  std::uint64_t polls = 0;
  Monitor monitor([&] { return ++polls > 100'000; });
  Inquiry inquiry(problem.formulas, {}, monitor);
  inquiry.pose(problem);
  Findings found;
  inquiry.answer({}, wishes, found);
  return {found.model ? found.model->size() : 0, monitor.steps()};
}

// In the piece, # stands for its number and + for the next.
std::string repeated(std::string_view piece, int count) {
  std::string text;
  for (int i = 0; i < count; ++i) {
    for (const char c : piece)
      text += c == '#' || c == '+' ? std::to_string(i + (c == '+' ? 1 : 0)) : std::string(1, c);
  }
  return text;
}

// No two of them fit in one world.
std::string exclusive_diamonds(int count) {
  std::string text;
  for (int i = 0; i < count; ++i) {
    text += "<a>(true";
    for (int bit = 0; bit < 12; ++bit)
      text += ((i >> bit) % 2 == 0 ? " & c" : " & ~c") + std::to_string(bit);
    text += ");";
  }
  return text + "true";
}

void check_linear(std::initializer_list<const char*> logics,
                  const std::function<std::string(int)>& family, Wishes wishes = {}) {
  for (const std::string logic : logics) {
    INFO(logic, ": ", family(2));
    CHECK_LT(cost_of(family(2000) + "; <b>q", logic, wishes).steps,
             20 * cost_of(family(200) + "; <b>q", logic, wishes).steps + 200'000);
  }
}

TEST_CASE("with relations, demands that fit together share a world") {
  for (const std::string logic : {"k", "d", "t", "k4", "s4", "k45", "kd45", "s5"}) {
    CAPTURE(logic);
    CHECK_EQ(cost_of("<a>p & <a>q & <b><a>r", logic).worlds, 1);
    CHECK_EQ(cost_of("~p & ~q & ~r & <a>p & <a>q & <b>r", logic).worlds, 2);
    CHECK_EQ(cost_of(repeated("<a#>p# & ~p#;", 50), logic).worlds, 2);
  }
  CHECK_EQ(cost_of(repeated("[a#]", 50) + "p & ~p", "kd45").worlds, 2);
}

TEST_CASE("a failure is found beside a tree too large to build") {
  std::string text;
  for (int depth = 0; depth < 40; ++depth) {
    const std::string p = "p" + std::to_string(depth);
    text += repeated("[]", depth) + "(<>" + p + " & <>~" + p + ");";
    for (int below = depth + 1; below < 40; ++below)
      text +=
          repeated("[]", below) + "((" + p + " -> []" + p + ") & (~" + p + " -> []~" + p + "));";
  }
  for (const char* leaf : {"p3", "~p3"})
    CHECK_EQ(cost_of(text + repeated("[]", 40) + leaf, "k").worlds, 0);
}

TEST_CASE("with relations, the work follows the size of an easy problem") {
  const auto all = {"k", "t", "kd4", "s4", "kd45", "s5"};
  check_linear(all, [](int n) { return repeated("<a>(p# & ", n) + "true" + repeated(")", n); });
  check_linear(all, exclusive_diamonds);
  check_linear(all, [](int n) { return repeated("<a>[b]", n) + "p & ~p"; });
  check_linear(all, [](int n) { return repeated("<a><b>", n) + "p; [*]~p"; });
  check_linear(all, [](int n) { return repeated("[a]<a>", n) + "p & <a>q; [*]~p"; });
  check_linear(all, [](int n) { return repeated("[a#]p# & ~p#;", n) + "true"; });
  check_linear(all,
               [](int n) { return repeated("(<a>(p# & r) | <a>q#) & [a](p# -> ~r);", n) + "r"; });
  check_linear({"s5"}, [](int n) {
    return repeated("[*](d# -> [a]e#); [*](e# -> [b]d+);", n) + "d0; ~" + repeated("[a][b]", n) +
           "d" + std::to_string(n);
  });
  check_linear(
      all, [](int n) { return repeated("[a](p# -> p+);", n) + "<a>p0; [a]~p" + std::to_string(n); },
      {.core = true});
}

TEST_CASE("no depth of 'everyone knows' gives common knowledge, and the work follows the depth") {
  for (const std::string logic : {"s5", "s4", "t", "k"}) {
    CAPTURE(logic);
    const auto cost = [&](int depth) {
      return cost_of(repeated("E_{a,b} ", depth) + "p |- C p", logic);
    };
    CHECK_GT(cost(100).worlds, logic == "k" ? 0 : 101);
    // The evaluator's share is quadratic, at a step for 64 worlds.
    CHECK_LT(cost(1000).steps, 30 * cost(100).steps);
  }
}

}  // namespace
}  // namespace s5::test
