#include <doctest/doctest.h>

#include "support/outcome.hpp"

namespace s5::test {
namespace {

TEST_CASE("a file of another tool is refused by the name of its format") {
  check_refused(
      {{"features\n  Desk\n    optional\n      Lamp", "1:1: this is a UVL feature model"},
       {"// Shop\r\nfeatures // all\r\n\t\"A b\" {abstract}", "2:1: this is a UVL"},
       {"features\nDesk\n  or\n    Lamp", "1:1: this is a UVL"},
       {"namespace Shop\nfeatures\n  Shop", "1:1: this is a UVL"},
       {"imports\n  parts\nfeatures\n  Shop", "1:1: this is a UVL"},
       {"include\n  Boolean.*\nfeatures\n  Shop", "1:1: this is a UVL"},
       {"<?xml version=\"1.0\"?>\n<featureModel/>", "1:1: this is XML"},
       {"\n<featureModel>\n<struct>x</struct>\n</featureModel>", "2:1: this is XML"},
       {"{\n  \"worlds\": [[]]\n}", "1:1: this is JSON"},
       {"# Disks\nSize: small, large\nDisk: ssd, hdd", "2:1: this looks like a PICT model"},
       {"c rules\n2 -1 0\n1 0", "2:1: this is DIMACS without its header: put the line 'p cnf"},
       {"%Relationships\nCar: Engine [Radio];", "1:1: this is an AFM feature model"},
       {"abstract Car\n -- parts\n  Radio ?", "1:1: this looks like a Clafer model"},
       {"config USB\n\tbool \"USB\"", "1:1: this is a Kconfig file"},
       {"(set-logic QF_UF)\n(assert p)", "1:1: this is SMT-LIB"}});
}

TEST_CASE("plain text with the same words is read, and its faults are its own") {
  check_read({{"features & optional & ~mandatory", "features & optional & ~mandatory"},
              {"features\n  & optional", "features & optional"},
              {"features\n  a -> b", "features; a -> b"},
              {"features\nimports\nnamespace", "features; imports; namespace"},
              {"namespace v include", "namespace | include"},
              {"<a>p % </a>", "<>p"}});
  check_read({{"features\n  Desk", "features; Desk"}}, {.format = Format::Plain});
  check_refused({{"Premises: a -> b, a", "1:9: ':' is an operator of hybrid logic"},
                 {"0", "1:1: expected a formula"},
                 {"<a>(p", "1:4: this '(' is never closed"}});
}

}  // namespace
}  // namespace s5::test
