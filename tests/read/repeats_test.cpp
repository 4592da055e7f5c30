#include <doctest/doctest.h>

#include <string>

#include "support/text.hpp"

namespace s5::test {

TEST_CASE("text that nearly repeats is read as what it is") {
  const std::string group = "([r1](p1 | ~p2) & <r1>(p3 & p4 & p5) & (p6 -> p7 | p8 | p9))";
  for (std::size_t at = 0; at < group.size(); ++at) {
    if (group[at] != 'p') continue;
    std::string other = group;
    other[at + 1] = '0';
    const std::string text = group + " | " + other + " | " + group + " | ~" + other;
    // Plain text is parsed in full.
    const Problem framed = parse("begin " + text + " end");
    const Problem plain = parse(text);
    CHECK_EQ(show(framed.formulas, {&framed.statements[0].formula, 1}),
             show(plain.formulas, {&plain.statements[0].formula, 1}));
  }
}

}  // namespace s5::test
