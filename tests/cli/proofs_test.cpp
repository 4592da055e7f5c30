#include <doctest/doctest.h>

#include "cli/child.hpp"
#include "support/scratch.hpp"

namespace s5::test {
namespace {

std::string chain(int length) {
  std::string text = "p0\n";
  for (int i = 0; i < length; ++i)
    text += "p" + std::to_string(i) + " -> p" + std::to_string(i + 1) + "\n";
  return text + "~p" + std::to_string(length) + "\n";
}

TEST_CASE("a proof verifies under the options that shape the problem") {
  const Scratch scratch;
  scratch.write("f.cnf", "p cnf 2 2\n1 0\n-1 2 0\n");
  scratch.write("f.p", "qmf(c, conjecture, (#box : p) => p).");
  scratch.write("f.lwb", "begin\n1: p\n2: p v ~p\nend");
  for (const std::string problem :
       {"-e '[](p -> q) & <>p & []~q'", "--global -e 'p & q' --premise <>~q",
        "--valid -e p --axiom p", "--global f.cnf --goal []p2", "--logic s5 f.p",
        "--problem 2 f.lwb", "--format polish -e KLpNp"}) {
    for (const std::string method :
         {"-m", "--core", "--explain", "--threads 2", "--encoding he", "--no-simplify"}) {
      std::filesystem::remove("proof");
      CHECK_EQ(s5sat(method + " --proof proof " + problem).code, 20);
      check_calls({{"verify " + problem + " proof", 0, "s VERIFIED\n"}});
    }
  }
}

TEST_CASE("no proof is written for another answer, or where it cannot be") {
  const Scratch scratch;
  scratch.write("old", "old");
  const std::string unwritten =
      ": warning: not written, as only UNSATISFIABLE and VALID have a proof\n";
  check_calls(
      {{"--proof new -e p", 10, "s SATISFIABLE\n", "s5sat: new" + unwritten},
       {"--proof old -q -e p", 10, "s SATISFIABLE\n"},
       {"--proof /dev/stdout -e p", 10, "s SATISFIABLE\n", "..." + unwritten},
       {"--proof new -t 1e-9 -e '<>(p & q); [](~p | r); [](~q | ~r)'", 0, "...s UNKNOWN\n",
        "..." + unwritten},
       {"--proof old old", 1, "", "...will not overwrite the input\n"},
       {"--proof new old old", 1, "", "...proves one problem..."},
       {"--proof new --encoding reach --share-worlds -e p", 1, "", "...cannot have a --proof..."},
       {"--proof /dev/full -e 'p & ~p'", 1, "", "...No space left on device\n"}});
  CHECK_EQ(scratch.read("old"), "old");
  CHECK_EQ(scratch.file_count(), 1);
}

TEST_CASE("verify rejects whatever is no proof of this problem") {
  const Scratch scratch;
  check_calls({{"--proof proof -e 'p; ~p'", 20, "s UNSATISFIABLE\n"}});
  scratch.write("empty", "");
  scratch.write("binary", std::string("\x1F\x8B\0\1", 4));
  scratch.write("future", "s5sat proof 3\n");
  check_calls(
      {{"verify -e 'p; p' proof", 2,
        "c line ... of the proof: the problem does not require this...\ns NOT VERIFIED\n"},
       {"verify -e p empty", 2, "c line 1 of the proof: a proof starts with...s NOT VERIFIED\n"},
       {"verify -e p binary", 2, "c ...s NOT VERIFIED\n"},
       {"verify -e p future", 2, "c ...only versions 1 and 2 of the format\ns NOT VERIFIED\n"},
       {"verify -e p missing", 1, "", "...cannot open..."},
       {"verify -e p .", 1, "", "...cannot read..."}});
  check(s5sat("verify -e 'p; ~p' -", {"\xEF\xBB\xBF" + scratch.read("proof")}),
        {0, "s VERIFIED\n"});
}

TEST_CASE("--explain") {
  const Scratch scratch;
  scratch.write("long", chain(100));
  scratch.write("f.p", "qmf(rule, axiom, #box : p). qmf(fact, axiom, ~p).");
  check_calls(
      {{"--explain long", 20, "s UNSATISFIABLE\n...c Steps 40 to 100 are cut...c 101. ...\n"},
       {"--explain -e '[*]p; <>~p'", 20, "...c   formula 1: [*]p\n..."},
       {"--explain --logic k -e '[]p |- <>p'", 10, "...<>p, fails in w0, as w0 sees no world.\n"},
       {"--explain --logic kd45 -e '[]p |- p'", 10, "...in each world that w0 sees (w1)..."},
       {"--explain --logic s5 f.p", 20, "...p (step 1) contradicts ~p ('fact').\n"},
       {"--explain -e 'a|b; a|~b; ~a|c; ~a|~c; d'", 20,
        "...c 1. In w0, formulas 1, 2, 3 and 4 contradict each other, by propositional logic.\n"},
       {"--explain --logic k --valid -e [](p->q)->([]p->[]q)", 20,
        "...w1 gets p -> q from [](p -> q) (step 1) and p from...p -> q (step 3) and p (step 3) "
        "give q..."},
       {"--explain --logic kd45 --valid -e []([]p->p)", 20,
        "...As the relation is Euclidean, w1 sees itself..."},
       {"--explain --logic kb --valid -e p->[]<>p", 20,
        "...As the relation is symmetric, w1 sees w0..."},
       {"--explain --logic k4 -e '[]p |- [][]p'", 20, "...the relation is transitive..."},
       {"--explain --logic d -e '[]p |- <>p'", 20, "...the relation is serial..."},
       {"--explain --logic t -e '[]p |- p'", 20, "...the relation is reflexive..."},
       {"--explain --logic ipc -e 'p|q |- ~p->q'", 20,
        "...What holds in w0 stays true, so w1 gets p | q..."},
       {"--explain --logic ipc --valid -e ((p->q)->p)->p", 10,
        "...p -> q fails in w0, as w0 sees w1, where p holds and q fails..."},
       {"--explain --logic k -e '[]p |- p'", 10,
        "...c Line 1, []p, holds in w0, as w0 sees no world.\nc The goal, p, fails in w0.\n"},
       {"--explain -e 'p & <>~p'", 10, "...c Formula 2, <>~p, holds in w0, as ~p holds in w1.\n"},
       {"--explain --json -e false", 20, "...\"explanation\":[\"This cannot hold:\",...]}\n"}});
}

}  // namespace
}  // namespace s5::test
