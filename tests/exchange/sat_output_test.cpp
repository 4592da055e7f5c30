#include "exchange/sat_output.hpp"

#include <doctest/doctest.h>

#include "support/outcome.hpp"

namespace s5::test {
namespace {

// The claim, and the sign of each of three variables.
std::string output_of(const std::string& text) {
  Monitor monitor;
  const SatOutput output = read_sat_output({"o", text}, 3, monitor);
  if (output.claim == SatOutput::Claim::Unknown) return "unknown";
  if (output.claim == SatOutput::Claim::Unsatisfiable) return "unsatisfiable";
  std::string signs;
  for (std::size_t i = 1; i < output.values.size(); ++i) signs += "-0+"[output.values[i] + 1];
  return signs;
}

TEST_CASE("a SAT solver's output is read") {
  CHECK_EQ(output_of("c hello\ns SATISFIABLE\nv 1 -2\nc between\nv 3 0\nc bye\n"), "+-+");
  CHECK_EQ(output_of("a banner\r\nv -3 0\r\ns SATISFIABLE\r\n"), "00-");
  CHECK_EQ(output_of("SAT\n-1 2\n3 0\n"), "-++");
  CHECK_EQ(output_of("c UNKNOWN option\ns SATISFIABLE\nv 1 2 3 0"), "+++");
  for (const char* text : {"s UNSATISFIABLE\n", "UNSAT\n"})
    CHECK_EQ(output_of(text), "unsatisfiable");
  for (const char* text : {"s UNKNOWN", "INDET", "c UNKNOWN"}) CHECK_EQ(output_of(text), "unknown");
}

TEST_CASE("a SAT solver's output that does not fit is refused") {
  check_errors(output_of,
               {{"", "o:1:1: error: there is no answer"},
                {"p cnf 3 1\n1 2 3 0", "o:2:8: error: there is no answer"},
                {"s MAYBE", "o:1:3: error: expected SATISFIABLE"},
                {"s SATISFIABLE", "o:1:14: error: the answer is SATISFIABLE, but there is no"},
                {"SAT\n1 2", "o:2:4: error: the assignment does not end with 0"},
                {"SAT\n1 4 0", "o:2:3: error: the assignment does not fit the CNF"},
                {"SAT\n18446744073709551617 0", "o:2:1: error: the assignment does not fit"},
                {"SAT\n1 -1 0", "o:2:3: error: this variable is given both values"},
                {"SAT\n1 x 0", "o:2:3: error: expected a literal"},
                {"SAT\n1 0 2", "o:2:5: error: a value after the 0"},
                {"UNSAT\nSAT", "o:2:1: error: a second answer"},
                {"s UNSATISFIABLE\nv 1 0", "o:2:6: error: there is an assignment, but"}});
}

}  // namespace
}  // namespace s5::test
