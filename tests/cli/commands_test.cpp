// The commands beside solve, and the files that they write.

#include <doctest/doctest.h>
#include <fcntl.h>
#include <sys/resource.h>
#include <sys/stat.h>

#include <csignal>
#include <cstdlib>

#include "base/assert.hpp"
#include "cli/child.hpp"
#include "support/scratch.hpp"

namespace s5::test {
namespace {

namespace fs = std::filesystem;

TEST_CASE("check") {
  const Scratch scratch;
  scratch.write("f", "p &\n[](p | q) & <>~p");
  scratch.write("good", "v w0: p\nv w1: q\n");
  scratch.write("bad", "v w0: p\nv w1:\n");
  check_calls({{"check f good", 0, "c the model satisfies the problem\n"},
               {"check f bad", 2, "c the model does not satisfy...\nc (f:2) [](p | q)\n"},
               {"check f good --axiom p", 2, "...c (--axiom:1) p\n"},
               {"check --valid -e []p bad", 0, "c the model is a countermodel\n"},
               {"check --valid -e p bad", 2, "c the model is no countermodel..."},
               {"check -e p good", 0, "...", "s5sat: good: warning: the problem has no atom 'q'\n"},
               {"check good f", 1, "", "s5sat: good:1:3: error: ..."},
               {"check f missing", 1, "", "s5sat: missing: error: cannot open..."}});
}

TEST_CASE("convert keeps the answer") {
  check_calls({{"convert --to intohylo -e 'a -> []b'", 0, "begin\n(p1 -> [r1]p2)\nend\n"},
               {"convert --to plain -e 'begin <r1>p1; ~p2 end'", 0, "<>p1;\n~p2\n"}});
  for (const std::string format : {"intohylo", "plain", "tptp", "s5nf", "s5nf --no-simplify"}) {
    CAPTURE(format);
    const auto answer = [&](const std::string& problem) {
      return s5sat("", {s5sat(("convert --to " + format).append(" ").append(problem)).out}).code;
    };
    CHECK_EQ(answer("--valid -e '[](q | <>(r & p))' --axiom <>r --axiom r->p"), 20);
    CHECK_EQ(answer("--valid -e '[](q | <>(r & p))' --axiom <>r --premise r->p"), 10);
    CHECK_EQ(answer("-e true"), 10);
    CHECK_EQ(answer("-e false"), 20);
  }
}

TEST_CASE("a round trip through stand-alone SAT solvers") {
  const Scratch scratch;
  const std::initializer_list<std::pair<std::string, bool>> problems = {
      {"p & [](p | q) & <>~p & (<>r | []s)", true},
      {"[](p | q) & <>(~p & ~r) & [](q -> r)", false},
      {"true", true},
      {"false", false}};
  for (const auto& [formula, satisfiable] : problems) {
    scratch.write("f", formula);
    for (const std::string options : {"f", "f --encoding he", "f --encoding full --all"}) {
      check_calls({{"dimacs -o cnf " + options, 0, ""}});
      scratch.write("competition", run({"cadical", "cnf"}).out);
      CHECK_EQ(run({"minisat", "cnf", "result"}).code, satisfiable ? 10 : 20);
      for (const char* output : {" competition", " result"}) {
        const Result decoded = s5sat("decode -m " + options + output);
        if (satisfiable) {
          check(decoded, {10, "s SATISFIABLE\nv w0:..."});
          CHECK_EQ(s5sat("check f -", {decoded.out}).code, 0);
        } else {
          check(decoded, {20, "c this answer is the SAT solver's word...\ns UNSATISFIABLE\n"});
        }
      }
    }
  }
}

TEST_CASE("decode believes no assignment") {
  const auto decode = [](const std::string& output) { return s5sat("decode -e p&q -", {output}); };
  check(decode("s SATISFIABLE\nv 1 -2 0\n"), {1, "", "s5sat: <stdin>: error: ...not satisfy..."});
  check(decode("s SATISFIABLE\nv 0\n"), {1, "", "...does not satisfy clause 1..."});
  check(decode("s SATISFIABLE\nv 1 2 99 0\n"), {1, "", "s5sat: <stdin>:2:7: error: ...not fit..."});
  check(decode("s SATISFIABLE\nv 1 2"), {1, "", "...cut off..."});
  check(decode(""), {1, "", "...there is no answer here..."});
  check(decode("INDET\n"), {0, "c reason: the SAT solver gave no answer\ns UNKNOWN\n"});
  check(s5sat("decode --json -e p -", {"UNSAT"}), {20, "...\"checked\":false}\n"});
}

TEST_CASE("the statistics of dimacs stay out of the CNF") {
  check(s5sat("dimacs --stats -e p"), {0, "...p cnf 1 1\n1 0\n", "...c cnf_clauses: 1\n..."});
}

TEST_CASE("an output never replaces an input") {
  const Scratch scratch;
  scratch.write("f", "include('g').");
  scratch.write("g", "qmf(a, axiom, p).");
  scratch.write("answer", "SAT\n1 0\n");
  fs::create_symlink("f", "soft");
  fs::create_hard_link("f", "hard");
  const std::string refusal = "...error: will not overwrite the input\n";
  for (const char* line : {"dimacs f -o ./f", "convert --to plain f -o soft", "dimacs f -o hard",
                           "dimacs f -o g", "f --dot f", "decode f answer --dot answer"}) {
    check_calls({{line, 1, "", refusal}});
  }
  check(s5sat("dimacs -o g", {.prepare = [] { redirect(STDIN_FILENO, "g", O_RDONLY); }}),
        {1, "", refusal});
  CHECK_EQ(scratch.read("f") + scratch.read("g"), "include('g').qmf(a, axiom, p).");
}

TEST_CASE("an output keeps the old file's links and permissions") {
  const Scratch scratch;
  scratch.write("old", "old");
  fs::permissions("old", fs::perms::owner_all);
  fs::create_symlink("old", "link");
  check_calls({{"convert --to plain -e p -o link", 0, ""},
               {"convert --to plain -e p -o -", 0, "p\n"},
               {"convert --to plain -e p -o /dev/stdout", 0, "p\n"}});
  CHECK_EQ(scratch.read("old"), "p\n");
  CHECK(fs::status("old").permissions() == fs::perms::owner_all);
  CHECK_EQ(scratch.file_count(), 2);
}

TEST_CASE("an output keeps the old file's hard links and owner") {
  const Scratch scratch;
  scratch.write("first", repeated("old ", 100));
  std::filesystem::create_hard_link("first", "second");
  check_calls({{"convert --to plain -e '(' -o first", 1, "", "..."}});
  CHECK_EQ(scratch.read("second").size(), 400);
  check_calls({{"convert --to plain -e p -o first", 0, ""}});
  CHECK_EQ(scratch.read("second"), "p\n");

  scratch.write("theirs", "old");
  const uid_t owner = chown("theirs", 12345, 12345) == 0 ? 12345 : getuid();
  check_calls({{"convert --to plain -e p -o theirs", 0, ""}});
  struct stat status = {};
  REQUIRE_EQ(stat("theirs", &status), 0);
  CHECK_EQ(status.st_uid, owner);
  CHECK_EQ(scratch.file_count(), 3);
}

TEST_CASE("an output that the caller has opened is written where it stands") {
  const Scratch scratch;
  for (const auto& one :
       {std::pair{2, "/dev/stderr"}, {9, "/dev/fd/9"}, {1, "/dev/stdout"}, {2, "log"}}) {
    scratch.write("log", "old\n");
    const Setting appending = {.prepare = [&] { redirect(one.first, "log", O_WRONLY | O_APPEND); }};
    check(s5sat("convert --to plain -e p -o " + std::string(one.second), appending), {0, ""});
    CHECK_EQ(scratch.read("log"), "old\np\n");
  }
  check(s5sat("convert --to plain -e p -o /dev/fd/9",
              {.prepare = [] { redirect(9, "log", O_RDONLY); }}),
        {1, "", "...not open for writing\n"});
}

TEST_CASE("CaDiCaL's environment variables change nothing") {
  const Scratch scratch;
  const Setting hostile = {.prepare = [] {
    for (const char* name : {"CADICAL_API_TRACE", "CADICALAPITRACE"}) setenv(name, "trace", 1);
    for (const char* name : {"CADICAL_CHECK", "CADICAL_VERBOSE", "CADICAL_REPORT"})
      setenv(name, "1", 1);
  }};
  check(s5sat("--encoding full -e '[](p | q) & <>(~p | r) & <>~q'", hostile),
        {10, "s SATISFIABLE\n"});
  CHECK_EQ(scratch.file_count(), 0);
}

TEST_CASE("arguments, goals and product lines") {
  const Scratch scratch;
  scratch.write("rules.cnf", "c 1 wifi\nc 2 radio\np cnf 2 2\n1 2 0\n-1 2 0\n");
  check_calls({{"-m -e 'p |- []p'", 10, "s INVALID\nv w0: p\nv w1:\n"},
               {"--goal []radio rules.cnf", 10, "s INVALID\n"},
               {"--global --goal []radio rules.cnf", 20, "s VALID\n"},
               {"--core --global rules.cnf --premise '<>(wifi & ~radio)'", 20,
                "s UNSATISFIABLE\nv core: 2 3\nc 2 (rules.cnf:5) ~wifi | radio\nc 3 (--premise:1) "
                "<>(wifi & ~radio)\n"},
               {"--core --format polish -e KKLpqMNp", 20,
                "s UNSATISFIABLE\nv core: 1 3\nc 1 (<formula>:1) Lp\nc 3 (<formula>:1) MNp\n"}});
}

TEST_CASE("a refused TPTP problem gets an SZS line") {
  const Scratch scratch;
  scratch.write("syntax.p", "tff(a, axiom, &).");
  scratch.write("beyond.p", "tff(a, axiom, ! [X] : p(X)).");
  scratch.write("input.p", "include('nowhere.ax').");
  check_calls({{"syntax.p", 1, "% SZS status SyntaxError for syntax\n", "..."},
               {"beyond.p", 1, "% SZS status Inappropriate for beyond\n", "..."},
               {"--json input.p", 1, "...\"szs\":\"InputError\"...", "..."},
               {"convert --to plain syntax.p", 1, "", "..."}});
}

TEST_CASE("a failure leaves the old file whole, and no other") {
  const Scratch scratch;
  scratch.write("out", "old");
  check_calls(
      {{"dimacs -e p& -o out", 1, "", "...error: expected a formula..."},
       {"dimacs -e p -o nowhere/out", 1, "", "s5sat: nowhere/out: error: cannot write: ..."},
       {"-e p --dot .", 1, "", "s5sat: .: error: cannot write: Is a directory\n"}});
  const auto small_disk = [] {
    const rlimit limit = {20, 20};
    setrlimit(RLIMIT_FSIZE, &limit);
  };
  for (const char* line : {"dimacs -e p -o out", "dimacs -e p -o new", "-e p --dot out"}) {
    check(s5sat(line, {.prepare = small_disk}), {1, "", "...cannot write: File too large\n"});
  }
  CHECK_EQ(scratch.read("out"), "old");
  CHECK_EQ(scratch.file_count(), 1);
}

TEST_CASE("a failed write is an error, but a closed pipe ends the run quietly") {
  const Scratch scratch;
  scratch.write("f", "p");
  scratch.write("model", "v w0: p");
  const auto full_disk = [] { redirect(STDOUT_FILENO, "/dev/full", O_WRONLY); };
  const auto closed_pipe = [] {
    std::array<int, 2> ends = {};
    if (pipe(ends.data()) == 0) dup2(ends[1], STDOUT_FILENO);
    close(ends[0]);
  };
  for (const char* line :
       {"f", "--json f", "f f", "dimacs f", "convert --to tptp f", "check f model", "--help"}) {
    CAPTURE(std::string(line));
    check(s5sat(line, {.prepare = full_disk}),
          {1, "", "s5sat: <stdout>: error: cannot write: No space left on device\n..."});
    check(s5sat(line, {.prepare = closed_pipe}), {-SIGPIPE, ""});
  }
  check(s5sat("dimacs f -o /dev/full"),
        {1, "", "s5sat: /dev/full: error: cannot write: No space..."});
}

TEST_CASE("closed standard descriptors are not mistaken for files") {
  const Scratch scratch;
  const auto without = [](int descriptor) {
    return Setting{.prepare = [descriptor] { close(descriptor); }};
  };
  check(s5sat("", without(STDIN_FILENO)), {1, "", "s5sat: <stdin>: error: cannot ..."});
  check(s5sat("-e p", without(STDOUT_FILENO)), {1, "", "s5sat: <stdout>: error: cannot write..."});
  check(s5sat("dimacs --stats -v -e p|<>q -o out", without(STDERR_FILENO)), {0, ""});
  CHECK_EQ(scratch.read("out"), s5sat("dimacs -e p|<>q").out);
}

TEST_CASE("a developer can set and list the tuning parameters") {
  const auto tuned = [](const char* settings) {
    return s5sat("--stats --logic k -e <>p",
                 {.prepare = [=] { setenv("S5SAT_TUNE", settings, 1); }});
  };
  check(tuned(""), {10, "...c sat_calls: 0\n..."});
  check(tuned("world_conflicts=0"), {10, "...c sat_calls: 1\n..."});
  check(tuned("help"), {0, "...\nworld_conflicts=100 (0 to 1000000): ..."});
  check(tuned("x=1"), {1, "", "...there is no tuning parameter 'x'\n"});
}

TEST_CASE("a build with checks can trace a search") {
  const auto traced = [](const std::string& call) {
    return s5sat(call, {.prepare = [] { setenv("S5SAT_TRACE", "1", 1); }});
  };
  if (!has_checks) return check(traced("-e p"), {1, "", "...S5SAT_TRACE needs a build with..."});
  check(traced("--logic k -e []p&<>(~p&q)"),
        {20, "...", "trace: round...world 0: ...lemma: [](p | ~q) | <>~p\n..."});
  check(traced("-e '[](a | b) & [](a | ~b) & <>(~a & c)'"),
        {20, "...", "trace: round 1...lemma: ~d1..."});
}

}  // namespace
}  // namespace s5::test
