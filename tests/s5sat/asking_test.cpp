// Agents, problems, `ask` and `verify`. tests/python drives the same calls in random sequences.

#include <doctest/doctest.h>

#include <s5sat/s5sat.hpp>
#include <sstream>
#include <stdexcept>

namespace s5sat::test {
namespace {

Solver solver_of(std::string_view text) {
  const Problem problem = Problem::from_text(text);
  Solver solver(problem.logic().value_or("s5"));
  solver.add_problem(problem);
  return solver;
}

}  // namespace

TEST_CASE("a second agent brings relations, and what is global holds for it too") {
  Solver solver;
  const Formula p = solver.atom("p");
  const Formula q = solver.atom("q");
  solver.add_global(q);
  solver.add(box_for("ann", p));
  REQUIRE(solver.solve() == Result::Satisfiable);
  CHECK_FALSE(solver.edges());

  const Formula doubt = diamond_for("bob", ~p);
  CHECK_THROWS_AS(solver.holds(doubt), Error);
  CHECK(solver.solve({diamond_for("bob", ~q)}) == Result::Unsatisfiable);
  REQUIRE(solver.solve({doubt}) == Result::Satisfiable);
  CHECK(solver.holds(doubt));
  const std::vector<Edge> edges = solver.edges().value_or(std::vector<Edge>());
  REQUIRE(edges.size() == 1);
  CHECK(edges[0].agent == "bob");

  std::ostringstream cnf;
  CHECK_THROWS_AS(solver.write_dimacs(cnf), Error);
  CHECK_THROWS_AS(solver.ask({.smallest_model = true}), Error);
}

TEST_CASE("one call gives a core, a proof and an explanation") {
  Solver solver = solver_of("[*](p -> q); r; <>p ⊢_{K} <>q");
  CHECK(solver.logic() == "K");
  const Answer answer = solver.ask({.core = true, .proof = true, .explanation = true});
  CHECK(answer.result == Result::Unsatisfiable);
  CHECK(answer.minimal);
  std::string core;
  for (const auto& [formula, global, goal] : answer.core)
    core += (global ? "[*]" : goal ? "|-" : "") + plain_text(formula) + ";";
  CHECK(core == "[*]p -> q;<>p;|-<>q;");
  CHECK(answer.explanation.find("p -> q") != std::string::npos);
  CHECK(solver.verify(answer.proof).verified == true);
  CHECK(solver_of("p -> q; r; <>p ⊢_{K} <>q").verify(answer.proof).verified == false);
  CHECK_THROWS_AS(solver.add_problem(Problem::from_text("|- p")), Error);
}

TEST_CASE("in IPC, a negation says more than a denial, however the formula came") {
  Solver solver("ipc");
  const Formula p = solver.atom("p");
  CHECK(plain_text(~~p) == "~~p");
  CHECK(solver.parse("~~p") == ~~p);
  CHECK(solver.solve({~(p | ~p)}) == Result::Unsatisfiable);
  REQUIRE(solver.solve({denial(p | ~p)}) == Result::Satisfiable);
  CHECK(solver.holds(~~p));
  CHECK_FALSE(solver.holds(p));
  CHECK_THROWS_AS(denial(p) & p, Error);
  CHECK_THROWS_AS(solver.add_global(denial(p)), Error);
  CHECK_THROWS_AS(box(p), Error);
  CHECK_THROWS_AS(solver.solve_in_each_logic(), Error);

  Solver classical;
  CHECK(solver.copy(classical.parse("p | ~p")) == (p | ~p));
  CHECK_THROWS_AS(solver.copy(classical.parse("~~p")), Error);
  CHECK_THROWS_AS(solver.add_problem(Problem::from_text("p xor q")), Error);
  solver.add_problem(Problem::from_text("~~p |- p"));
  CHECK(solver.solve() == Result::Satisfiable);
  CHECK(solver.verify(solver.ask({.proof = true}, {p}).proof, {p}).verified == true);
}

TEST_CASE("a solver answers in each modal logic, and agents may have their own") {
  Solver solver("s5,bob=kd45");
  CHECK(solver.solve({solver.parse("[ann]p & ~p")}) == Result::Unsatisfiable);
  CHECK(solver.solve({solver.parse("[bob]p & ~p")}) == Result::Satisfiable);
  std::string found;
  for (const auto& [logic, result, weakest] :
       solver.solve_in_each_logic({solver.parse("<bob>[bob]p & ~p")}))
    found += result == Result::Unsatisfiable ? logic + (weakest ? "! " : " ") : "";
  CHECK(found == "KB! KDB B KB5 S5 ");
}

TEST_CASE("a smallest model comes with its bound, and without a proof") {
  Solver solver = solver_of("<>a & <>b & <>c & []~(a & b)");
  const Answer answer = solver.ask({.smallest_model = true, .proof = true});
  CHECK(solver.model().size() == 2);
  CHECK(answer.lower_bound == 2);
  CHECK(answer.minimal);
  CHECK(answer.proof.empty());
  CHECK(solver.ask({.smallest_model = true}, {solver.parse("~a & ~b")}).lower_bound == 3);
}

TEST_CASE("a condition may stop a call at any moment, or throw") {
  for (const char* text :
       {"[](p | q) & <>~p & [](q -> r) & []~r", "[b][a](p | q) & <b><a>~p & [b][a]~q"}) {
    Solver solver = solver_of(text);
    for (int calls = 0;; ++calls) {
      solver.stop_when([left = calls]() mutable { return left-- <= 0; });
      const Result result = solver.solve();
      if (result == Result::Unknown) continue;
      CHECK(result == Result::Unsatisfiable);
      CHECK(calls > 0);
      break;
    }
    solver.stop_when([]() -> bool { throw std::range_error("stop"); });
    CHECK_THROWS_AS(solver.solve(), std::range_error);
    solver.stop_when(nullptr);
    CHECK(solver.solve() == Result::Unsatisfiable);
  }
}

TEST_CASE("a call that is stopped within a large assumption leaves no trace") {
  for (const char* logic : {"s5", "kd45"}) {
    std::string text = "true";
    for (int i = 0; i < 1000; ++i) {
      const std::string n = std::to_string(i);
      text += " & [](a" + n + " | (p <-> (b" + n + " <-> (r <-> c" + n + "))))";
    }
    for (int polls = 1; polls < 30; ++polls) {
      Solver solver(logic);
      solver.add(solver.parse("<>p & <>~p & <>r & <>~r & [](p -> q)"));
      solver.stop_when([left = polls]() mutable { return --left == 0; });
      CHECK(solver.solve({solver.parse(text)}) != Result::Unsatisfiable);
      solver.stop_when(nullptr);
      CHECK(solver.solve() == Result::Satisfiable);
      CHECK(solver.solve({solver.parse("[]~q")}) == Result::Unsatisfiable);
    }
  }
}

TEST_CASE("a second agent is refused where it would change an answer") {
  Solver solver = solver_of("[a]p");
  ReadOptions options;
  options.valid = options.global = true;
  solver.add_problem(Problem::from_text("p", options));
  CHECK(solver.solve() == Result::Unsatisfiable);
  CHECK_THROWS_AS(solver.parse("[b]q"), Error);
  CHECK(solver.solve({solver.parse("[a]q")}) == Result::Unsatisfiable);

  const std::string_view universal =
      "tff(l, logic, $modal == [$modalities == $modal_system_S5U]). tff(f, axiom, <.> p).";
  solver = solver_of(universal);
  CHECK(solver.solve() == Result::Satisfiable);
  CHECK_THROWS_AS(box_for("b", solver.atom("p")), Error);
  CHECK(solver.holds(solver.parse("<>p")));
  solver = solver_of("[b]~p");
  CHECK_THROWS_AS(solver.add_problem(Problem::from_text(universal)), Error);
  CHECK(solver.solve() == Result::Satisfiable);
}

TEST_CASE("an explanation cites formulas by their numbers") {
  CHECK(solver_of("<>p; ~p").ask({.explanation = true}).explanation ==
        "All the formulas hold in w0.\nFormula 1, <>p, holds in w0, as p holds in w1.\n"
        "Formula 2, ~p, holds in w0, as p fails.\n");
  const std::string argument = solver_of("[]p |- p").ask({.explanation = true}).explanation;
  CHECK(argument.starts_with(
      "These cannot all hold:\n  formula 1: []p\n  the denied goal: not (p)\n"));
}

TEST_CASE("a model stays usable when a new agent is named") {
  for (const char* logic : {"s5", "kd45"}) {
    Solver solver(logic);
    REQUIRE(solver.solve({solver.parse("p & <ann>~p")}) == Result::Satisfiable);
    CHECK_THROWS_WITH_AS(solver.holds(solver.parse("p | [ann][bob]p")),
                         "the model is older than the agent 'bob': solve again", Error);
    CHECK(solver.verify("", {solver.parse("[cy]p")}).verified == false);
    CHECK_THROWS_AS(solver.ask({.smallest_model = true}), Error);
    CHECK(solver.holds(solver.atom("p")));
    CHECK(solver.holds(solver.parse("p & <ann>~p")));
    CHECK_FALSE(solver.holds(solver.parse("[ann]p")));
  }
}

TEST_CASE("the agents of what is refused do not count") {
  Solver solver = solver_of("[b]~p");
  REQUIRE(solver.solve() == Result::Satisfiable);
  CHECK_THROWS_WITH_AS(
      solver.add_problem(Problem::from_text(
          "tff(l, logic, $modal == [$modalities == $modal_system_S5U]). tff(f, axiom, <.> p).")),
      doctest::Contains("S5 with 2 agents"), Error);
  CHECK(solver.holds(solver.parse("[b]~p")));
  CHECK(solver.ask({.smallest_model = true}).lower_bound == 1);

  ReadOptions options;
  options.valid = options.global = true;
  solver = Solver();
  solver.add_problem(Problem::from_text("p", options));
  REQUIRE(solver.solve() == Result::Satisfiable);
  CHECK_THROWS_AS(solver.parse("[a]p & [b]p"), Error);
  CHECK(solver.solve({solver.parse("[c]p")}) == Result::Unsatisfiable);
}

TEST_CASE("a name means one atom, by any of its spellings") {
  const Problem cnf = Problem::from_text("c 1 USB bool\np cnf 1 1\n1 0");
  for (const bool named_first : {false, true}) {
    Solver solver;
    if (named_first) solver.atom("USB bool");
    solver.add_problem(cnf);
    CHECK(solver.atom("USB") == solver.atom("USB bool"));
    CHECK(solver.solve({~solver.atom("USB bool")}) == Result::Unsatisfiable);
    CHECK(solver.atom("e\u0301") == solver.parse("\u00E9"));
  }
}

TEST_CASE("a formula can be copied to another solver") {
  Solver first;
  Solver second("k");
  second.parse("[bob]q");
  CHECK(second.copy(first.parse("[ann]p -> <bob>q")) == second.parse("[ann]p -> <bob>q"));
}

}  // namespace s5sat::test
