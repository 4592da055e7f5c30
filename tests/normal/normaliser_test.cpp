#include "normal/normaliser.hpp"

#include <doctest/doctest.h>

#include "exchange/normal_text.hpp"
#include "support/text.hpp"

namespace s5::test {
namespace {

std::string normal_text(const std::string& text, bool simplify) {
  Problem problem = parse(text);
  Monitor monitor;
  Normaliser normaliser(problem.formulas, simplify, monitor);
  for (const Formula formula : requirements(problem)) normaliser.require(formula);
  Writer out;
  NormalText(normaliser.form(), problem.formulas).write_clauses(out, monitor);
  std::string lines = out.text();
  std::ranges::replace(lines, '\n', ' ');
  return lines.substr(0, lines.size() - 1);
}

std::string by_the_paper(const std::string& text) { return normal_text(text, false); }
std::string simplified(const std::string& text) { return normal_text(text, true); }

}  // namespace

TEST_CASE("the rules of tr") {
  CHECK(by_the_paper("~(a | []b)") == "~a; <>~b");
  CHECK(by_the_paper("[]<>[]a") == "[]a");
  CHECK(by_the_paper("[](a & b)") == "[]a; []b");
  CHECK(by_the_paper("<>(a | b)") == "<>a | <>b");
  CHECK(by_the_paper("[](a | b | <>c)") == "[](a | b) | <>c");
  CHECK(by_the_paper("<>(a & b & []c)") == "[]c; <>(a & b)");
  CHECK(by_the_paper("a | (b & c)") == "a | _1; [](~_1 | b); [](~_1 | c)");
  CHECK(by_the_paper("<>(a & (b | c))") == "<>(a & _1); [](~_1 | b | c)");
}

TEST_CASE("rules 3 and 4 apply when all operands are modal") {
  CHECK(by_the_paper("[]([]a | <>b)") == "[]a | <>b");
  CHECK(by_the_paper("<>([]a & <>b)") == "[]a; <>b");
}

TEST_CASE("constants are folded, with or without simplification") {
  CHECK(by_the_paper("[]true & <>true") == "true");
  CHECK(by_the_paper("a & <>false") == "false");
  CHECK(by_the_paper("(a <-> false) & (true -> b)") == "~a; b");
}

TEST_CASE("simplification") {
  CHECK(simplified("<>(a & ~a) | b") == "b");
  CHECK(by_the_paper("<>(a & ~a) | b") == "b | <>(a & ~a)");
  CHECK(simplified("[](a -> b) & <>(a & ~b)") == "false");
  // What is under no modality is defined in the actual world alone, and so is what is rigid.
  CHECK(simplified("a | (b & c)") == "a | _1; ~_1 | b; ~_1 | c");
  CHECK(simplified("[](a | ([]b & <>c))") == "_1 | []a; ~_1 | []b; ~_1 | <>c");
}

TEST_CASE("fresh names avoid those of the input") {
  CHECK(simplified("_1 | (b & c)") == "_1 | _2; ~_2 | b; ~_2 | c");
}

TEST_CASE("the normal form is linear in the DAG") {
  using Step = Formula (*)(Formulas&, Formula, Formula);
  const std::array<Step, 5> steps = {
      [](Formulas& f, Formula last, Formula p) { return f.binary(Kind::Iff, last, p); },
      [](Formulas& f, Formula last, Formula p) {
        return f.binary(Kind::And, f.binary(Kind::And, last, p), last);
      },
      [](Formulas& f, Formula last, Formula p) {
        const Formula both = f.binary(Kind::And, last, p);
        return f.binary(Kind::Or, both, f.binary(Kind::And, ~last, ~p));
      },
      [](Formulas& f, Formula last, Formula p) {
        return ~f.modal(Kind::Box, f.binary(Kind::Or, p, last));
      },
      [](Formulas& f, Formula last, Formula p) {
        return f.binary(Kind::And, p, f.binary(Kind::Or, f.modal(Kind::Diamond, p), last));
      }};
  for (const bool simplify : {true, false}) {
    for (std::size_t shape = 0; shape < steps.size(); ++shape) {
      CAPTURE(shape);
      Formulas formulas;
      Formula root = formulas.atom("p");
      for (int i = 0; i < 5000; ++i)
        root = steps[shape](formulas, root, formulas.atom("p" + std::to_string(i)));
      Monitor monitor;
      Normaliser normaliser(formulas, simplify, monitor);
      for (const Kind kind : {Kind::Box, Kind::Diamond})
        normaliser.require(formulas.modal(kind, root));
      const NormalForm& form = normaliser.form();
      CHECK(form.clauses.size() > 0);
      CHECK(form.clauses.total_length() + form.boxes.total_length() + form.diamonds.total_length() <
            40 * formulas.size());
    }
  }
}

}  // namespace s5::test
