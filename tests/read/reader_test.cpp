#include <doctest/doctest.h>

#include "base/text.hpp"
#include "read/detect.hpp"
#include "support/outcome.hpp"
#include "support/scratch.hpp"
#include "support/text.hpp"

namespace s5::test {
namespace {

std::string framed(const std::string& text) { return "begin " + text + " end"; }
std::string ksp(const std::string& text) { return "sos(formulas). " + text + ". end_of_list."; }

ReadOptions with_assumption(Role role, const std::string& text) {
  ReadOptions options;
  options.assumptions.push_back({role, {"assumption", text}});
  return options;
}

// The labels of the statements, as "LINE:text" between bars.
std::string labels(const std::string& text, ReadOptions options = {}) {
  Monitor monitor;
  options.labels = true;
  const Input input = read_input({"f", text}, options, monitor);
  std::string all = "|";
  for (const Label& label : input.problems.front().labels) {
    all += std::to_string(label.line) + ":" + label.text + "|";
  }
  return all;
}

TEST_CASE("the format is told from the content") {
  const std::initializer_list<std::pair<const char*, Format>> cases = {
      {"p & q", Format::Plain},
      {"begin & end", Format::Plain},
      {"sos | set | tff | include", Format::Plain},
      {"% begin\np", Format::Plain},
      {"begin p1 end", Format::Intohylo},
      {"# a comment\n\n BEGIN\nv\nEND", Format::Intohylo},
      {"begin\n1: p\nend", Format::Lwb},
      {"it's a title (free text\r\rbegin\r1: p\rend", Format::Lwb},
      {"/* a comment */ sos(formulas).", Format::Ksp},
      {"set(global).", Format::Ksp},
      {"usable (formulas).", Format::Ksp},
      {"% a comment\ntff(a, axiom, p).", Format::Tptp},
      {"qmf(a, axiom, p).", Format::Tptp},
      {"tcf(a, axiom, p).", Format::Tptp},
      {"clear(a) & on(a, b)", Format::Plain},
      {"include(x) -> set(y)", Format::Plain},
      {"clear(unit). sos(formulas).", Format::Ksp},
      {"c a comment\n\n p cnf 1 1\n1 0", Format::Dimacs},
      {"c\np & cnf", Format::Plain},
      {"include('a.ax').", Format::Tptp}};
  for (const auto& one : cases) {
    CAPTURE(std::string(one.first));
    CHECK(detect_format({"f", one.first}) == one.second);
  }
}

TEST_CASE("a format that is given overrides the content") {
  ReadOptions options;
  options.format = Format::Ksp;
  check_refused({{"p & q", "1:1: expected 'sos', 'usable' or 'set', found 'p'"}}, options);
  options.format = Format::Intohylo;
  check_refused({{"p & q", "1:1: expected 'begin', found 'p'"}}, options);
}

TEST_CASE("plain text has our precedence") {
  check_read({{"~a & []b | <>c -> d <-> e", "(((~a & []b) | <>c) -> d) <-> e"},
              {"a <-> b -> c | d & e", "a <-> (b -> (c | (d & e)))"},
              {"a -> b -> c", "a -> (b -> c)"},
              {"a <-> b <-> c", "(a <-> b) <-> c"},
              {"(a | b) & ~(c -> d)", "(a | b) & ~(c -> d)"},
              {"~[]~<>a & b", "~[]~<>a & b"},
              {"~~a", "a"}});
}

TEST_CASE("every spelling of an operator means the same") {
  const auto check = [](std::initializer_list<std::string> spellings, const std::string& before,
                        const std::string& after, const std::string& expected) {
    for (const std::string& spelling : spellings) {
      const std::string gap = is_word(spelling.back()) ? " " : "";
      const std::string text = (before + gap).append(spelling).append(gap).append(after);
      check_read({{text, expected}, {framed(text), expected}});
    }
  };
  check({"~", "!", "-", "¬", "not", "NOT"}, "", "p", "~p");
  check({"&", "&&", "^", "/\\", "∧", "and", "And"}, "p", "q", "p & q");
  check({"|", "||", "\\/", "∨", "or", "OR", "v", "V"}, "p", "q", "p | q");
  check({"->", "-->", "=>", "→", "⊃", "⇒"}, "p", "q", "p -> q");
  check({"<->", "<-->", "<=>", "↔", "≡", "⇔"}, "p", "q", "p <-> q");
  check({"[]", "[ ]", "[r1]", "[R1]", "[1]", "[r7]", "□", "◻", "◻\uFE0F", "☐", "box", "Box"}, "",
        "p", "[]p");
  check({"<>", "<r1>", "< R1 >", "<1>", "<0>", "◇", "◊", "⋄", "dia", "DIA"}, "", "p", "<>p");
  check({"true", "TRUE", "$true", "⊤"}, "", "", "true");
  check({"false", "False", "$false", "⊥"}, "", "", "false");
}

TEST_CASE("names") {
  check_read({{"boxer & diary & note & order & android & trueish & ending & v15",
               "boxer & diary & note & order & android & trueish & ending & v15"},
              {"p & P & p' & _x & größe & 雨 & α₁", "p & P & p' & _x & größe & 雨 & α₁"},
              {R"("a b" & 'box' & "c\"\\" & "p")", R"("a b" & "box" & "c\"\\" & p)"},
              {"v v v", R"("v" | "v")"},
              {"begin & end", R"("begin" & "end")"},
              {framed("P1 & p1 & p0 & v15 & A & a"), "P1 & P1 & p0 & v15 & A & a"}});
}

TEST_CASE("a line break separates formulas only where one ends and another starts") {
  check_read({{"a\nb", "a; b"},
              {"a &\nb\n| c", "(a & b) | c"},
              {"a\n~b\n(c)\n[]d", "a; ~b; c; []d"},
              {"a\r-b\r\n-> c", "a; ~b -> c"},
              {"a; b;; c;", "a; b; c"},
              {"a\nv b", "a | b"},
              {"a\nv & b", "a; \"v\" & b"},
              {"% one\na # two\n\n& /* three\n */ b // four", "a & b"}});
}

TEST_CASE("InToHyLo") {
  check_read({{"begin p1; [r1](p2 | ~p1); end", "p1; [](p2 | ~p1)"},
              {"% a\nBEGIN\n\n# b\n<R1>TRUE\n&\nP1\nEND\n% c\n", "<>true & P1"},
              {framed("(p1 -> p2) -> (p3 <-> p4 <-> p5)"), "(p1 -> p2) -> ((p3 <-> p4) <-> p5)"}});
}

TEST_CASE("InToHyLo warns once where other tools read differently") {
  check_read({{framed("a -> b -> c -> d; a -> b -> c"),
               "f:1:14: warning: ambiguous: reading a -> b -> c as a -> (b -> c), where other "
               "tools differ\na -> (b -> (c -> d)); a -> (b -> c)"},
              {framed("a <-> b & c -> d"),
               "f:1:19: warning: ambiguous: reading -> as binding tighter than <->, where other "
               "tools differ\na <-> ((b & c) -> d)"}});
}

TEST_CASE("each line of an LWB file is a validity problem") {
  const std::string text = "a title\nbegin\n1: (box p1) -> (dia p1)\n7: p2 v\n(~p2)\nend\n";
  check_read({{text, "goal: []p1 -> <>p1 // goal: p2 | ~p2"}});
  check_read({{text, "goal: []p1 -> <>p1; global: q // goal: p2 | ~p2; global: q"}},
             with_assumption(Role::Global, "q"));
  Monitor monitor;
  CHECK_EQ(read_input({"f", text}, {}, monitor).problems.at(1).name, "f:7");
}

TEST_CASE("KSP has its own precedence, spellings and scope") {
  check_read({{ksp("a -> b -> c"), "(a -> b) -> c"},
              {ksp("a <-> b -> c <- d + e ^ f"), "a <-> (b -> ((d | (e & f)) -> c))"},
              {ksp("a <= b v c"), "(b | c) -> a"},
              {ksp("Rain & RAIN"), "rain & rain"},
              {ksp("L a & M L ~b & l & m"), "[]a & <>[]~b & l & m"},
              {ksp("[agent] a & <agent> b"), "[]a & <>b"},
              {"usable(formulas). a. b. end_of_list. // c\n" + ksp("/* d */ e"), "a; b; e"},
              {"SOS(FORMULAS). END_OF_LIST." + ksp("a"), "a"},
              {"set(prenex). set(maxproof, 1)." + ksp("a"), "a"},
              {"set(global)." + ksp("a. b"), "global: a; global: b"},
              {"set(global). clear(global)." + ksp("a"), "a"}},
             {.logic = Logics{logic_s5}});
}

TEST_CASE("KSP's words, brackets and indices") {
  check_read({{ksp("neg a imp b imply c implies d"), "((~a -> b) -> c) -> d"},
              {ksp("a onlyif b iff c"), "(b -> a) <-> c"},
              {ksp("nec necessary a & pos possible diamond b"), "[][]a & <><><>b"},
              {ksp("{a | b} & [c | d] & [e]"), "(a | b) & (c | d) & e"},
              {ksp("box 1 a & pos 1 b & L 1 c & [1] d"), "[]a & <>b & []c & []d"},
              {ksp("box Ann a & <ann> b & dia ann -c"), "[]a & <>b & <>~c"},
              {ksp("box a v b & box a & box nec c"), "[]a | (b & []a & [][]c)"},
              {ksp("neg & pos & iff & imp"), "neg & pos & iff & imp"}},
             {.logic = Logics{logic_s5}});
  check_refused({{ksp("start -> a"), "1:16: KSP's constant 'start'"}});
}

TEST_CASE("KSP's settings are understood or refused") {
  check_read({{"set(box,euc1,euc2,ref)." + ksp("[]a"), "[]a"},
              {"set(box,t). set([1],sym,four)." + ksp("[]a"), "[]a"},
              {"set(box ann,ser,sym). set([ann],trans). set(snf++)." + ksp("[ann]a"), "[]a"}});
  check_read({{ksp("[]a") + "\nset(box,ser,four,five).", "KD45: []a"},
              {"set(box,ref,five). clear(box,five)." + ksp("[]a"), "T: []a"}});
  check_read({{"set(box,ref,sym)." + ksp("[]a"), "B: []a"},
              {"set(box,five)." + ksp("[]a"), "K5: []a"},
              {"set(box,sym,four)." + ksp("[]a"), "KB5: []a"},
              {"set(box,ref). set([2],ser)." + ksp("[][2]a"), "T,r2=D: [r1][r2]a"}});
  check_refused({{"set(box,ref,five)." + ksp("[2]a"), "1:5: no logic is given for the agent 'r2'"},
                 {"set(box,ref,five,res_1111)." + ksp("a"), "1:18: the axiom 'res_1111'"},
                 {"set(trans)." + ksp("a"), "1:5: unknown setting 'trans'"}});
}

TEST_CASE("a file of KSP or QMLTP that names no logic is told which one it gets") {
  const std::string warning =
      "f:1:1: warning: the input names no logic, so it is read in S5; --logic chooses one\n";
  check_read({{ksp("[]a"), warning + "[]a"},
              {"qmf(a, axiom, #box : a).", warning + "[]a"},
              {ksp("a"), "a"}});
}

TEST_CASE("goals and assumptions") {
  ReadOptions options = with_assumption(Role::Local, "P1; b");
  check_read({{"a", "a; P1 & b"}, {framed("p1"), "p1; p1 & b"}, {ksp("a"), "a; p1 & b"}}, options);
  options.valid = true;
  check_read(
      {{"a; c", "goal: a; goal: c; P1 & b"}, {"set(global)." + ksp("a"), "goal: []a; p1 & b"}},
      options);
  CHECK_EQ(outcome("[r2]a", with_assumption(Role::Global, "[]b")), "[]a; global: []b");
  CHECK_EQ(outcome("[r2]a", with_assumption(Role::Global, "[r1]b")), "[r2]a; global: [r1]b");
  CHECK(outcome("[r2]a", with_assumption(Role::Global, "[]b & [r3]c"))
            .starts_with("assumption:1:1: error: ambiguous"));
  CHECK_EQ(outcome("a", with_assumption(Role::Local, " ")),
           "assumption:1:1: error: there is no formula here");
}

TEST_CASE("labels show the formulas, or a lone formula's conjuncts") {
  CHECK_EQ(labels("a & b\r\n\r\nc |  % why\r\n d"), "|1:a & b|3:c | d|");
  CHECK_EQ(labels("(a &\n ~(b & c)) &\n((d) | e)"), "|1:a|2:~(b & c)|3:(d) | e|");
  CHECK_EQ(labels("a & b | c"), "|1:a & b | c|");
  CHECK_EQ(labels("[r2]a", with_assumption(Role::Local, "[]b & [r2]c")), "|1:[r2]a|1:[]b & [r2]c|");
  CHECK_LT(labels(repeated("a | ", 1000) + "a").size(), 250);
}

TEST_CASE("every syntax can name several agents") {
  check_read({{"[r1]p & <r2>q", "[r1]p & <r2>q"},
              {framed("[r1]p1 & [r10]p2 & [r1]p3"), "[r1]p1 & [r10]p2 & [r1]p3"},
              {"[2]p & box q", "[r2]p & [r1]q"},
              {ksp("box 1 a & box 2 a & [a]p"), "[r1]a & [r2]a & [a]p"},
              {"begin\n1: [1]p\n2: [2]p & [1]q\nend", "goal: []p // goal: [r2]p & [r1]q"},
              {"[alice]p & K_bob q", "[alice]p & [bob]q"}},
             {.logic = Logics{logic_s5}});
  CHECK(outcome("[1] p -> q\n[2] p\n|- q").starts_with("f:1:1: warning: '[1]' is read as a box"));
}

TEST_CASE("other logics are refused") {
  check_refused({{"[-1]p", "1:1: a converse modality"},
                 {framed("<-r1>p1"), "1:7: a converse modality"},
                 {framed("@n1 p1"), "1:7: '@' is an operator of hybrid logic"},
                 {framed("N1: p1"), "1:7: 'N1' is a nominal of hybrid logic"},
                 {"x: p", "1:2: ':' is an operator of hybrid logic"},
                 {"∀x p", "1:1: quantifiers"}});
}

TEST_CASE("malformed input is refused with its place and cause") {
  check_refused(
      {{"", "1:1: the input is empty"},
       {" \n% nothing\n", "1:1: the input is empty"},
       {";", "1:2: there is no formula"},
       {"begin end", "1:10: there is no formula"},
       {"a-b", "1:2: an operator is missing before '-'; a name with a hyphen needs quotes"},
       {"p q", "1:3: an operator is missing before 'q'"},
       {"¬é (q)", "1:4: an operator is missing before '('"},
       {"(p\nq)", "2:1: an operator is missing"},
       {"p &\n\n", "1:4: expected a formula, but the input ends here"},
       {"p & | q", "1:5: expected a formula, found '|'"},
       {"a\r\nb\rc\n(p & (q)", "4:1: this '(' is never closed: is the input cut off?"},
       {"p)", "1:2: this ')' closes nothing"},
       {"p ⊗ q", "1:3: expected an operator or the end of the formula, found '⊗' (U+2297)"},
       {"–p", "1:1: expected a formula, found '–' (U+2013): write ~ for not"},
       {"p\nv\nq", "2:1: ambiguous: 'v' alone on a line"},
       {"p /* q", "1:3: this comment never ends"},
       {"p & \"q\nr\"", "1:5: this quote is not closed"},
       {"\"q\\", "1:3: within quotes, a backslash"},
       {"\"a\tb\"", "1:3: a control character within quotes"},
       {"''", "1:1: a name cannot be empty"},
       {"p1\nend", "2:1: 'end' is out of place"},
       {"title\nbegin\np1\nend", "2:1: 'begin' is out of place"},
       {"begin p1", "1:9: 'end' is missing: is the input cut off?"},
       {"begin (p1 end", "1:7: this '(' is never closed"},
       {"begin p1\np2 end", "2:1: expected an operator, ';' or 'end', found 'p2'"},
       {"begin p1 end p2", "1:14: there is text after 'end'"},
       {"begin\n1: p\n2: q", "3:5: 'end' is missing"},
       {"begin\n1: p\n2 q\nend", "3:3: expected ':'"},
       {"begin\n1: p\n1: q\nend", "3:1: a second formula with the number 1"},
       {"begin\n1: p\nend\nbegin", "4:1: there is text after 'end'"},
       {"sos(formulas). p.", "1:18: 'end_of_list' is missing"},
       {"sos(formulas). p end_of_list.", "1:18: expected an operator or '.'"},
       {"sos(clauses).", "1:5: KSP's clause lists are not supported"},
       {"set(global", "1:11: expected ')'"}});
}

TEST_CASE("a file that is cut off anywhere is refused") {
  for (const std::string whole :
       {"begin\n([r1]p1 <-> ~p22);\n<r1>true\nend", "begin\n1: box p1\n22: p1 v p2\nend",
        "sos(formulas).\n[] (a => b).\nc.\nend_of_list.",
        "tff(a, axiom, {$box} @ ('p' => f(q)))."}) {
    for (std::size_t size = 5; size < whole.size(); ++size) {
      CAPTURE(whole.substr(0, size));
      CHECK_NE(outcome(whole.substr(0, size)).find(": error: "), std::string::npos);
    }
  }
}

TEST_CASE("an excerpt is short and harmless") {
  const Source source = {"f", "x\n\t¬p \x7F\u009B\u202E q\ny"};
  CHECK_EQ(source.diagnose(source.text.find('q'), "").excerpt, "   ¬p ??? q\n          ^");
  const Source wide = {"f", repeated("é", 2'000'000)};
  const Diagnostic middle = wide.diagnose(2'000'000, "");
  CHECK_EQ(middle.column, 1'000'001);
  CHECK_EQ(middle.excerpt, "  ..." + repeated("é", 40) + "...\n" + std::string(25, ' ') + "^");
  CHECK_LT(outcome("p " + std::string(1'000'000, 'q')).size(), 150);
}

TEST_CASE("depth is no limit") {
  constexpr std::size_t depth = 100'000;
  const auto nodes = [](const std::string& text) { return parse(text).formulas.size() - 1; };
  CHECK_EQ(nodes(repeated("(~", depth) + "p" + repeated(")", depth)), 1);
  CHECK_EQ(nodes(repeated("[]<>", depth) + "p"), 2 * depth + 1);
  CHECK_EQ(nodes(repeated("p -> ", depth) + "p"), depth + 1);
  CHECK_EQ(nodes("qmf(a, axiom, " + repeated("f(", depth) + "a" + repeated(")", depth) + ")."), 1);
}

TEST_CASE("reading stops when it is told to") {
  Monitor monitor([] { return true; });
  CHECK_THROWS_AS(read_input({"f", repeated("p & ", 10'000) + "p"}, {}, monitor), Stopped);
}

}  // namespace
}  // namespace s5::test
