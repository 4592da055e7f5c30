#include <doctest/doctest.h>

#include "cli/child.hpp"
#include "support/scratch.hpp"

namespace s5::test {

TEST_CASE("each axiom is valid in just the logics that have it") {
  const Scratch scratch;
  const std::vector<std::pair<std::string, std::string>> axioms = {
      {"[]p-><>p", " s5 kd45 s4 kd4 t d KT kd "},
      {"[]p->p", " s5 s4 t KT "},
      {"[]p->[][]p", " s5 kd45 k45 s4 kd4 k4 "},
      {"<>p->[]<>p", " s5 kd45 k45 "}};
  for (const auto& [axiom, valid_in] : axioms) {
    for (const std::string logic :
         {"s5", "kd45", "k45", "s4", "kd4", "k4", "t", "d", "k", "KT", "kd"}) {
      const std::string problem = "--logic " + logic + " --valid -e " + axiom;
      const bool valid = valid_in.find(" " + logic + " ") != std::string::npos;
      for (const std::string style : {"-m ", "-m --json ", "--explain "}) {
        const Result result = s5sat(style + "--proof proof " + problem);
        CHECK_EQ(result.code, valid ? 20 : 10);
        scratch.write("model", result.out);
        CHECK_EQ(s5sat(valid ? "verify " + problem + " proof" : "check " + problem + " model").code,
                 0);
      }
    }
  }
}

TEST_CASE("a saved model is read with the closure of its edges, and must be serial") {
  const Scratch scratch;
  scratch.write("chain", "v w0:\nv w1: p\nv w2:\nv [r1] w0: w1\nv [r1] w1: w2\n");
  scratch.write("apart", "v w0: p\nv w1:\nv w2: p\nv [1] w0: w2\n");
  check_calls({{"check -e [1]p apart", 0, "..."},
               {"check -e [1]p --axiom p apart", 2, "..."},
               {"check --logic k -e <1>p apart", 0, "..."}});
  scratch.write("far", "v w0:\nv [r1] w0: w7\n");
  scratch.write("far.json", R"({"worlds":[[]],"relations":{"r1":[[0,1]]}})");
  check_calls(
      {{"check --logic k -e []p chain", 0, "..."},
       {"check --logic k4 -e []p chain", 2, "..."},
       {"check --logic k45 -e []<>p chain", 0, "..."},
       {"check --logic d -e []p chain", 2,
        "c the model is none of D, as r1 sees no world from w2\n"},
       {"check --logic k -e []p far", 1, "", "s5sat: far:2:12: error: there is no such world..."},
       {"check --logic k -e []p far.json", 1, "",
        "s5sat: far.json: error: \"relations\" must..."}});
  scratch.write("twice.json", R"({"worlds":[[]],"relations":{"r1":[[0,0]],"r1":[]}})");
  check_calls({{"check --logic k -e []p twice.json", 1, "",
                "s5sat: twice.json: error: the key 'r1' is given twice\n"}});
}

TEST_CASE("lines about an agent that the problem lacks do not change the verdict") {
  const Scratch scratch;
  scratch.write("text", "v w0: p\nv w1:\nv [bob] w0: w0\n");
  scratch.write("json", R"({"relations":{"bob":[[0,0]]},"worlds":[["p"],[]]})");
  for (const std::string model : {"text", "json"}) {
    check_calls({{"check -e <>~p " + model, 0, "...", "...the problem has no agent 'bob'\n"},
                 {"check -q -e []p " + model, 2, "..."},
                 {"check -q --global -e p " + model, 2, "..."}});
  }
}

TEST_CASE("a model of S5U has one class, and a goal about all worlds reaches every class") {
  const Scratch scratch;
  scratch.write("apart", "v w0: p\nv w1:\nv [r1] w0: w0\n");
  for (const std::string system : {"S5", "S5U"}) {
    scratch.write(system, "tff(l, logic, $modal == [$modalities == $modal_system_" + system +
                              "]). tff(h, hypothesis, [.] p).");
  }
  check_calls({{"check S5 apart", 0, "..."},
               {"check S5U apart", 2, "..."},
               {"check --global --valid -e []p apart", 0, "c the model is a countermodel\n"},
               // Nothing may refute what the search calls valid.
               {"--global --valid -e []p --premise []p", 20, "s VALID\n"},
               {"check --global --valid -e []p --premise []p apart", 2, "..."}});
}

TEST_CASE("a terminal is told how typed text was read") {
  const auto told = [](const std::string& call) { return s5sat(call, {.terminal = true}).err; };
  CHECK_EQ(told("--logic kd45 -e '[ann]p, [bob]q |- \"a b\"'"),
           "s5sat: read as: does the goal follow from 2 premises in KD45? (agents ann, bob; atoms "
           "p, q, \"a b\")\r\n");
  CHECK_EQ(told("--core -e a&b&c&d&e&f&g&h"),
           "s5sat: read as: is the formula satisfiable in S5? (no modality; atoms a, b, c, d, e, f "
           "and 2 more)\r\n");
  CHECK(
      told("--valid -e []p").starts_with("s5sat: read as: is the formula valid in S5? (agent r1"));
  CHECK_EQ(told("-q -e p"), "");
  CHECK_EQ(told("-e 'begin p1 end'"), "");
}

TEST_CASE("what holds in all worlds reaches every agent, as a premise and as a goal") {
  check_calls({{"--axiom p -e <a><b>~p", 20, "s UNSATISFIABLE\n"},
               {"-e [a]p&[b]p&<a><b>~p", 10, "s SATISFIABLE\n"},
               {"--logic k --global --valid -e p --premise p&[]false", 10, "s INVALID\n"},
               {"--logic k --global --valid -e []p --axiom p", 20, "s VALID\n"}});
}

TEST_CASE("what needs S5 with one agent is refused with the reason") {
  for (const std::string call :
       {"dimacs", "--minimal", "--encoding reach", "--all", "--no-simplify", "convert --to s5nf"}) {
    check_calls({{call + " -e [a][b]p", 1, "",
                  "...so it needs S5 with one agent; this is S5 with 2 agents\n"}});
  }
  check_calls({{"--logic k --encoding lazy --threads 2 -e []p", 10, "s SATISFIABLE\n"},
               {"--logic k --encoding he -e p", 1, "",
                "...--encoding he concerns the paper's encodings..."},
               {"--logic kd5 -e p", 1, "", "...'kd5' is not one of the logics..."},
               {"--logic s5 -e 'p ⊢_{S4} p'", 1, "",
                "...the input names the logic S4, but S5 is asked for..."}});
}

TEST_CASE("a converted problem keeps its agents and its logic") {
  const Scratch scratch;
  const std::string problem = " --logic kd4 --axiom [Ann]p -e <bob>[Ann]~p";
  scratch.write("f.p", s5sat("convert --to tptp" + problem).out);
  scratch.write("f.s5", s5sat("convert --to plain" + problem).out);
  check_calls({{"--logic kd4 f.p", 20, "..."},
               {"--logic k f.p", 1, "...", "...names the logic KD4..."},
               {"--logic kd4 f.s5", 20, "..."},
               {"--logic k f.s5", 10, "..."},
               {"convert --to intohylo" + problem, 1, "", "...InToHyLo cannot say..."}});
}

}  // namespace s5::test
