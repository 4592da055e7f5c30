// Time, memory, signals and the progress line. The tests wait for what the program says, not for
// the clock.

#include <doctest/doctest.h>
#include <sys/resource.h>

#include <csignal>

#include "cli/child.hpp"
#include "support/parity.hpp"
#include "support/scratch.hpp"

namespace s5::test {
namespace {

std::string atom(int first, int second = 0) {
  return "p" + std::to_string(first) + "_" + std::to_string(second);
}

// Worlds as the colours of a Mycielski graph: a model is easy to find, but hard to prove smallest.
std::string colours() {
  std::vector<std::pair<int, int>> edges = {{0, 1}};
  int size = 2;
  for (; size < 150; size = 2 * size + 1) {
    for (const auto& [a, b] : std::vector(edges)) {
      edges.insert(edges.end(), {{a, b + size}, {a + size, b}});
    }
    for (int a = 0; a < size; ++a) edges.emplace_back(a + size, 2 * size);
  }
  std::string text;
  for (int a = 0; a < size; ++a) text += "<>" + atom(a) + ";";
  for (const auto& [a, b] : edges) text += "[]~(" + atom(a) + " & " + atom(b) + ");";
  return text;
}

// With --encoding he, each of many boxes is copied to each of many worlds.
std::string wide() {
  std::string text;
  for (int i = 0; i < 3000; ++i) {
    text += "<>(" + atom(i) + " & ~" + atom(i + 1) + "); [](" + atom(i) + " | " + atom(i, 1) +
            " | ~" + atom(i + 1, 1) + ");";
  }
  return text;
}

std::string unknown(const std::string& reason) { return "c reason: " + reason + "\ns UNKNOWN\n"; }

Result interrupt(const std::string& line, const std::string& phase, int signal) {
  Child child(command("-v " + line));
  child.await(phase);
  child.signal(signal);
  return child.wait();
}

TEST_CASE("a time limit") {
  const Scratch scratch;
  scratch.write("hard", endless_formula());
  scratch.write("wide", wide());
  scratch.write("out", "old");
  const std::string timeout = unknown("time limit");
  check_calls({{"-t 0.1 hard", 0, timeout},
               {"-t 0.1 --threads 2 hard", 0, timeout},
               {"-t 0.1 --encoding he wide", 0, timeout},
               {"-t 0.1 --json hard", 0,
                R"(..."result":"unknown","reason":"time limit"})"
                "\n"},
               {"-t 0.05 hard hard", 0, repeated("c problem hard\n" + timeout, 2)},
               {"dimacs -q -t 0.02 --encoding he wide -o out", 1, "",
                "s5sat: wide: error: gave up: time limit\n"}});
  check(s5sat("-t 0.1", {.silent_input = true}), {0, timeout});
  CHECK_EQ(scratch.read("out"), "old");
  CHECK_EQ(scratch.file_count(), 3);
}

TEST_CASE("each problem has the time limit to itself, and shows no progress in a pipe") {
  const Scratch scratch;
  scratch.write("f", "begin\n1: ~" + endless_formula() + "\n2: p v ~p\nend\n");
  check(s5sat("-t 1.5 f"),
        {0, "c problem f:1\n" + unknown("time limit") + "c problem f:2\ns VALID\n"});
}

TEST_CASE("a limit on CPU time from outside counts as a time limit") {
  const Scratch scratch;
  scratch.write("hard.p", "qmf(a, axiom, " + endless_formula() + ").");
  check(interrupt("hard.p", "search", SIGXCPU),
        {0, unknown("time limit") + "% SZS status Timeout for hard\n", "..."});
}

// The sanitizers reserve terabytes of address space.
#ifndef S5SAT_IS_SANITIZED
TEST_CASE("a memory limit") {
  const Scratch scratch;
  scratch.write("wide", wide());
  scratch.write("easy", "p");
  const std::string out_of_memory = unknown("memory limit");
  const std::string limited = "-q --encoding he --memory-limit 40 ";
  check_calls({{limited + "wide", 0, out_of_memory},
               {limited + "wide --threads 3", 0, out_of_memory},
               {limited + "wide --stats", 0, out_of_memory + "...c peak_memory_mb: ..."},
               {limited + "wide easy", 0,
                "c problem wide\n" + out_of_memory + "c problem easy\ns SATISFIABLE\n"}});
  const auto small_address_space = [] {
    const rlimit limit = {60 << 20, 60 << 20};
    setrlimit(RLIMIT_AS, &limit);
  };
  check(s5sat("--encoding he wide", {.prepare = small_address_space}), {0, out_of_memory});
  check(s5sat("convert --to plain /dev/zero", {.prepare = small_address_space}),
        {1, "", "s5sat: /dev/zero: error: gave up: memory limit\n"});
}

TEST_CASE("a large JSON model meets a memory limit, or is read in little memory") {
  const Scratch scratch;
  scratch.write("worlds", R"({"worlds":[)" + repeated(R"(["p"],)", 700'000) + "[]]}");
  scratch.write("objects", R"({"worlds":[["p"]],"x":[)" + repeated("{},", 700'000) + "{}]}");
  check_calls({{"check --memory-limit 20 -e p worlds", 1, "",
                "s5sat: <formula>: error: gave up: memory limit\n"},
               {"check --memory-limit 20 -e p objects", 0, "c the model satisfies the problem\n"}});
}
#endif

TEST_CASE("SIGINT and SIGTERM give UNKNOWN") {
  const Scratch scratch;
  scratch.write("hard", endless_formula());
  const std::string stopped = unknown("interrupted");
  for (const int signal : {SIGINT, SIGTERM}) {
    check(interrupt("hard", "search", signal), {0, stopped, "..."});
    check(interrupt("hard hard", "search", signal),
          {0, repeated("c problem hard\n" + stopped, 2), "..."});
  }
}

TEST_CASE("no signal leaves a temporary file") {
  const Scratch scratch;
  scratch.write("hard", endless_formula());
  CHECK_EQ(interrupt("hard --dot out", "search", SIGTERM).code, 0);
  CHECK_EQ(interrupt("hard --dot out", "search", SIGHUP).code, -SIGHUP);
  CHECK_EQ(scratch.file_count(), 1);
}

TEST_CASE("at a limit, the best model or core so far is printed") {
  const Scratch scratch;
  scratch.write("colours", colours());
  const Result model = interrupt("--minimal colours", "minimise", SIGINT);
  check(model, {10,
                "s SATISFIABLE\nc this model is not proved smallest: interrupted\nc every model "
                "has at least ...\nv w0:...",
                "..."});
  scratch.write("model", model.out);
  CHECK_EQ(s5sat("check colours model").code, 0);

  // This signal leaves no time to wind down, so what was prepared must be just as good.
  const Result sudden = interrupt("--minimal --json colours", "minimise", SIGXCPU);
  check(sudden, {10, R"(..."reason":"time limit","worlds":[..."minimal":false}...)", "..."});
  scratch.write("model", sudden.out);
  CHECK_EQ(s5sat("check colours model").code, 0);

  scratch.write("clash", "a; ~a & (a | " + endless_formula() + ")");
  check(interrupt("--core --json clash", "core", SIGINT),
        {20,
         R"(..."reason":"interrupted","core":[1,2],"minimal":false})"
         "\n",
         "..."});
}

TEST_CASE("a person who minimises without a limit is told how to stop") {
  const Scratch scratch;
  scratch.write("colours", colours());
  Child child(command("--minimal colours"), {.terminal = true});
  child.await("Ctrl-C gives the best model so far");
  child.signal(SIGINT);
  check(child.wait(), {10, "s SATISFIABLE\n...", "... to ... worlds..."});
}

TEST_CASE("a terminal shows a progress line, which is taken away again") {
  const Scratch scratch;
  scratch.write("hard", endless_formula());
  Child quiet(command("-q hard"), {.terminal = true});
  Child child(command("hard"), {.terminal = true});
  child.await("conflicts");
  child.signal(SIGINT);
  quiet.signal(SIGINT);
  const Result result = child.wait();
  check(result, {0, unknown("interrupted"), "...\r\033[K... s: search...\r\033[K"});
  CHECK_GT(result.err.find("s: search"), result.err.rfind('\n'));
  check(quiet.wait(), {0, unknown("interrupted")});
  check(s5sat("-e 'begin p1 end'", {.terminal = true}), {10, "s SATISFIABLE\n"});
}

}  // namespace
}  // namespace s5::test
