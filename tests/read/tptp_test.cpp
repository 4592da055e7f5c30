#include <doctest/doctest.h>

#include "base/limits.hpp"
#include "support/outcome.hpp"
#include "support/scratch.hpp"

namespace s5::test {
namespace {

std::string logic(const std::string& properties) {
  return "tff(l, logic, $modal == [" + properties + "]).\n";
}
std::string s5() { return logic("$modalities == $modal_system_S5"); }
// The formula starts line 3.
std::string nxf(const std::string& formula) {
  return s5() + "tff(h, hypothesis,\n" + formula + ").\n";
}

TEST_CASE("TPTP's connectives") {
  check_read({{nxf("~ a & b & $true"), "~a & b & true"},
              {nxf("(a => b) | (a <= b) | (a <=> $false)"), "(a -> b) | (b -> a) | (a <-> false)"},
              {nxf("(a <~> b) & (a ~| b) & (a ~& b)"), "~(a <-> b) & ~(a | b) & ~(a & b)"},
              {nxf("{$box} @ (a) & {$dia} @ (b)"), "[]a & <>b"},
              {nxf("{$necessary} @ (a) & {$possible}(b)"), "[]a & <>b"},
              {nxf("[.] a => <.> ~ [.] b"), "[]a -> <>~[]b"},
              {nxf("{$box(#k)} @ (a) & <#k> b"), "[]a & <>b"},
              {nxf("box & not & v & true"), R"("box" & "not" & "v" & "true")"}});
}

TEST_CASE("a ground atom is a proposition") {
  check_read({{nxf("p & 'p' & 'a b'"), "p & p & \"a b\""},
              {nxf("dest( 'paris' , f(2) )"), "\"dest(paris,f(2))\""},
              {nxf("f(a) & 'f(a)' & f('a,b')"), R"x("f(a)" & "'f(a)'" & "f('a,b')")x"}});
}

TEST_CASE("equal numbers are one argument") {
  check_read({{nxf("p(+03, -0, -2/4, 0/7) & p(1.50, 15e-1, 0.015E2, -0.0, 2e2)"),
               R"x("p(3,0,-1/2,0/1)" & "p(1.5,1.5,1.5,0.0,200.0)")x"}});
}

TEST_CASE("two formulas of one name get a warning") {
  check_read({{"fof(a, hypothesis, p). fof(a, hypothesis, q). fof(a, hypothesis, r).",
               "f:1:28: warning: a second formula called 'a': both count, but a core cannot tell "
               "them apart\np; q; r"}});
}

TEST_CASE("a role says where a formula holds") {
  const auto with = [](const std::string& role) {
    return "tff('" + role + "', " + role + ", p).\n";
  };
  check_read({{s5() + with("axiom"), "global: p"},
              {with("lemma") + s5(), "global: p"},
              {s5() + with("hypothesis") + with("negated_conjecture"), "p; p"},
              {s5() + with("conjecture"), "goal: p"},
              {s5() + with("axiom-local") + with("hypothesis-global"), "p; global: p"},
              {s5() + with("conjecture-global"), "goal: []p"},
              {logic("$consequence == $local, $modalities == $modal_system_S5") + with("axiom") +
                   with("axiom-global"),
               "p; global: p"},
              {"TFF(n, AXIOM, $TRUE).", "global: true"}});
  check_read(
      {{"qmf(a, axiom, #box : p). qmf(c, conjecture, (#dia: p) => q).", "[]p; goal: <>p -> q"},
       {"qmf(a, axiom, #box(a) : #box(b) : p).", "[a][b]p"}},
      {.logic = Logics{logic_s5}});
}

TEST_CASE("declarations and annotations are skipped") {
  check_read(
      {{s5() + "tff(t, type, f: ($i * $i) > $o). /* c */ tff(1, axiom, p, file('a', b), [c]).",
        "global: p"}});
}

TEST_CASE("the logic line gives each agent its axioms") {
  const std::string axiom = "tff(a, axiom, [.] p).";
  check_read({{logic("$domains == $constant, $designation == $rigid, $terms == $global,\n"
                     "$modalities == [$modal_system_S5]") +
                   axiom,
               "global: []p"},
              {logic("$modalities == [$modal_axiom_K, $modal_axiom_T, $modal_axiom_5]") + axiom,
               "global: []p"},
              {logic("$modalities == [$modal_system_S4, $modal_axiom_B]") + axiom, "global: []p"},
              {logic("$modalities == [$modal_system_K, [#a] == [$modal_axiom_M, $modal_axiom_5]]") +
                   "tff(a, axiom, <#a> @ (p)).",
               "global: <>p"},
              {"tff(l, logic, $deontic_modal == [$modalities == $modal_system_S5U]). tcf(a, axiom, "
               "{$permissible} @ ({$box} @ (p))).",
               "global: <>[]p"},
              {axiom,
               "f:1:1: warning: the input names no logic, so it is read in S5; --logic chooses "
               "one\nglobal: []p"}});
  check_read({{logic("$modalities == $modal_system_S4") + axiom, "S4: global: []p"},
              {logic("$modalities == $modal_system_KD45") + axiom, "KD45: global: []p"},
              {logic("$modalities == [$modal_system_S5, {$box(#a)} == $modal_system_K]") +
                   "tff(a, axiom, [#a] p).",
               "K: global: [a]p"},
              {nxf("[.] p & {$dia(#b)} @ (p) & [#2] p"), "[r1]p & <b>p & [r2]p"}});
  check_read(
      {{logic("$modalities == [$modal_axiom_D, $modal_axiom_5]") + axiom, "KD5: global: []p"},
       {logic("$modalities == [$modal_system_S5, [#a] == $modal_system_K]") +
            "tff(a, axiom, [#a] [#b] p).",
        "K,b=S5: global: [a][b]p"}});
  check_refused({{logic("$modalities == $modal_system_S5U") + "tff(a, axiom, [#a] [#b] p).",
                  "1:15: S5U is supported only with one agent"},
                 {logic("$modalities == [[#a] == $modal_system_S5]") + "tff(a, axiom, [#b] p).",
                  "1:15: no logic is given for the agent 'b'"},
                 {logic("$modalities == [$modal_system_S5, p => {$box} @ (p)]"),
                  "1:60: a formula among the modalities"},
                 {logic("$modalities == [$modal_system_S5, $modal_axiom_CD]"),
                  "1:60: '$modal_axiom_CD' is another"},
                 {logic("$modalities == $modal_system_S5, $modalities == $modal_system_K"),
                  "1:59: '$modalities' is given twice"},
                 {s5() + logic("$modalities == $modal_system_S4"),
                  "2:15: this logic line contradicts an earlier one"},
                 {"tff(a, axiom, {$believes} @ (p)).",
                  "1:1: the connectives of '$doxastic_modal' need a logic line"},
                 {logic("$domains == $constant"), "1:15: the logic lacks"},
                 {logic("$time == $linear"), "1:26: unknown property '$time'"},
                 {s5() + logic("$modalities == $modal_system_S5, $consequence == $local"),
                  "2:15: this logic line contradicts an earlier one"},
                 {"tff(l, logic, $temporal == []).", "1:15: '$temporal' is another logic"}});
}

TEST_CASE("QMLTP gives its agents their logic in a tpi line") {
  const auto qmltp = [](const std::string& logic) {
    return "tpi(1,set_logic,modal(" + logic + ")).\nqmf(g,axiom,#box(a) : #dia(b) : p).";
  };
  check_read({{qmltp("[cumulative,rigid,local],[(a,s4),(b,s4)]"), "S4: [a]<b>p"},
              {"tpi(1,set_logic,modal([rigid],[(b(ann),t)])). qmf(g,axiom,#box(b(ann)) : p).",
               R"x(T: ["b(ann)"]p)x"},
              {qmltp("[constant],d"), "D: [a]<b>p"}});
  check_refused({{qmltp("[rigid],[(a,s4)]"), "1:17: no logic is given for the agent 'b'"},
                 {qmltp("[rigid],[(a,s4),(a,t)]"), "1:40: this modality has a logic already"},
                 {qmltp("[rigid],[(a,gl)]"), "1:35: 'gl' is another logic"},
                 {qmltp("[global],s5"), "1:24: unknown property 'global'"},
                 {"tpi(1,setenv,a).", "1:7: of tpi's commands, only set_logic"}});
}

TEST_CASE("thf is read as far as it is propositional") {
  const auto thf = [](const std::string& formula) {
    return s5() + "thf(t, type, (w: ($i > $o))). thf(h, hypothesis,\n" + formula + ").";
  };
  check_read({{thf("({$box} @ r) => r"), "[]r -> r"},
              {thf("{$dia} @ ((w @ a) & ~ (w@b))"), R"x(<>("w(a)" & ~"w(b)"))x"},
              {thf("(on @ a @ b) & (((on @ a) @ b) | on(a, b))"),
               R"x("on(a,b)" & ("on(a,b)" | "on(a,b)"))x"},
              {thf("w @ ((f @ (g @ 1)) @ (b)) @ c"), R"x("w(f(g(1),b),c)")x"}});
  check_refused({{thf("(^ [X: $o] : X) @ p"), "3:2: quantifiers"},
                 {thf("w @ X"), "3:5: 'X' is a variable"},
                 {thf("w @ (p & q)"), "3:8: expected '@' or ')'"},
                 {thf("p = q"), "3:3: equality"},
                 {"thf(t, type, f: ($o > $o)).", "1:18: an argument of type $o"}});
}

TEST_CASE("an agent is any ground term") {
  check_read({{nxf("{$box(#'Ann')} @ p & [#'ann'] p & <#ann> p"), "[Ann]p & [ann]p & <ann>p"},
              {nxf("{$box(#agent(1))} @ p & [#agent( 01 )] q & <#f('a)', g(b))> p"),
               R"x(["agent(1)"]p & ["agent(1)"]q & <"f('a)',g(b))">p)x"},
              {nxf("[#1] p & [#'1'] p & [#'*'] p"), R"([r1]p & ["'1'"]p & ["'*'"]p)"},
              {logic("$modalities == [[#'a'] == $modal_system_K]") + "tff(a, axiom, [#a] p).",
               "K: global: [a]p"}});
  check_refused({{nxf("{$box(#X)} @ p"), "3:8: 'X' is a variable"},
                 {nxf("[#f(X)] p"), "3:5: 'X' is a variable"},
                 {s5() + "tff(a, axiom, [#f(a", "2:15: this modality's index lacks its ')'"}});
}

TEST_CASE("what is not propositional S5 in TPTP is refused") {
  check_refused(
      {{nxf("! [X] : p(X)"), "3:1: quantifiers"},
       {nxf("p & ? [X] : p(X)"), "3:5: quantifiers"},
       {nxf("a = b"), "3:3: equality"},
       {nxf("a != b"), "3:3: equality"},
       {nxf("p(X)"), "3:3: 'X' is a variable"},
       {nxf("{$common} @ (p)"), "3:1: the connective '$common'"},
       {nxf("{$knows} @ (p)"), "1:15: the formulas have connectives of '$epistemic_modal'"},
       {nxf("{$knows} @ (p) & {$believes} @ (p)"),
        "3:18: a connective of '$doxastic_modal' beside"},
       {nxf("$less(1, 2)"), "3:1: '$less' is not part"},
       {nxf("p(1/0)"), "3:3: a denominator"},
       {nxf("[.] p & [#1] p"), "3:9: this modality and an earlier one"},
       {nxf("a & b | c"), "3:7: TPTP needs parentheses"},
       {nxf("a => b => c"), "3:8: TPTP needs parentheses"},
       {nxf("a <=> b <=> c"), "3:9: TPTP needs parentheses"},
       {"tff(t, type, f: $o > $o).", "1:17: an argument of type $o"},
       {"tff(t, type, p: $o.\ntff(a, axiom, p)).", "1:19: expected ')'"},
       {"tff(a, question, p).", "1:8: expected a role"},
       {"tff(a, axiom-often, p).", "1:14: expected 'local' or 'global'"},
       {s5(), "1:1: there is no formula"}});
  ReadOptions options;
  options.valid = true;
  check_refused({{nxf("p"), "1:1: --valid needs a conjecture"}}, options);
}

TEST_CASE("includes") {
  const Scratch scratch;
  scratch.write("a/rules.ax", "tff(x, axiom, x). include('deep/more.ax'). tff(z, axiom, z).");
  scratch.write("a/deep/more.ax", "tff(y, hypothesis, y).");
  scratch.write("a/bad.ax", "\ntff(y, axiom, &).");
  scratch.write("a/loop.ax", "include('../a/main.p').");
  scratch.write("library/Axioms/far.ax", "tff(far, axiom, far).");
  const auto read = [&](const std::string& text) {
    scratch.write("a/main.p", text);
    return outcome_of_file("a/main.p");
  };
  CHECK_EQ(read("include('rules.ax'). tff(c, conjecture, c)."), "global: x; y; global: z; goal: c");
  CHECK_EQ(read("include('rules.ax', [y, z])."), "y; global: z");
  CHECK(read("include('deep/more.ax'). include('deep/more.ax').").ends_with("apart\ny; y"));
  CHECK_EQ(read("include('rules.ax', [w])."), "a/main.p:1:1: error: that file has no formula 'w'");
  CHECK_EQ(read("include('bad.ax')."), "a/bad.ax:2:15: error: expected a formula, found '&'");
  CHECK(read("include('loop.ax').").starts_with("a/loop.ax:1:1: error: include cycle"));

  setenv("TPTP", "library", 1);
  CHECK_EQ(read("include('Axioms/far.ax')."), "global: far");
  unsetenv("TPTP");
  CHECK(read("include('Axioms/far.ax').").starts_with("a/main.p:1:9: error: cannot find"));
}

TEST_CASE("includes have limits") {
  const Scratch scratch;
  const auto include = [](std::size_t n) { return "include('" + std::to_string(n) + "')."; };
  scratch.write("0", "tff(a, hypothesis, p).");
  for (std::size_t n = 1; n <= limits::include_depth + 1; ++n) {
    scratch.write(std::to_string(n), include(n - 1));
  }
  CHECK_EQ(outcome_of_file(std::to_string(limits::include_depth)), "p");
  CHECK_NE(outcome_of_file(std::to_string(limits::include_depth + 1)).find("nested deeper"),
           std::string::npos);
  // Doubling at each level stays within the depth.
  for (std::size_t n = 1; n <= 40; ++n)
    scratch.write(std::to_string(n), repeated(include(n - 1), 2));
  CHECK_NE(outcome_of_file("40").find("the includes exceed the limit"), std::string::npos);
}

}  // namespace
}  // namespace s5::test
