// Prints random formulas with random spellings, and expects to read the same formulas back.
#include <doctest/doctest.h>

#include <array>

#include "support/outcome.hpp"
#include "support/random_formulas.hpp"
#include "support/text.hpp"

namespace s5::test {
namespace {

using Spellings = std::vector<std::string>;

struct Notation {
  Format format;
  Spellings frames;  // '@' is the formula.
  Spellings atoms;   // '@' is its number.
  Spellings groups;
  Spellings negations;
  Spellings falsities;
  std::array<Spellings, 8> by_kind;  // Prefixes, or else patterns with two '@'.
};

const Spellings truths = {"true", "⊤", "$true", "\\top "};
const Spellings falsities = {"false", "⊥", " _|_ ", "\\bot "};
const Spellings negations = {"~", "!", "¬", "∼", "−", " not ", "\\neg ", "\\lnot ", "\\sim "};
const Spellings ands = {"@&@",     "@ && @",  "@·@",       "@ ∧ @",
                        "@ and @", "@ /\\ @", "@\\land @", "@ \\wedge\\, @"};
const Spellings ors = {"@|@", "@ || @", "@∨@", "@ v @", "@ or @", "@\\lor @", "@ \\vee @"};
const Spellings arrows = {"@->@",  "@ => @",      "@⊃@",     "@⟶@",
                          "@ ⟹ @", "@ implies @", "@\\to @", "@ \\supset @"};
const Spellings iffs = {"@<->@", "@ ≡ @", "@⟷@", "@ iff @", "@\\iff @", "~(@ xor @)", "¬[@⊕@]"};
const Spellings boxes = {"[]",  "□",    "⬜",  " box ", "\\Box ", "\\square ",
                         "[1]", "[r1]", "□₁", " K_1 ", " K_{1}", "\\Box_{1}"};
const Spellings diamonds = {"<>",         "◇",   "♢",  " dia ", "\\Diamond ",
                            "\\lozenge ", "<1>", "◇₁", "⟨r1⟩"};
const Spellings groups = {"(@)", "[@]", "{@}", "\\left( @ \\right)", "\\bigl[@\\bigr]", "\\{@\\}"};

const std::array notations = {
    Notation{Format::Plain,
             {"@", "@;", "% c\n@\n", "1. @.", "\\( @ \\)", "\\[@\\]"},
             {"p@", "\"p@\"", "\\mathit{p@}"},
             groups,
             negations,
             falsities,
             {truths, {}, ands, ors, arrows, iffs, boxes, diamonds}},
    Notation{Format::Plain,
             {"$ @ $", "$$ @ $$"},
             {"p@"},
             groups,
             {"\\neg "},
             falsities,
             {truths,
              {},
              ands,
              ors,
              arrows,
              {"@\\leftrightarrow @"},
              {"[ann]", " K_ann ", "\\Box_{ann}", "□ₐₙₙ"},
              {"<ann>", "\\Diamond_{ann}", "◇_ann "}}},
    Notation{Format::Textbook,
             {"@"},
             {"p@"},
             groups,
             negations,
             {"⊥"},
             {Spellings{"⊤"},
              {},
              {"@&@", "@ . @", "@·@"},
              {"@v@", "@ V @", "@∨@"},
              arrows,
              iffs,
              {"L", "K", "□", "K₁", "L_1"},
              {"M", "◇"}}},
    Notation{Format::Polish,
             {"@", "@;"},
             {"p@", " p@"},
             {"@"},
             {"N"},
             {"⊥"},
             {Spellings{"⊤"}, {}, {"K@@"}, {"A@@", "A @ @"}, {"C@@"}, {"E@@"}, {"L"}, {"M"}}},
    Notation{Format::Intohylo,
             {"begin @ end"},
             {"p@"},
             groups,
             negations,
             falsities,
             {truths, {}, ands, ors, arrows, iffs, boxes, diamonds}},
    Notation{
        Format::Ksp,
        {"sos(formulas). @. end_of_list.", "set(box,ref,five). usable(formulas). @. end_of_list."},
        {"p@", "P@"},
        {"(@)", "[@]", "{@}"},
        {"~", "-", " neg ", " not "},
        {"false"},
        {Spellings{"true"},
         {},
         {"@^@", "@ and @"},
         {"@+@", "@ v @"},
         {"@ imp @", "@ imply @", "@ => @"},
         {"@ iff @", "@<=>@"},
         {"[]", " nec ", " necessary ", " box 1 ", " L "},
         {"<1>", " pos ", " possible 1 ", " diamond ", " M "}}},
    Notation{
        Format::Tptp,
        {"qmf(a, axiom, @).",
         "tcf(l, logic, $modal == [$modalities == $modal_system_S5U]). tff(a, hypothesis, @)."},
        {"p@", "'p@'"},
        {"(@)"},
        {"~ "},
        {"$false"},
        {Spellings{"$true"},
         {},
         {"@ & @", "~ (@ ~& @)"},
         {"@ | @", "~ (@ ~| @)"},
         {"@ => @"},
         {"@ <=> @", "~ (@ <~> @)"},
         {"[.] ", "[.] @ ", "{$box} @ ", "{$necessary} ", "#box : "},
         {"<.> ", "<.> @ ", "{$dia} @ ", "{$possible} @ "}}},
};

// Operands come before their parents, so each node's text is made from texts that are there.
std::string print(const Formulas& formulas, Formula root, const Notation& notation,
                  RandomFormulas& random) {
  const auto any = [&](const Spellings& spellings) {
    return spellings[random.below(spellings.size())];
  };
  const auto fill = [](std::string pattern, const std::string& last) {
    return pattern.replace(pattern.rfind('@'), 1, last);
  };
  std::vector<std::string> texts(1);
  const auto text_of = [&](Formula f) {
    if (f.index() == 0) return any(f.negated() ? notation.falsities : notation.by_kind[0]);
    return (f.negated() ? any(notation.negations) : "") + texts[f.index()];
  };
  for (std::uint32_t index = 1; index <= root.index(); ++index) {
    const Node& node = formulas[Formula(index)];
    const Spellings& spellings = notation.by_kind[static_cast<std::size_t>(node.kind)];
    if (node.kind == Kind::Atom) {
      texts.push_back(fill(any(notation.atoms), formulas.name(node.atom()).substr(1)));
    } else if (is_modal(node.kind)) {
      texts.push_back(any(spellings));
      texts.back() += text_of(node.left);
    } else {
      std::string pattern = any(spellings);
      const std::size_t first = pattern.find('@');
      pattern = fill(pattern, text_of(node.right));
      pattern.replace(first, 1, text_of(node.left));
      texts.push_back(fill(any(notation.groups), pattern));
    }
  }
  const std::string frame = any(notation.frames);
  return fill(frame, text_of(root));
}

TEST_CASE("a formula reads back from every notation, however it is spelt") {
  for (std::uint32_t seed = 0; seed < case_count(400); ++seed) {
    for (const Notation& notation : notations) {
      Formulas formulas;
      RandomFormulas random(formulas, seed, 4);
      const Formula root = random.nested(2 + seed % 12);
      const std::string text = print(formulas, root, notation, random);
      const bool guessed = notation.format != Format::Textbook && notation.format != Format::Polish;
      CAPTURE(text);
      ReadOptions options = {.format = guessed ? std::nullopt : std::optional(notation.format)};
      if (!is_typed(notation.format)) options.logic = Logics{Logics{logic_s5}};
      std::string read = outcome(text, options);
      // Spellings are mixed at random, and K beside a box is in doubt.
      if (read.find("warning: 'K' is read") != std::string::npos)
        read.erase(0, read.find('\n') + 1);
      REQUIRE_EQ(read + "\n", show(formulas, {&root, 1}));
    }
  }
}

TEST_CASE("clauses read back from DIMACS, however they are laid out") {
  for (std::uint32_t seed = 0; seed < case_count(200); ++seed) {
    Formulas formulas;
    RandomFormulas random(formulas, seed, 4);
    const auto gap = [&] { return std::array{" ", "\t ", "\n", "\r\nc 0 1\r\n"}[random.below(4)]; };
    const unsigned clauses = 1 + random.below(5);
    std::string text = "c 2 two\np cnf 4 " + std::to_string(clauses) + "\n";
    std::string expected;
    for (unsigned clause = 0; clause < clauses; ++clause) {
      for (unsigned i = 0, width = 1 + random.below(3); i < width; ++i) {
        const bool negated = random.one_in(2);
        const std::string variable = std::to_string(1 + random.below(4));
        text.append(negated ? "-" : "").append(variable).append(gap());
        expected.append(i > 0 ? " | " : clause > 0 ? "; " : "").append(negated ? "~" : "");
        expected += variable == "2" ? "two" : "p" + variable;
      }
      text.append("0").append(gap());
    }
    check_read({{text, expected}});
  }
}

}  // namespace
}  // namespace s5::test
