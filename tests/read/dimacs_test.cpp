#include <doctest/doctest.h>
#include <algorithm>

#include "support/outcome.hpp"

namespace s5::test {
namespace {

TEST_CASE("a CNF has a statement for each clause") {
  check_read({{"p cnf 3 3\n1 -2 0 3\n0\nc between\n0\n", "p1 | ~p2; p3; false"},
              {"p cnf 0 0", "true"},
              {"p cnf 1 1\r\n 1 0\r\n%\r\n0\r\n", "p1"},
              {"p cnf 40000000 1\n-40000000 40000000 0", "~p40000000 | p40000000"}});
  check_read({{"p cnf 1 1\n1 0", "global: p1"}}, {.global = true});
}

TEST_CASE("comments name the variables of a CNF") {
  check_read(
      {{"c 2 radio\nc 9 nothing\np cnf 3 1\n1 2 3 0\nc 3 two  words", "p1 | radio | \"two words\""},
       {"c 1 clause follows\nc 1 \"a\"\nc 1 a\np cnf 1 1\n1 0", "a"}});
  ReadOptions options;
  options.assumptions.push_back({Role::Local, {"premise", "a & p2 & b"}});
  check_read({{"c 1 a\np cnf 2 1\n1 0",
               "premise: warning: the CNF has no variable called 'b', so this is a new atom\na; a "
               "& p2 & b"}},
             options);
}

ReadOptions with_goal(const std::string& goal) {
  return {.assumptions = {{Role::Goal, {"goal", goal}}}};
}

TEST_CASE("a name goes without Kconfig's type, and a helper variable has one too") {
  const std::string cnf =
      "c 1 USB bool\nc 2 SIZE nonbool \"6 4\"\nc 3 ARM choice_bool\nc 4 NET tristate\nc 5$ aux\n"
      "c 6 4 TB Blue\nc 7 Big int\np cnf 7 1\n1 2 3 4 5 6 7 0";
  const std::string clause = R"(USB | SIZE | ARM | NET | aux | "4 TB Blue" | "Big int")";
  CHECK_EQ(outcome(cnf), clause);
  CHECK_EQ(outcome(cnf, with_goal(R"("USB bool" & USB & p5 & aux)")),
           clause + "; goal: USB & USB & aux & aux");
}

TEST_CASE("variables that share a name stay apart, and a full name keeps its variable") {
  const auto clause_of = [](const std::string& names) {
    const std::string text = outcome(names + "\np cnf 3 1\n1 2 3 0");
    CHECK_EQ(std::ranges::count(text, '\n'), 1);  // One warning.
    return text.substr(text.find('\n') + 1);
  };
  CHECK(outcome("c 1 a\nc 2 a\np cnf 2 0")
            .starts_with("f:2:5: warning: variable 1 is called 'a' too, so this one is read as"));
  CHECK_EQ(clause_of("c 1 a\nc 2 a\nc 3 a"), "a | a_2 | a_3");
  CHECK_EQ(clause_of("c 1 a\nc 2 a\nc 3 a_2"), "a | a_2_ | a_2");
  CHECK_EQ(clause_of("c 1 A bool\nc 2 A"), "A_1 | A | p3");
  CHECK_EQ(clause_of("c 1$ a\nc 2 p1 bool"), "a | p1_2 | p3");
  CHECK_EQ(clause_of("c 1 p2"), "p2_1 | p2 | p3");
  CHECK_EQ(clause_of("c 1 \u00E9\nc 2 e\u0301"), "\u00E9 | e\u0301_2 | p3");
}

TEST_CASE("an atom that is unknown gets a suggestion, if one is near") {
  const auto suggested = [](const std::string& input, const std::string& goal) {
    const std::string text = outcome(input, with_goal(goal));
    const std::size_t at = text.find("did you mean ");
    return at == std::string::npos ? "" : text.substr(at + 13, text.find('?') - at - 13);
  };
  const std::string cnf = "c 1 wifi\nc 2 CONFIG_USB\nc 3 battery\nc 4 a\np cnf 4 0";
  CHECK_EQ(suggested(cnf, "Wifi"), "'wifi'");
  CHECK_EQ(suggested(cnf, "USB"), "'CONFIG_USB'");
  CHECK_EQ(suggested(cnf, "batetry"), "'battery'");
  CHECK_EQ(suggested(cnf, "b"), "");
  CHECK_EQ(suggested(cnf, "camera"), "");
  CHECK_EQ(suggested("rain & muddy_a & step1", "Rain"), "'rain'");
  CHECK_EQ(suggested("rain & muddy_a & step1", "rains"), "'rain'");
  for (const char* other : {"muddy_b", "step2", "pain", "wet"})
    CHECK_EQ(suggested("rain & muddy_a & step1", other), "");
}

TEST_CASE("a faulty CNF is refused") {
  check_refused({{"p cnf 2 3\n1 2 0\n-1 0\n", "3:5: the header promises 3 clauses"},
                 {"p cnf 2 1\n1 0 2 0", "2:5: the header declares only 1 clause"},
                 {"p cnf 2 1\n1 3 0", "2:3: the header declares only 2 variables"},
                 {"p cnf 2 1\n99999999999999999999999 0", "2:1: the header declares only"},
                 {"p cnf 2 1\n1 2", "2:4: the last clause lacks its 0"},
                 {"p cnf 2 1\n1 x 0", "2:3: expected a literal"},
                 {"p cnf 2 1\n1 -0", "2:3: expected a literal"},
                 {"p cnf 2", "1:8: expected the numbers"},
                 {"p cnf 2 1 9\n1 0", "1:11: expected the end of the header"},
                 {"p cnf 9999999999 1", "1:7: this exceeds the limit"},
                 {"p wcnf 2 1 9", "1:3: expected 'cnf', found 'wcnf'"},
                 {"c 1 a\nc 1 b\np cnf 1 0", "2:5: variable 1 is called 'a' already"}});
}

}  // namespace
}  // namespace s5::test
