#include <doctest/doctest.h>

#include <s5sat/s5sat.hpp>
#include <sstream>
#include <utility>

namespace s5sat {
namespace {

using Formulas = std::vector<Formula>;

struct Fixture {
  bool is_valid(const Formula& formula) {
    return solver.solve({~formula}) == Result::Unsatisfiable;
  }

  Solver solver;
  Formula p = solver.atom("p");
  Formula q = solver.atom("q");
  Formula r = solver.atom("r");
};

TEST_CASE("the header's example does what it says") {
  Solver solver;
  const Formula rain = solver.atom("rain");
  const Formula wet = solver.atom("wet");
  solver.add_global(implies(rain, wet));
  solver.add(diamond(rain) & ~wet);
  REQUIRE(solver.solve() == Result::Satisfiable);
  CHECK(solver.model() == std::vector<World>{{}, {"rain", "wet"}});
  CHECK(solver.solve({~solver.parse("<>wet")}) == Result::Unsatisfiable);
}

TEST_CASE_FIXTURE(Fixture, "with nothing added, there is a model of one world") {
  REQUIRE(solver.solve() == Result::Satisfiable);
  CHECK(solver.model() == std::vector<World>(1));
}

TEST_CASE_FIXTURE(Fixture, "the logic is S5") {
  CHECK(is_valid(implies(box(implies(p, q)), implies(box(p), box(q)))));
  CHECK(is_valid(implies(box(p), p)));
  CHECK(is_valid(implies(diamond(p), box(diamond(p)))));
  CHECK(is_valid(iff(diamond(p), ~box(~p))));
  CHECK(is_valid(solver.constant(true)));
  CHECK_FALSE(is_valid(solver.constant(false)));
  CHECK_FALSE(is_valid(implies(p, box(p))));
}

TEST_CASE_FIXTURE(Fixture, "formulas are equal if they were built in the same way") {
  CHECK(solver.atom("p") == p);
  CHECK(solver.atom("P") != p);
  CHECK((p & q) == (p & q));
  CHECK((p & q) != (q & p));
  CHECK(Solver().atom("p") != p);
  CHECK(Formula() != solver.constant(true));
  const Formula taken = std::move(q);
  CHECK(q == Formula());  // NOLINT(bugprone-use-after-move)
  CHECK(taken == solver.atom("q"));
}

TEST_CASE_FIXTURE(Fixture, "any printable text names an atom") {
  const World names = {"two words", "größe", "true", "[]", "\"", "1"};
  for (const std::string& name : names) solver.add(solver.atom(name));
  REQUIRE(solver.solve() == Result::Satisfiable);
  CHECK(solver.model().front() == names);
  CHECK(solver.parse("\"two words\"") == solver.atom("two words"));
  for (const char* name : {"", "a\nb", "a\tb", "\xFF"}) CHECK_THROWS_AS(solver.atom(name), Error);
  CHECK_THROWS_AS(solver.atom(std::string_view("a\0b", 3)), Error);
}

TEST_CASE_FIXTURE(Fixture, "parse reads plain text and InToHyLo, and adds nothing") {
  CHECK(solver.parse("[](p -> q) & <>p") == (box(implies(p, q)) & diamond(p)));
  CHECK(solver.parse("~p & q | r") == ((~p & q) | r));
  CHECK(solver.parse("p; q\nr") == (p & q & r));
  CHECK(solver.parse("begin [r1] p1 & <r1> ~p2 end") ==
        (box(solver.atom("p1")) & diamond(~solver.atom("p2"))));
  CHECK(solver.parse("false") == solver.constant(false));
  CHECK(solver.solve() == Result::Satisfiable);
}

TEST_CASE_FIXTURE(Fixture, "parse says where the text is wrong") {
  CHECK_THROWS_WITH_AS(solver.parse("p &\n  & q"), doctest::Contains(":2:3:"), Error);
  for (const char* text : {"", " ", ";", "(p", "p &", "begin p1", "\x01", "[*]p", "begin 1: p end",
                           "include('file').", "tff(a, conjecture, p)."}) {
    CAPTURE(std::string(text));
    CHECK_THROWS_AS(solver.parse(text), Error);
  }
}

TEST_CASE_FIXTURE(Fixture, "add binds the actual world, and add_global all worlds") {
  solver.add(p);
  solver.add_global(q);
  CHECK(solver.solve({~p}) == Result::Unsatisfiable);
  CHECK(solver.solve({diamond(~p)}) == Result::Satisfiable);
  CHECK(solver.solve({diamond(~q)}) == Result::Unsatisfiable);
}

TEST_CASE_FIXTURE(Fixture, "assumptions last for one call") {
  CHECK(solver.solve({box(p), diamond(~p)}) == Result::Unsatisfiable);
  CHECK(solver.solve({box(p)}) == Result::Satisfiable);
  CHECK(solver.solve({~p}) == Result::Satisfiable);
}

TEST_CASE_FIXTURE(Fixture, "holds evaluates in the model's actual world") {
  REQUIRE(solver.solve({p, ~q, diamond(q & ~p)}) == Result::Satisfiable);
  CHECK(solver.holds(p));
  CHECK(solver.holds(~q));
  CHECK(solver.holds(diamond(q)));
  CHECK_FALSE(solver.holds(box(p)));
  CHECK_FALSE(solver.holds(solver.atom("new")));
  CHECK_FALSE(solver.holds(solver.parse("<>newer")));
}

TEST_CASE_FIXTURE(Fixture, "failed assumptions come in their order") {
  solver.add_global(implies(p, q));
  REQUIRE(solver.solve({diamond(p), r, box(~q)}) == Result::Unsatisfiable);
  CHECK(solver.failed_assumptions() == Formulas{diamond(p), box(~q)});
  REQUIRE(solver.solve({r, solver.constant(false)}) == Result::Unsatisfiable);
  CHECK(solver.failed_assumptions() == Formulas{solver.constant(false)});
  solver.add(solver.constant(false));
  REQUIRE(solver.solve({r}) == Result::Unsatisfiable);
  CHECK(solver.failed_assumptions().empty());
}

TEST_CASE_FIXTURE(Fixture, "an answer can be read only until something is added") {
  const auto check_no_answer = [&] {
    CHECK_THROWS_AS(solver.model(), Error);
    CHECK_THROWS_AS(solver.holds(p), Error);
    CHECK_THROWS_AS(solver.failed_assumptions(), Error);
  };
  check_no_answer();
  REQUIRE(solver.solve() == Result::Satisfiable);
  CHECK_THROWS_AS(solver.failed_assumptions(), Error);
  solver.add(p);
  check_no_answer();
  REQUIRE(solver.solve({~p}) == Result::Unsatisfiable);
  CHECK_THROWS_AS(solver.model(), Error);
  solver.add_global(q);
  check_no_answer();
}

TEST_CASE_FIXTURE(Fixture, "empty and foreign formulas are refused, and the answer stays") {
  REQUIRE(solver.solve({p}) == Result::Satisfiable);
  for (const Formula& bad : {Formula(), Solver().atom("p")}) {
    CHECK_THROWS_AS(p & bad, Error);
    CHECK_THROWS_AS(bad | p, Error);
    CHECK_THROWS_AS(implies(p, bad), Error);
    CHECK_THROWS_AS(iff(bad, p), Error);
    CHECK_THROWS_AS(solver.add(bad), Error);
    CHECK_THROWS_AS(solver.add_global(bad), Error);
    CHECK_THROWS_AS(solver.solve({~p, bad}), Error);
    CHECK_THROWS_AS(solver.holds(bad), Error);
  }
  CHECK_THROWS_AS(~Formula(), Error);
  CHECK_THROWS_AS(box(Formula()), Error);
  CHECK_THROWS_AS(diamond(Formula()), Error);
  CHECK(solver.holds(p));
  CHECK(solver.solve({~p}) == Result::Satisfiable);
}

TEST_CASE_FIXTURE(Fixture, "formulas follow a solver that is moved") {
  solver.add(p);
  REQUIRE(solver.solve() == Result::Satisfiable);
  Solver other = std::move(solver);
  CHECK(other.holds(p));
  // NOLINTBEGIN(bugprone-use-after-move)
  std::ostringstream stream;
  solver.interrupt();
  CHECK_THROWS_AS(solver.atom("p"), Error);
  CHECK_THROWS_AS(solver.add(p), Error);
  CHECK_THROWS_AS(solver.solve(), Error);
  CHECK_THROWS_AS(solver.write_dimacs(stream), Error);
  // NOLINTEND(bugprone-use-after-move)
  solver = std::move(other);
  CHECK(solver.solve({~p}) == Result::Unsatisfiable);
}

TEST_CASE_FIXTURE(Fixture, "formulas outlive their solver") {
  const Formula before = box(p | q);
  solver = Solver();
  CHECK(box(p | q) == before);
  CHECK_THROWS_AS(solver.add(before), Error);
}

TEST_CASE_FIXTURE(Fixture, "depth does not use up the stack") {
  constexpr int depth = 100'000;
  Formula deep = p;
  for (int i = 0; i < depth; ++i) deep = i % 2 == 0 ? diamond(deep) & q : deep | r;
  REQUIRE(solver.solve({deep}) == Result::Satisfiable);
  CHECK(solver.holds(deep));
  CHECK(solver.parse(std::string(depth, '(') + "p" + std::string(depth, ')')) == p);
}

}  // namespace
}  // namespace s5sat
