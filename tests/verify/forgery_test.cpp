// Each forgery refutes a satisfiable problem, and breaks one condition, in the line marked with
// '!'.
#include <doctest/doctest.h>

#include <algorithm>

#include "support/brute_force.hpp"
#include "support/text.hpp"
#include "support/types.hpp"
#include "verify/verify.hpp"

namespace s5::test {
namespace {

// '/' separates the steps.
std::optional<verify::Rejection> check(Problem& problem, std::string steps, int version = 1) {
  std::ranges::replace(steps, '/', '\n');
  std::erase(steps, '!');
  Monitor monitor;
  return verify::check_proof(problem.formulas, requirements(problem),
                             "s5sat proof " + std::to_string(version) + "\n" + steps, monitor);
}

void check_forgery(const std::string& text, const std::string& steps, const std::string& cause) {
  CAPTURE(steps);
  Problem problem = parse(text);
  const std::vector<Formula> roots = requirements(problem);
  REQUIRE((problem.formulas.has_relations() ? has_kripke_model : is_satisfiable)(problem.formulas,
                                                                                 roots));
  const verify::Rejection rejection =
      check(problem, steps).value_or(verify::Rejection{0, "verified"});
  CHECK_EQ(rejection.line, 2 + std::ranges::count(steps.substr(0, steps.find('!')), '/'));
  CHECK_EQ(rejection.cause.substr(0, cause.size()), cause);
}

// 2 is p, and 3 is <>~p. So -3 is the box []p.
constexpr const char* contingent = "p; <>~p";

TEST_CASE("what the actual world alone may assume") {
  check_forgery("p", "!3 given -2/4 given 2/in 0 : 3 4", "the problem does not require");
  check_forgery("p | q", "!5 given -4/6 given 4/in 0 : 5 6", "the problem does not require");
  check_forgery(contingent, "4 given 2/!by 2 : 4/k -3/5 given 3/in 0 : 5",
                "4 holds only in world 0");
  check_forgery(contingent, "4 given 2/!k -3 : 4/5 given 3/in 0 : 5", "4 holds only in world 0");
  check_forgery(contingent, "4 given 2/!5 same 2 1 : 4/k -3 : 5/6 given 3/in 0 : 6",
                "4 holds only in world 0");
  check_forgery(contingent, "4 given 2/5 given 3/6 world -3/in 0 3 : 5/!in 6 : 4 6",
                "4 holds only in world 0");
  check_forgery(contingent, "4 given 2/5 in 0 2 : 4/!k -3 : 5/6 given 3/in 0 : 6",
                "5 holds only in world 0");
}

TEST_CASE("only the axioms of the logic, for each agent apart") {
  const std::string no_conflict = "unit propagation finds no conflict";
  check_forgery("[]p ⊢_{KD45} p", "4 given 3/5 given -2/!in 0 : 4 5 3",
                "KD45 does not have axiom T");
  check_forgery("[]p ⊢_{K45} <>p", "!serial -3 4 : /5 given 3/6 given -4/in 0 : 5 6",
                "K45 does not have axiom D");
  check_forgery("[]p ⊢_{T} [][]p", "!k 4 -3/5 given 3/6 given -4/in 0 : 5 6", no_conflict);
  check_forgery("<>p ⊢_{S4} []<>p", "!k 4 -3/5 given 3/6 given -4/in 0 : 5 6", no_conflict);
  check_forgery("[]p ⊢_{K4} [][]p & p", "6 given 3/!k 4 -2", "only rigid literals");
  check_forgery("[a]p |- [b]p", "!k 4 -3/5 given 3/6 given -4/in 0 : 5 6", "only rigid literals");
  check_forgery("[a]p ⊢_{D} <b>p", "!serial -3 4/5 given 3/6 given -4/in 0 : 5 6",
                "only rigid literals");
  check_forgery("[a]p |- [b][a]p", "5 given 3/!in 0 3 : 5/k 4/6 given -4/in 0 : 6",
                "a clause about one world");
  check_forgery("[]p, p ⊢_{S4} false", "4 box 1/!5 world 4", "only a rigid box");
}

TEST_CASE("what a witness alone may assume") {
  check_forgery(contingent, "4 given 2/5 given 3/6 world -3/!in 0 : 4 5 6",
                "6 holds only in world 6");
  check_forgery("<>p; <>~p",
                "5 given 3/6 given 4/in 0 3 : 5/in 0 4 : 6/7 world -3/8 world -4/!in 8 : 7 8",
                "7 holds only in world 7");
  check_forgery(contingent,
                "4 at 2 0/5 given 2/in 0 4 : 5/6 given 3/in 0 3 : 6/7 world -3/!in 7 -4 : 7/by",
                "unit propagation finds no");
  check_forgery("~p", "3 at 2 0/4 given -2/!in 0 : 3 4", "3 has no clauses");
  check_forgery("p", "!by : 2", "2 has no clauses");
}

TEST_CASE("rigidity") {
  check_forgery(contingent, "4 given 2/!in 0 2 : 4/k -3/5 given 3/in 0 : 5",
                "a clause about one world");
  check_forgery(contingent, "!k -3 -2/4 given 2/5 given 3/in 0 : 4 5", "only rigid literals");
  check_forgery(contingent, "4 and 3 2/!k -3 -4 : 4/5 given 2/6 given 3/in 0 : 5 6 4",
                "only rigid literals");
  check_forgery(contingent, "4 iff 2 1/!k -3 -4 : 4/5 given 2/6 given 3/in 0 : 5 6 4",
                "only rigid literals");
  check_forgery("p & <>~p", "!k -3 -4 : 4/5 given 4/in 0 : 5 4", "only rigid literals");
}

TEST_CASE("only a box has a body") {
  check_forgery("~<>~p", "4 given -3/in 0 -3 : 4/!5 world 3/in 5 : 5 3", "this literal is no box");
  check_forgery("~<>~p", "!k 3 : 3/4 given -3/in 0 : 4", "this literal is no box");
  check_forgery("[]p", "4 given 3/in 0 3 : 4/!5 world -3/in 5 : 5 3", "this literal is no box");
  check_forgery("[]p; []~q",
                "6 given 3/7 given 5/in 0 3 : 6/in 0 5 : 7/8 and 2 4/!9 world 8/in 9 : 3 5 9 8",
                "this literal is no box");
}

TEST_CASE("names and worlds are fresh") {
  check_forgery("~p", "!2 and/3 given -2/in 0 : 3 2", "a new number must be the next");
  check_forgery("p", "!3 and -3/by 3 : 3/by : 3", "nothing has the number 3");
  check_forgery("p", "!3 and -4/4 and 3/by 3 : 3 4/by : 3 4", "nothing has the number 4");
  check_forgery("p", "!3 by : 3/by : 3", "nothing has the number 3");
  check_forgery("<>p; <>~p",
                "5 given 3/6 given 4/in 0 3 : 5/in 0 4 : 6/7 world -3/!7 world -4/in 7 : 7",
                "a new number must be the next");
  // The world would be chosen by what is true in it.
  check_forgery(contingent, "!4 at 2 7/5 iff 2 4/6 box 5/7 world 6", "7 is no world");
  check_forgery(contingent, "4 given 2/!in 4 2", "4 is no world");
  check_forgery("p", "3 given 2/!by 3", "3 is no formula");
}

TEST_CASE("a step must follow") {
  check_forgery("p", "!by", "unit propagation finds no");
  check_forgery("<>p; ~p", "4 given 3/5 given -2/!in 0 : 4 5 3", "unit propagation finds no");
  check_forgery("p; ~(p & q)", "!5 same 4 2 : 4/6 given 2/7 given -4/in 0 : 5 6 7",
                "unit propagation finds no");
  check_forgery("p; ~(p & q)", "!5 same 2 4 : 4/6 given 2/7 given -4/in 0 : 5 6 7",
                "unit propagation finds no");
  check_forgery("p & q; ~r", "6 given 4/7 given -5/!in 0 : 6 7 4.3", "4 has no such conjunct");
  check_forgery("~p; ~q; p <-> q", "5 given 4/6 given -2/!in 0 : 5 6 4.1",
                "4 has no such conjunct");
}

TEST_CASE("counting") {
  check_forgery("p", "!count 1 ; 1 2 1 -2", "there must be more rows");
  check_forgery("p", "!count 1 ; 1 2 ; 1 -2 1 -1", "a row may have no true literal");
  check_forgery("p", "!count 1 ; 1 1 ; 1 1", "two literals of a column");
  check_forgery("p", "!count 1 ; 1 1 ; 2 1", "there is no column 2");
  check_forgery("p", "!count 1 ; 0 1 ; 1 1", "there is no column 0");
}

// The first line of the steps that the checker rejects, from 1, in a logic with the agents a and b.
// 2 is p, 3 is [a]p, 4 is <a>p and 5 is [b]p.
std::size_t first_rejected(const char* logic, const std::string& steps, int version = 2) {
  Problem problem = parse("[a]p; <a>p; [b]p");
  problem.formulas.set_logics(logics_called(logic));
  const std::size_t all = 1 + std::ranges::count(steps, '/');
  const auto rejection = check(problem, steps + "/by", version);
  REQUIRE(rejection);
  return rejection->line - 1 > all ? 0 : rejection->line - 1;
}

TEST_CASE("a new box has the agent of the modality that it names") {
  CHECK_EQ(first_rejected("k", "6 box 2 5/k 6 -5"), 0);
  CHECK_EQ(first_rejected("k", "6 box 2 -4/k 6 -3"), 0);
  CHECK_EQ(first_rejected("k", "6 box 2 5/k 6 -3"), 2);
  CHECK_EQ(first_rejected("k", "6 box 2 2"), 1);
  CHECK_EQ(first_rejected("k", "6 box 2 5", 1), 1);
}

TEST_CASE("a compound literal stands beside a box only if it passes") {
  // Each says that 6, or its negation, implies its own box for the agent a.
  const auto passes = [](const char* logic, const std::string& formula, const std::string& literal,
                         int version = 2) {
    const std::string denial = literal == "6" ? "-6" : "6";
    const std::string box = version == 1 ? "" : " 3";
    return first_rejected(logic, "6 " + formula + "/7 box " + literal + box + "/k 7 " + denial,
                          version) == 0;
  };
  CHECK(passes("k4", "and 3 -4", "6"));
  CHECK(passes("k4", "and -3 4", "-6"));
  CHECK(passes("k45", "and 3 4", "-6"));
  CHECK(passes("k45", "iff 3 4", "6"));
  CHECK_FALSE(passes("k4", "and 3 -4", "6", 1));
  CHECK_FALSE(passes("t", "and 3 -4", "6"));
  CHECK_FALSE(passes("s4", "and 3 -4", "-6"));
  CHECK_FALSE(passes("s4", "and 3 4", "6"));
  CHECK_FALSE(passes("s4", "iff 3 -4", "6"));
  CHECK_FALSE(passes("s4", "iff 3 -4", "-6"));
  CHECK_FALSE(passes("s5", "and 3 2", "6"));
  CHECK_FALSE(passes("s5", "and 3 5", "6"));
  CHECK_FALSE(passes("s5", "and 5 3", "6"));
  CHECK_FALSE(passes("s5", "and 5 5", "6"));
}

TEST_CASE(
    "a step that needs an axiom is right in just the logics that have it, for its own agent") {
  const std::vector<std::pair<const char*, std::string>> steps = {{"D", "serial 4 -3"},
                                                                  {"T", "by -3 2 : 3"},
                                                                  {"B", "6 box -3 3/7 symmetric 6"},
                                                                  {"4", "6 box 3 3/k 6 -3"},
                                                                  {"5", "6 box 4 3/k 6 -4"}};
  for (const auto& [axiom, proof] : steps) {
    for (const auto& [name, logic] : modal_logics) {
      const std::string own(name);
      const std::string step = proof;
      INFO(own << ": " << step);
      const bool has_it = logic.includes(Logic::of(axiom));
      CHECK_EQ(first_rejected(own.c_str(), step) == 0, has_it);
      CHECK_EQ(first_rejected(("s5,a=" + own).c_str(), step) == 0, has_it);
      CHECK_NE(first_rejected(("k,b=" + own).c_str(), step), 0);
    }
  }
}

TEST_CASE("only a cluster gives more than the body of a box") {
  // In turn: [][]p gives []p, <>[]p gives [][]p, and <>[]p gives []p.
  for (const char* proof : {"6 box 3 3/k 3 -6", "6 box 3 3/7 box -3 3/k 6 7", "6 box -3 3/k 3 6"}) {
    CHECK_EQ(first_rejected("k5", proof), 0);
    CHECK_NE(first_rejected("k5", proof, 1), 0);
    for (const char* logic : {"kd4", "kdb", "k,b=k5"}) CHECK_NE(first_rejected(logic, proof), 0);
  }
  // Neither []p nor <>[]p says anything of the viewer, and [a][b]p nothing of [a]p.
  CHECK_EQ(first_rejected("kd5", "6 box 3 3/k 6 -3"), 2);
  CHECK_EQ(first_rejected("kd5", "6 box 5 3/k 3 -6"), 2);
}

TEST_CASE("symmetry is about a box of the same agent's diamond") {
  CHECK_EQ(first_rejected("kb", "6 box -3 3/7 symmetric 6/by 6 2 : 7"), 0);
  CHECK_EQ(first_rejected("kb", "6 box -3 3/7 symmetric 6/by 6 -2 : 7"), 3);
  CHECK_EQ(first_rejected("kb", "6 box 4 3/7 symmetric 6/by 6 -2 : 7"), 0);
  CHECK_EQ(first_rejected("kb", "6 box 3 3/7 symmetric 6"), 2);
  CHECK_EQ(first_rejected("kb", "6 box -5 3/7 symmetric 6"), 2);
  CHECK_EQ(first_rejected("kb", "6 symmetric 3"), 1);
  CHECK_EQ(first_rejected("kb", "6 box -3/7 symmetric 6", 1), 2);
}

TEST_CASE("induction needs an invariant, and gives only its own common knowledge") {
  // 2 is p, 3 is C p, and 4 is q. An unfolding from N has its body at N + 1, and ends at N + 4.
  const auto rejected = [](const std::string& steps, int version = 2) {
    Problem problem = parse("C_{a,b} p; q");
    const auto rejection = check(problem, steps + "/by", version);
    REQUIRE(rejection);
    return rejection->line - 1 <= 1 + static_cast<std::size_t>(std::ranges::count(steps, '/'));
  };
  CHECK_FALSE(rejected("5 unfold 3 3/10 fixpoint 9/by -3 7 : 10 9"));
  CHECK_FALSE(rejected("5 unfold 3 3/10 fixpoint 9/11 induct 9 : 10"));
  CHECK_FALSE(rejected("5 unfold 3 -1/10 induct 9"));
  CHECK(rejected("5 unfold 3 3", 1));
  CHECK(rejected("5 unfold -3 3"));
  CHECK(rejected("5 unfold 2 3"));
  CHECK(rejected("5 unfold 3 4/10 fixpoint 9"));
  CHECK(rejected("5 unfold 3 -3/10 fixpoint 9"));
  CHECK(rejected("5 unfold 3 3/10 fixpoint -9"));
  CHECK(rejected("5 unfold 3 3/10 fixpoint 7"));
  CHECK(rejected("5 unfold 3 4/10 induct 9"));
  CHECK(rejected("5 unfold 3 1/10 induct 9 : 9 6 5"));
  CHECK(rejected("5 unfold 3 -1/10 induct 9/by 3 : 10"));
  CHECK(rejected("5 given 4/6 unfold 3 -4/11 induct 10 : 5"));
  CHECK(rejected("by -3 2 : 3"));
}

TEST_CASE("a proof is whole, and no more") {
  check_forgery("p", "!3 given 2", "the proof ends before");
  check_forgery("p", "!by 1 junk", "unexpected text");
  check_forgery("p", "!3 iff 2", "there is no rule 'iff' with 1 operand");
  check_forgery("p", "!3 same 2", "'same' takes two");
  check_forgery("p", "!by 99999999999999999999", "a number is too large");
  Problem problem = parse("p; ~p");
  CHECK_FALSE(check(problem, "c why/3 given 2\r/\t4 given -2//in 0 : 3 4/c"));
  CHECK(check(problem, "3 given 2/4 given -2/in 0 : 3 4/by"));
}

TEST_CASE("a deletion takes one copy out of the pool") {
  check_forgery("p & q", "by -4 2 : 4/by 2 -4 : 4/d 2 -4 2/5 by -4 2/d -4 2/d -4 2/!by -4 2",
                "unit propagation finds no");
}

TEST_CASE("three pigeons do not fit in two holes") {
  // The atoms are 2, 3, 5, 6, 8 and 9, and the rows 4, 7 and 10.
  Problem problem =
      parse("a | b; c | d; e | f; ~(a & c); ~(a & e); ~(c & e); ~(b & d); ~(b & f); ~(d & f)");
  std::string steps;
  for (const char* atom : {"17 at 2", "18 at 3", "19 at 5", "20 at 6", "21 at 8", "22 at 9"})
    steps.append(atom).append(" 0/");
  int next = 23;
  for (const auto& [formula, clause] : {std::pair{4, "17 18"},
                                        {7, "19 20"},
                                        {10, "21 22"},
                                        {-11, "-17 -19"},
                                        {-12, "-17 -21"},
                                        {-13, "-19 -21"},
                                        {-14, "-18 -20"},
                                        {-15, "-18 -22"},
                                        {-16, "-20 -22"}}) {
    const std::string given = std::to_string(next++);
    steps += given + " given " + std::to_string(formula) + "/in 0 " + clause + " : " + given + " " +
             std::to_string(std::abs(formula)) + "/";
  }
  CHECK_FALSE(check(problem, steps + "count 2 ; 1 17 2 18 ; 1 19 2 20 ; 1 21 2 22"));
}

}  // namespace
}  // namespace s5::test
