#include <doctest/doctest.h>

#include "cli/child.hpp"
#include "support/scratch.hpp"

namespace s5::test {

TEST_CASE("the textbook facts about common knowledge and announcements") {
  const Scratch scratch;
  const std::vector<std::pair<std::string, bool>> facts = {{"C p -> E E p", true},
                                                           {"E p & C (p -> E p) -> C p", true},
                                                           {"E p & E E p -> C p", false},
                                                           {"[!p & ~K_a p] K_a(p & ~K_a p)", false},
                                                           {"[!p] C p", true},
                                                           {"<!p>q <-> p & q", true},
                                                           {"K_{a,b} p <-> [a]p & [b]p", true},
                                                           {"Kw_a p <-> Kw_a ~p", true},
                                                           {"[!Kw_a p] C_{a,b} Kw_a p", true},
                                                           {"C_{a} p -> C p", false}};
  for (const auto& [fact, is_valid] : facts) {
    const std::string problem = " -e '[a]true, [b]true |- " + fact + "'";
    CAPTURE(problem);
    const Result result = s5sat("--explain --proof proof" + problem);
    CHECK_EQ(result.code, is_valid ? 20 : 10);
    scratch.write("model", result.out);
    CHECK_EQ(s5sat(is_valid ? "verify" + problem + " proof" : "check" + problem + " model").code,
             0);
  }
  check_calls({{"--valid -e 'E p & E E p -> C p'", 20, "s VALID\n"},
               {"--logic k,r1=t -e 'E p |- p'", 20, "s VALID\n"},
               {"--logic k --valid -e 'E p & E E p -> C p'", 10, "s INVALID\n"},
               {"--minimal -e '<!p>~Kw q & <>~p'", 10, "s SATISFIABLE\nv w0:...v w2:..."},
               {"--core -e 'q & [!p][a]false & [b]r & p'", 20,
                "s UNSATISFIABLE\nv core: 2 4\nc 2 (<formula>:1) [!p][a]false\n..."}});
}

TEST_CASE("with sees, the model is given") {
  const Scratch scratch;
  scratch.write("f", "[*](a | b)\nann sees b\nbob sees a\n");
  const std::string goal = " --goal '[!~Kw_ann a & ~Kw_bob b] C (a & b)'";
  scratch.write("model", s5sat("-m f --goal [ann]a").out);
  scratch.write("json", s5sat("-m --json f --goal [ann]a").out);
  scratch.write("part", "v w0: b\nv w1: a b\nv [ann] w0: w1\n");
  scratch.write("other", "v w0: b\nv w1: a b\nv w2: a\nv [ann] w0: w1\n");
  scratch.write("g", s5sat("convert --to plain f" + goal).out);
  std::string many = "a sees true; p";
  for (int i = 0; i < 29; ++i) many += " | p" + std::to_string(i);
  check_calls(
      {{"f" + goal, 20, "s VALID\n"},
       {"g", 20, "s UNSATISFIABLE\n"},
       {"--explain f" + goal, 20,
        "s VALID\nc The model has 3 worlds:\n...leaves 1 world:\nc   a b\nc The goal fails in 0 "
        "worlds.\n"},
       {"-e 'C sees p; E sees q |- Kw_C p & Kw_E q'", 20, "s VALID\n"},
       {"--dot picture f", 10, "s SATISFIABLE\n"},
       {"f --axiom ~a&~b", 20, "s UNSATISFIABLE\n"},
       {"check f --goal [ann]a model", 0, "c the model is a countermodel\n"},
       {"check f --goal [ann]a json", 0, "c the model is a countermodel\n"},
       {"check f --goal [ann]a part", 2, "...as it has 2 worlds, and not 3\n"},
       {"check f --goal [ann]a other", 2, "...the relation of bob is not as that agent sees\n"},
       {"f --goal [cy]a", 1, "", "...'cy' has none..."},
       {"f --axiom [ann]a", 1, "", "...a [*] formula cannot have a modality..."},
       {"-e 'a sees [a]p'", 1, "", "...what 'a' sees cannot have a modality..."},
       {"--logic k f", 1, "", "...the logic is S5, but K is asked for..."},
       {"-e '" + many + "'", 1, "", "...more than 1000000 of them..."},
       {"convert --to tptp f", 1, "", "...only plain text has 'sees'..."}});
  for (const std::string call : {"--proof p", "--core", "--minimal", "dimacs", "--threads 2"})
    check_calls({{call + " f", 1, "", "...needs a search, and there is none..."}});
}

TEST_CASE("other syntaxes get announcements and groups lowered, but no common knowledge") {
  const Scratch scratch;
  for (const std::string syntax : {"tptp", "intohylo"}) {
    scratch.write("f", s5sat("convert --to " + syntax + " -e 'p & ~[!p]E_{a,b} Kw_a p'").out);
    check_calls({{"f", 20, "..."},
                 {"convert --to " + syntax + " -e 'C_{a,b} p'", 1, "",
                  "...only plain text has common knowledge..."}});
  }
  scratch.write("cnf", s5sat("dimacs -e 'p & ~[!p]C p'").out);
  CHECK_EQ(run({"cadical", "-q", "cnf"}).code, 20);
}

}  // namespace s5::test
