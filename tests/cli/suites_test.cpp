#include <doctest/doctest.h>

#include <algorithm>
#include <csignal>

#include "cli/child.hpp"
#include "support/scratch.hpp"

namespace s5::test {
namespace {

TEST_CASE("--pairwise") {
  const Scratch scratch;
  scratch.write("named",
                "c 1 a\nc 2 b\nc 3$ aux\nc 4 root\nc 5 dead\np cnf 6 3\n4 0\n-5 0\n-1 2 0\n");
  scratch.write("free", "p cnf 12 0");
  scratch.write("huge", "p cnf 1000000 0");
  scratch.write("helpers", "c 1$ aux\np cnf 3 1\n1 2 0\n");
  check_calls(
      {{"--pairwise named", 10,
        "s SATISFIABLE\nv w0:...c 3 products for 12 allowed pairs of 4 features\nc not paired: 2 "
        "variables...\nc never chosen: "
        "dead\nc always chosen: root\n"},
       {"--pairwise --json named", 10,
        R"(..."features":4,"pairs":12,"never":["dead"],"always":["root"],"lower_bound":3,"minimal":true}...)"},
       {"--pairwise helpers", 10,
        "...c 4 products for 4 allowed pairs of 2 features\nc not paired: 1 variable ...\n"},
       {"--pairwise -t 0.5 free", 10, "...for 264 allowed pairs of 12 features\n"},
       {"--pairwise -e a|b --axiom ~a|~b", 10, "...c 2 products for 2 allowed pairs..."},
       {"--pairwise -e a|b --premise ~a", 10, "s SATISFIABLE\nv w0: b\n..."},
       {"--pairwise -e a|~a", 10, "...", "...fewer than two features..."},
       {"--pairwise -e a&b;~a", 20, "s UNSATISFIABLE\nc no product obeys the rules...\n"},
       {"--pairwise --core -e a;b;~a", 20, "s UNSATISFIABLE\nv core: 1 3\n..."},
       {"--pairwise huge", 1, "", "...more than 7000 features..."},
       {"--pairwise -e a --goal b", 1, "", "...this problem has a goal\n"},
       {"--pairwise -e a-><>b", 1, "", "...one product depend on the others\n"},
       {"--pairwise --logic k -e a|b", 1, "", "...needs S5 with one agent..."}});
}

TEST_CASE("check --pairwise") {
  const Scratch scratch;
  scratch.write("whole", s5sat("--pairwise -e a->b --csv table").out);
  scratch.write("old", "v w0: a b gone\nv w1:\nv w2: b\n");
  scratch.write("short", "v w0: a b\nv w1:\n");
  scratch.write("wrong", "v w0: a b\nv w1:\nv w2: b\nv w3: a\n");
  check_calls({{"check --pairwise -e a->b whole", 0,
                "c the suite obeys the rules, and has each allowed pair\n"},
               {"check --pairwise -e a->b short", 2,
                "c the suite lacks 1 of the 3 allowed pairs, such as ~a & b\n"},
               {"check --pairwise -e a->b table", 1, "", "...not from the table of --csv..."},
               {"check --pairwise -q -e a->b old", 0, "c the suite obeys..."},
               {"check --pairwise -e a->b wrong", 2, "c the model does not satisfy..."}});
}

TEST_CASE("--csv has a row for each world, and its names stay text") {
  const Scratch scratch;
  scratch.write("names", R"("=1+1" & ~"a,\"b" & "007" & ~"@x" & "TRUE" & "-2" & é & <>~é)");
  CHECK(s5sat("names --csv out").code == 10);
  CHECK(scratch.read("out").starts_with("'=1+1,\"a,\"\"b\",'007,'@x,'TRUE,'-2,é\n1,0,1,0,1,1,1\n"));
  CHECK(std::ranges::count(scratch.read("out"), '\n') == 3);
  CHECK(s5sat(R"(-e "€5"&SEPT2&may&d15 --csv out)").code == 10);
  CHECK(scratch.read("out") == "'€5,'SEPT2,may,d15\n1,1,1,1\n");
  check_calls({{"-e false --csv none", 20, "s UNSATISFIABLE\n", "...no model to list\n"},
               {"names --csv names", 1, "", "...will not overwrite the input\n"},
               {"names --csv x --dot x", 1, "", "...would both write 'x'\n"},
               {"names --csv -", 1, "", "...needs a file..."}});
}

TEST_CASE("a sudden end still writes the table and the picture") {
  const Scratch scratch;
  scratch.write("free", "p cnf 100 0");
  Child child(command("--pairwise -v free --csv table --dot picture --proof proof"));
  child.await(" ms: minimise");
  child.signal(SIGALRM);
  const Result result = child.wait();
  CHECK(result.code == 10);
  const auto products = std::ranges::count(scratch.read("table"), '\n') - 1;
  CHECK(result.out.find("c " + std::to_string(products) + " products") != std::string::npos);
  CHECK(scratch.read("picture").ends_with("}\n"));
}

}  // namespace
}  // namespace s5::test
