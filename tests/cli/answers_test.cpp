// What solve prints, and how it takes its options.

#include <doctest/doctest.h>

#include "cli/child.hpp"
#include "support/scratch.hpp"

namespace s5::test {
namespace {

constexpr const char* sat = "s SATISFIABLE\n";
constexpr const char* unsat = "s UNSATISFIABLE\n";

TEST_CASE("answers and exit codes") {
  check_calls(
      {{"-e 'p & <>~p'", 10, sat},
       {"solve --formula '[]p & ~p'", 20, unsat},
       {"--valid -e '<>[]p -> []p'", 20, "s VALID\n"},
       {"--valid -m -e 'p -> []p'", 10, "s INVALID\nv w0: p\nv w1:\n"},
       {"--valid -e []p --premise p", 10, "s INVALID\n"},
       {"--valid -e []p --axiom p", 20, "s VALID\n"},
       {"--valid -e r --premise p --axiom p->q --premise q->r", 20, "s VALID\n"},
       {"-e q --premise -q", 20, unsat},
       {"-me-p", 10, "s SATISFIABLE\nv w0:\n"},
       {"--model --formula=p -t0.5e3 --memory-limit=100000000", 10, "s SATISFIABLE\nv w0: p\n"},
       {"--format KSP -e 'sos(formulas). P. ~p. end_of_list.'", 20, unsat},
       {"-e 'p &'", 1, "",
        "s5sat: <formula>:1:4: error: expected a formula, but the input ends here\n"
        "  p &\n     ^\n"}});
}

TEST_CASE("every method gives the same answers") {
  for (const std::string method :
       {"--encoding lazy --all", "--encoding he", "--encoding full --conflicts --boxes",
        "--encoding reach --diamonds --share-worlds", "--no-simplify", "--threads 3",
        "--seed 4294967295"}) {
    check_calls({{method + " -m -e 'p & ~q & [](p | q) & <>~p'", 10, "s SATISFIABLE\nv w0: p\n..."},
                 {method + " -e '[](p | q) & <>(~p & ~r) & [](q -> r)'", 20, unsat}});
  }
}

TEST_CASE("misuse is an error, and nothing is solved") {
  const std::initializer_list<std::pair<std::string, std::string>> cases = {
      {"--nonsense", "unknown option '--nonsense'; see s5sat --help"},
      {"-x", "unknown option '-x'..."},
      {"-model f", "unknown option '-model'; did you mean --model?"},
      {"--timeout=5", "...did you mean --time-limit?"},
      {"--model=yes", "--model takes no value"},
      {"-e", "--formula needs a value..."},
      {"--dot --model", "--dot needs a value..."},
      {"dimacs -o -q", "--output needs a value..."},
      {"--dot ''", "--dot needs a file name..."},
      {"''", "a file name cannot be empty"},
      {"-t 5x", "--time-limit needs a positive number of seconds, up to 1e9, not '5x'"},
      {"-t 0", "--time-limit needs..."},
      {"-t -1", "--time-limit needs..."},
      {"-t nan", "--time-limit needs..."},
      {"--memory-limit 1G", "--memory-limit needs a whole number..."},
      {"--threads 0", "--threads needs a whole number from 1 to..."},
      {"--seed 4294967296", "--seed needs a whole number..."},
      {"--problem one", "--problem needs a whole number..."},
      {"--format xml", "--format needs one of..."},
      {"--encoding fast", "--encoding needs one of..."},
      {"convert --to ksp", "--to needs one of..."},
      {"-e p -e q", "--formula is given more than once"},
      {"-e p & q", "-e takes the place of FILE..."},
      {"- -", "standard input can be read only once"},
      {"-o out", "--output does not apply to solve"},
      {"dimacs -m", "--model does not apply to dimacs"},
      {"decode --core a b", "--core does not apply to decode"},
      {"check --json a b", "--json does not apply to check"},
      {"dimacs --encoding lazy", "lazy is a search..."},
      {"--encoding he --all", "--conflicts, ..."},
      {"--share-worlds", "--share-worlds needs..."},
      {"convert f", "convert needs --to..."},
      {"convert --to plain --no-simplify", "--no-simplify applies..."},
      {"-vq", "--verbose and --quiet contradict each other"},
      {"--dot -", "--dot needs a file..."},
      {"--dot out a b", "--dot draws one problem..."},
      {"check f", "a file is missing; usage: s5sat check ..."},
      {"dimacs a b", "too many files; usage: s5sat dimacs ..."}};
  for (const auto& [line, message] : cases) {
    check_calls({{line, 1, "", "s5sat: error: " + message + "\n"}});
  }
  check_calls(
      {{"-e p --problem 1", 1, "", "...--problem applies only to an LWB file\n"},
       {"-e p --axiom 'q r'", 1, "", "s5sat: --axiom:1:3: error: an operator is missing..."},
       {"'p & q'", 1, "", "...if this is a formula, put -e before it\n"}});
}

TEST_CASE("help, version, logs and statistics") {
  const std::string ambiguous = " -e 'begin p1 -> p2 -> p3 end'";
  check_calls(
      {{"--help", 0, "...Usage:...--time-limit...Examples:..."},
       {"dimacs -h", 0, "...Usage:..."},
       {"--version", 0, "s5sat ...(CaDiCaL ...)\n"},
       {"-v -e p|q", 10, sat, "s5sat: <formula>: 1 formula over 2 atoms\n..."},
       {"--format intohylo" + ambiguous, 10, sat, "s5sat: <formula>:1:16: warning: ambig..."},
       {"-q" + ambiguous, 10, sat},
       {"--stats -e p|q", 10,
        "s SATISFIABLE\nc input_bytes: 3\nc formula_atoms: 2\n...c peak_memory_mb: ..."}});
}

TEST_CASE("standard input, packed or not") {
  const Scratch scratch;
  check(s5sat("", {"p\n~p\n"}), {20, unsat});
  check(s5sat("-"), {1, "", "s5sat: <stdin>:1:1: error: the input is empty\n..."});
  for (const char* packer : {"gzip", "xz", "bzip2"}) {
    const std::string packed = run({packer}, {"begin p1 end"}).out;
    check(s5sat("-m", {packed}), {10, "s SATISFIABLE\nv w0: p1\n"});
    check(s5sat("", {packed.substr(0, packed.size() - 1)}), {1, "", "...archive is cut off..."});
  }
}

TEST_CASE("several files") {
  const Scratch scratch;
  scratch.write("a,1", "p");
  scratch.write("-b", "p & ~p");
  scratch.write("bad", "p q");
  const std::string both = "c problem a,1\ns SATISFIABLE\nc problem -b\ns UNSATISFIABLE\n";
  check_calls({{"a,1 -- -b", 0, both},
               {"a,1 bad missing -- -b", 1, both,
                "s5sat: bad:1:3: error: ...s5sat: missing: error: cannot open..."},
               {"--json bad a,1", 1,
                R"({"problem":"bad","result":"error","reason":"an operator is missing before 'q'",)"
                R"("file":"bad","line":1,"column":3})"
                "\n"
                R"({"problem":"a,1","result":"satisfiable"})"
                "\n",
                "s5sat: bad:1:3: ..."}});
}

TEST_CASE("an LWB file has several validity problems") {
  const Scratch scratch;
  scratch.write("f", "a title\nbegin\n1: (box p1) -> p1\n02: p1 -> (box p1)\nend\n");
  const std::string both = "c problem f:1\ns VALID\nc problem f:2\ns INVALID\n";
  check_calls({{"f", 0, both},
               {"f f", 0, both + both},
               {"f --problem 2 -m", 10, "s INVALID\nv w0: p1\nv w1:\n"},
               {"f --problem 3", 1, "", "s5sat: f: error: there is no formula 3\n"},
               {"f --dot out", 1, "", "...choose it with --problem N\n"},
               {"dimacs f", 1, "", "...choose one with --problem N, from 1-2\n"}});
}

TEST_CASE("a TPTP problem gets its SZS line") {
  const Scratch scratch;
  scratch.write("set/A+1.p", "qmf(a, axiom, #box: p).");
  scratch.write("B.p", "qmf(a, axiom, p). qmf(b, axiom, q). qmf('the goal', conjecture, #dia: p).");
  scratch.write("C.p", "qmf(a, axiom, p). qmf(c, conjecture, #box: p).");
  check_calls(
      {{"--logic s5 set/A+1.p", 10, "s SATISFIABLE\n% SZS status Satisfiable for A+1\n"},
       {"--logic s5 set/A+1.p --premise ~p", 20,
        "s UNSATISFIABLE\n% SZS status Unsatisfiable for A+1\n"},
       {"--logic s5 B.p --core", 20,
        "s VALID\n% SZS status Theorem for B\nv core: a \"the goal\"\n..."},
       {"--logic s5 B.p --core --json", 20, R"(..."szs":"Theorem","core":["a","the goal"]...)"},
       {"--logic s5 C.p", 10, "s INVALID\n% SZS status CounterSatisfiable for C\n"}});
}

TEST_CASE("smallest models and minimal cores") {
  const Scratch scratch;
  scratch.write("f", "[](p -> q)\nr\n<>p % why\n\n[]~q\n");
  check_calls(
      {{"--minimal -e '<>p & <>q & <>r'", 10, "s SATISFIABLE\nv w0: p q r\n"},
       {"--minimal --json -e '~p & <>p & [](q <-> p) & <>q'", 10,
        R"(..."worlds":[[],["p","q"]],"lower_bound":2,"minimal":true})"
        "\n"},
       {"--core f", 20,
        "s UNSATISFIABLE\nv core: 1 3 4\nc 1 (f:1) [](p -> q)\nc 3 (f:3) <>p\nc 4 (f:5) []~q\n"},
       {"--core --json -e 'p & q & <>r' --premise s --axiom ~r", 20,
        R"(..."core":[3,5],"minimal":true})"
        "\n"},
       {"--core -e p", 10, sat},
       {"--core --minimal -e p", 10, "s SATISFIABLE\nv w0: p\n"},
       {"--minimal -e false", 20, unsat}});
}

TEST_CASE("awkward names survive JSON, Graphviz and check") {
  const Scratch scratch;
  const std::string name = "bad\xFF\"\n";
  scratch.write(name, R"("say \"hi\"" & "back\\N" & <>(~"back\\N" & größe & "<&amp;>") & ~größe)");
  const Result json = run({"s5sat", "-m", "--json", "--stats", "--dot", "picture", name});
  check(run({"python3", "-m", "json.tool"}, {json.out}),
        {0, R"(..."say \"hi\"",..."back\\N"..."gr\u00f6\u00dfe"..."stats": {...)"});
  const Result svg = run({"dot", "-Tsvg", "picture"});
  for (const char* text : {"say \\&quot;hi\\&quot;", "back\\N", "größe", "&lt;&amp;amp;&gt;"}) {
    check(svg, {0, "..." + std::string(text) + "..."});
  }
  for (const std::string& model : {json.out, run({"s5sat", "-m", name}).out}) {
    check(run({"s5sat", "check", name, "-"}, {model}), {0, "c the model satisfies the problem\n"});
  }
}

TEST_CASE("there is no picture without a model") {
  const Scratch scratch;
  check(s5sat("-e false --dot out"), {20, unsat, "s5sat: out: warning: not written..."});
  CHECK_EQ(scratch.file_count(), 0);
}

TEST_CASE("deep formulas are answered") {
  const Scratch scratch;
  constexpr std::size_t million = 1'000'000;
  scratch.write("parentheses", repeated("(", million) + "p" + repeated(")", million));
  scratch.write("negations", repeated("~", million + 1) + "p & p");
  scratch.write("modalities", repeated("[]<>", 25'000) + "p & []~p");
  std::string chain = "p";
  for (int i = 0; i < 20'000; ++i) chain += " <-> p" + std::to_string(i);
  scratch.write("chain", chain);
  check_calls({{"parentheses", 10, sat},
               {"negations", 20, unsat},
               {"modalities", 20, unsat},
               {"chain", 10, sat}});
}

}  // namespace
}  // namespace s5::test
