#include <doctest/doctest.h>

#include <algorithm>
#include "cli/child.hpp"
#include "support/scratch.hpp"

namespace s5::test {

TEST_CASE("each axiom is valid in just the logics that have it") {
  const Scratch scratch;
  const std::vector<std::pair<std::string, std::string>> axioms = {
      {"[]p-><>p", " s5 kd45 s4 kd4 t d KT kd kdb db b ktb kd5 d5 kt4b "},
      {"[]p->p", " s5 s4 t KT b ktb kt4b "},
      {"p->[]<>p", " s5 kb kdb db b ktb kb5 kb4 k4b kt4b "},
      {"[]p->[][]p", " s5 kd45 k45 s4 kd4 k4 kb5 kb4 k4b kt4b "},
      {"<>p->[]<>p", " s5 kd45 k45 k5 kd5 d5 kb5 kb4 k4b kt4b "}};
  for (const auto& [axiom, valid_in] : axioms) {
    for (const std::string logic :
         {"s5",  "kd45", "k45", "s4",  "kd4", "k4",  "t",  "d",   "k",   "KT",  "kd",  "kb",
          "kdb", "db",   "b",   "ktb", "k5",  "kd5", "d5", "kb5", "kb4", "k4b", "kt4b"}) {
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
      told("--valid -e []p").starts_with("s5sat: read as: is the formula valid in S5? (one agent"));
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
               {"--logic gl -e p", 1, "", "...'gl' is another logic..."},
               {"-e '⊢_{S4.3} p'", 1, "", "...'S4.3' is another logic..."},
               {"-e '⊢_S4.3 p'", 1, "", "...'S4.3' is another logic..."},
               {"--logic s5 -e 'p ⊢_{S4} p'", 1, "",
                "...the input names the logic S4, but S5 is asked for..."}});
}

TEST_CASE("each agent may have a logic of its own") {
  const Scratch scratch;
  const std::string mixed = "--logic s5,bob=kd45 --valid -e ";
  scratch.write("f.p", s5sat("convert --to tptp " + mixed + "([ann]p->p)&([bob]p->p)").out);
  check_calls(
      {{mixed + "[ann][bob]p-><bob>p", 20, "s VALID\n"},
       {mixed + "[ann][bob]p->p", 10, "s INVALID\n"},
       {"f.p", 10, "s INVALID\n..."},
       {"--logic s5 f.p", 1, "...", "...names the logic S5,bob=KD45..."},
       {mixed + "[ann]p", 1, "", "...'bob' is given a logic, but the problem has no such agent..."},
       {"--logic bob=k -e [bob]p", 1, "", "...must come first..."},
       {"--logic k,bob=t,bob=d -e [bob]p", 1, "", "...gets a logic twice..."}});
}

TEST_CASE("--logic all answers in each logic, and names the weakest") {
  const Result result = s5sat("--logic all --valid -e [][]p-><><>p");
  check(result, {0,
                 "c logic K\ns INVALID\nc logic D\ns VALID\n...c logic K5\ns INVALID\n..."
                 "c logic S5\ns VALID\nc weakest logics in which it is valid: D\n"});
  CHECK_EQ(std::ranges::count(result.out, '\n'), 31);
  check_calls({{"--logic all --valid -e []([]p->p)", 0, "...valid: T, K5\n"},
               {"--logic all -e []p", 0, "...unsatisfiable: none\n"},
               {"--logic all -m -e p", 0,
                "c logic K\ns SATISFIABLE\nv w0: p\nc logic D\ns SATISFIABLE\nv w0: p\n..."},
               {"--logic all --json -e p&~p", 0,
                R"({"problem":"<formula>","logic":"K","result":"unsatisfiable"}...)"},
               {"--logic all -e '⊢_K p'", 1, "", "...names the logic K, but all are asked for..."},
               {"--logic all --minimal -e p", 1, "", "...cannot have --logic all..."},
               {"--logic all --proof x -e p", 1, "", "...choose one logic..."},
               {"convert --to plain --logic all -e p", 1, "", "...only to solve..."}});
}

TEST_CASE("IPC has its own connectives, models and proofs") {
  const Scratch scratch;
  const std::string ipc = " --logic ipc --valid -e ";
  scratch.write("lost", "v w0: p\nv w1:\nv [r1] w0: w1\n");
  scratch.write("f.p", s5sat("convert --to tptp --logic int -e '~~p |- p'").out);
  scratch.write("f.s5", s5sat("convert --to plain --logic int -e '~~p |- p'").out);
  scratch.write("loose.p", "fof(g, conjecture, p & q => p).");
  check_calls(
      {{"-m" + ipc + "p|~p", 10, "s INVALID\nv w0:\nv w1: p\nv [r1] w0: w1\n"},
       {"--proof proof" + ipc + "~~(p|~p)", 20, "s VALID\n"},
       {"verify" + ipc + "~~(p|~p) proof", 0, "s VERIFIED\n"},
       {"verify" + ipc + "p|~p proof", 2, "..."},
       {"-e '~~p ⊢_{IPC} p'", 10, "s INVALID\n"},
       {"--logic ipc --format polish -e '|- CNNpp'", 10, "s INVALID\n"},
       {"--logic ipc --global --valid -e p --premise p", 20, "s VALID\n"},
       {"--logic ipc f.p", 10, "s INVALID\n..."},
       {"--logic ipc f.s5", 10, "s INVALID\n"},
       {"--logic ipc loose.p", 20, "s VALID\n..."},
       {"--logic ipc --core -e '~~p, q, ~p |- r'", 20,
        "s VALID\nv core: 1 3\nc 1 (<formula>:1) ~~p\n..."},
       {"check" + ipc + "p lost", 2,
        "c the model is none of IPC, as p holds in w0 and not in w1, which it sees\n"},
       {"-q" + ipc + "[]p", 1, "", "...1:1: error: '[]' is a modality, and IPC has none..."},
       {"--logic ipc -e [*]p", 1, "", "...IPC has none..."},
       {"-q" + ipc + "'p xor q'", 1, "", "...1:3: error: IPC has no 'xor'..."},
       {"--logic ipc -e 'p cnf 1 1 1 0' --format dimacs", 1, "", "...cannot be read in IPC..."},
       {"--minimal" + ipc + "p", 1, "", "...this is IPC\n"}});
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
