#include <doctest/doctest.h>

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
                 {"c 1 a\nc 1 b\np cnf 1 0", "2:5: variable 1 is called 'a' already"},
                 {"c 1 a\nc 2 a\np cnf 2 0", "2:5: two variables are called 'a'"},
                 {"c 1 p2\np cnf 2 0", "1:5: two variables are called 'p2'"}});
}

}  // namespace
}  // namespace s5::test
