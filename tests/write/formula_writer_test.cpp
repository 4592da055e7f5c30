#include "write/formula_writer.hpp"

#include <doctest/doctest.h>

#include "support/brute_force.hpp"
#include "support/outcome.hpp"
#include "support/random_formulas.hpp"
#include "support/scratch.hpp"
#include "support/text.hpp"

namespace s5::test {
namespace {

using Write = void (*)(Problem&, Writer&, Monitor&);

std::string written(Write write, Problem problem) {
  Monitor monitor;
  Writer out;
  write(problem, out, monitor);
  return out.text();
}

// The conjunction of the problem's requirements, rebuilt among other formulas. Atoms go by name.
Formula copy_into(Formulas& target, Problem problem) {
  const Formula root = problem.formulas.conjunction(requirements(problem));
  std::vector<Formula> copies = {verum};
  const auto copy = [&](Formula f) { return f.negated() ? ~copies[f.index()] : copies[f.index()]; };
  for (std::uint32_t i = 1; i < problem.formulas.size(); ++i) {
    const Node node = problem.formulas[Formula(i)];
    copies.push_back(node.kind == Kind::Atom
                         ? target.atom(problem.formulas.name(node.atom()))
                         : target.binary(node.kind, copy(node.left), copy(node.right)));
  }
  return copy(root);
}

TEST_CASE("writing and reading back keeps the meaning") {
  for (unsigned seed = 0; seed < case_count(300); ++seed) {
    Problem problem;
    RandomFormulas random(problem.formulas, seed, 3);
    for (unsigned count = 1 + random.below(3); count > 0; --count) {
      const Formula formula = random.one_in(3) ? random.alternatives() : random.nested(12);
      problem.statements.push_back({formula, static_cast<Role>(random.below(3))});
    }
    for (const Write write : {write_intohylo, write_plain, write_tptp}) {
      const std::string text = written(write, problem);
      CAPTURE(seed);
      CAPTURE(text);
      Formulas both;
      const Formula before = copy_into(both, problem);
      const Formula differ = ~both.binary(Kind::Iff, before, copy_into(both, parse(text)));
      REQUIRE_FALSE(is_satisfiable(both, {&differ, 1}));
      REQUIRE_EQ(outcome(text).find("warning"), std::string::npos);
    }
  }
}

TEST_CASE("InToHyLo is one fully parenthesised formula over p1, p2, ...") {
  CHECK_EQ(written(write_intohylo, parse("rain -> wet -> []cold; <>~rain")),
           "begin\n((p1 -> (p2 -> [r1]p3)) & <r1>~p1)\nend\n");
  CHECK_EQ(written(write_intohylo, parse("p9 | p7 | p5 | p3 | false")),
           "begin\n(((p9 | p7) | (p5 | p3)) | false)\nend\n");
  CHECK_EQ(written(write_intohylo, parse("p1 & p0")), "begin\n(p1 & p2)\nend\n");
}

TEST_CASE("only TPTP keeps the roles") {
  const Problem problem =
      parse("qmf(a, axiom-global, a). qmf(b, axiom, b). qmf(c, conjecture, c).");
  CHECK_EQ(outcome(written(write_tptp, problem)), "global: a; b; goal: c");
  CHECK_EQ(written(write_plain, problem), std::string(negated_goal_comment) + "[]a;\nb;\n~c\n");
}

TEST_CASE("awkward names read back") {
  const std::string text =
      R"("begin" & "End" & "v" & "true" & "1" & X & é & "a b" & "\"'\\" & "%")";
  CHECK_EQ(written(write_plain, parse(text)), text + "\n");
  CHECK_EQ(outcome(written(write_tptp, parse(text))), text);
}

TEST_CASE("deep formulas are written") {
  const std::string text = repeated("[](p -> ", 50'000) + "q" + repeated(")", 50'000) + "\n";
  for (const Write write : {write_plain, write_tptp}) {
    CHECK(written(write_plain, parse(written(write, parse(text)))) == text);
  }
}

}  // namespace
}  // namespace s5::test
