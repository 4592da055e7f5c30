#include <doctest/doctest.h>

#include "support/outcome.hpp"
#include "support/scratch.hpp"
#include "support/text.hpp"

namespace s5::test {
namespace {

ReadOptions with(Role role, const std::string& text, ReadOptions options = {}) {
  options.assumptions.push_back({role, {"f", text}});
  return options;
}

// Each input gets one warning, which starts as expected.
void check_warned(std::initializer_list<Example> cases, const ReadOptions& options = {}) {
  for (const Example& one : cases) {
    const std::string whole = outcome(one.input, options);
    std::string expected = "f:" + one.expected;
    expected.insert(expected.find(' '), " warning:");
    CAPTURE(one.input);
    CAPTURE(whole);
    CHECK(whole.starts_with(expected));
    CHECK_EQ(whole.find('\n'), whole.rfind('\n'));
    CHECK_EQ(whole.find("error"), std::string::npos);
  }
}

TEST_CASE("a sequent has premises and a goal") {
  for (const std::string turnstile : {"|-",
                                      "||-",
                                      "|--",
                                      "|=",
                                      "⊢",
                                      "⊨",
                                      "⊩",
                                      "∴",
                                      "/ ∴",
                                      "therefore",
                                      "; Therefore,",
                                      "\\vdash",
                                      "\\models",
                                      "⊢_{S5}",
                                      "|-_S5",
                                      "⊨S5",
                                      "⊨Kρστ",
                                      ":.",
                                      "\\vdash_{\\mathbf{S5}}",
                                      "\n---\n",
                                      "\r\n ───── \r\n∴",
                                      "\n- - -\n"}) {
    check_read({{"a, []b " + turnstile + " <>c", "a; []b; goal: <>c"}});
  }
  check_read({{"|-p", "goal: p"},
              {"a,b|-c", "a; b; goal: c"},
              {"a,b|--c", "a; b; goal: ~c"},
              {"a|-b |= c", "a | ~b; goal: c"},
              {"a |- b|-c;", "a; goal: b | ~c"},
              {"1. a -> b.\n2) a\n(3) ∴ b", "a -> b; a; goal: b"},
              {"$a$, $b$\ntherefore $c$.", "a; b; goal: c"},
              {"a, b", "a; b"},
              {"⊨Kρτ □p", "S4: goal: []p"},
              {"begin a |- b end", "a | ~b"}});
  check_read({{"a |- b", "a; goal: b"}}, {.valid = true});
  check_read({{"a |- b", "global: a; goal: b"}}, {.global = true});
  check_refused(
      {{"a |- b |- c", "1:8: a second turnstile"},
       {"a ⊢ b |- c", "1:7: a second turnstile"},
       {"a |- b, c", "1:9: a second conclusion"},
       {"a |-", "1:5: expected a conclusion"},
       {"a,, b", "1:3: expected a formula"},
       {"a, b,", "1:6: expected a formula"},
       {"(a ⊢ b)", "1:4: expected an operator or ')', found '⊢': a turnstile stands outside"},
       {"a ⊢_{GL} b", "1:4: 'GL' is another logic"},
       {"⊨ B_a p", "1:7: an operator is missing before 'p'; for belief, write K_a"},
       {"\\frac{a}{b}", "1:1: expected a formula, found '\\frac': write a rule as"},
       {"a\n• b", "2:1: expected a formula, found '•'"},
       {"a ⊬ b", "1:3: expected an operator or the end"},
       {"a . b", "1:3: expected an operator or the end of the formula, found '.': write &"}});
}

TEST_CASE("--goal, --global and [*]") {
  check_read({{"a; b", "a; b; goal: c & d"}}, with(Role::Goal, "c, d"));
  check_read({{"a", "global: a; goal: c"}}, with(Role::Goal, "c", {.valid = true, .global = true}));
  check_read({{"[*](a -> b); [*]~c\na", "global: a -> b; global: ~c; a"}});
  check_read({{"[*]a; b", "global: a; goal: b"}}, {.valid = true});
  check_read({{"a", "a; global: b"}}, with(Role::Local, "[*]b"));
  CHECK_EQ(outcome("a |- b", with(Role::Goal, "c")),
           "error: --goal gives a goal, but the input has one already");
  check_refused({{"a", "1:3: this takes a formula, not a sequent"}}, with(Role::Local, "b |- c"));
  check_refused({{"a", "1:1: [*] assumes a formula"}}, with(Role::Goal, "[*]b"));
  check_refused({{"[*]a", "1:5: --valid needs a formula without [*]"}}, {.valid = true});
  check_refused({{"[*]a -> b", "1:1: [*] stands only before a whole formula"},
                 {"a & [*]b", "1:5: only [*] speaks of all worlds"},
                 {"~[*]b", "1:2: only [*]"},
                 {"[*][*]b", "1:4: only [*]"},
                 {"<*>b", "1:1: only [*]"},
                 {"|- [*]b", "1:4: only [*]"}});
}

TEST_CASE("LaTeX") {
  check_read(
      {{R"($\Box\left( p_{1} \to \neg\alpha_2 \right)\,\land\;\lozenge\bigl[p_1 \lor \bot\bigr]$)",
        "[](p_1 -> ~α_2) & <>(p_1 | false)"},
       {R"(\[ \text{rain} \text{ and } \mathit{is\_wet}' \] \\ \(\{\varphi \vee φ\}\))",
        "rain & is_wet'; φ | φ"},
       {R"($$p_{i, j} /\ p_\beta \/ \Gamma$$)", R"(("p_i,j" & p_β) | Γ)"},
       {"$true & $p$", "f:1:9: error: expected a formula, found '$'"}});
  check_refused(
      {{"$p & q", "1:1: this '$' is never closed"},
       {R"(\neg \( p \lor q \))", "1:6: expected a formula"},
       {R"(\( p \])", R"(1:6: '\]' cannot close the '\(')"},
       {R"(\text{not p})", "1:1: only a name can stand between these braces"},
       {"p^{q}", "1:2: expected an operator or the end of the formula, found '^{'"},
       {R"(\forall x p)", "1:1: quantifiers"},
       {R"(p \foo q)", R"(1:3: expected an operator or the end of the formula, found '\foo')"}});
  check_warned({{R"($\Box~p$)", "1:6: '~' is read as a negation"}});
}

TEST_CASE("words that are operators only between operands") {
  check_read({{"a xor b iff c implies d", "~(a <-> b) <-> (c -> d)"},
              {"a & b ⊕ c -> d", "~((a & b) <-> c) -> d"},
              {"xor xor xor; iff & implies; therefore", "~(xor <-> xor); iff & implies; therefore"},
              {"a\niff b\niff & c", "a <-> b; iff & c"},
              {"_|_ | a_|_b", "false | a_ | _b"}});
  check_refused({{"a | b xor c", "1:7: ambiguous: 'or' beside 'xor'"}});
}

TEST_CASE("brackets group, unless they name an agent before an operand") {
  check_read({{"[a | b] & {c} & ~[d] & [-e] & [true]", "(a | b) & c & ~d & ~e & true"},
              {"[a] v b", "a | b"},
              {"[a]v & [[a][a]b]", R"([]"v" & [][]b)"}});
  check_refused({{"[p & q)", "1:7: ')' cannot close the '['"},
                 {"{p", "1:1: this '{' is never closed"},
                 {"p]", "1:2: this ']' closes nothing"},
                 {"[a]\nb", "1:1: ambiguous: '[a]' at the end of a line"}});
}

TEST_CASE("all spellings of an agent name the same one") {
  for (const std::string box : {"[a]", "K_a ", "K_{a}", "Kₐ ", "□ₐ", "□_a ", "□_{a}", "[]_a ",
                                "\\Box_a", "\\Box_{a}", "\\mathsf{K}_a "}) {
    check_read({{box + "p & <a>q & ⟨a⟩r & \\langle a \\rangle s", "[]p & <>q & <>r & <>s"}});
    check_read({{box + "p & []q", "[a]p & [r1]q"}});
  }
  check_read({{"K_1 ◇₁p & \\Box_1p & K_{01}(p) & []p", "[]<>p & []p & []p & []p"},
              {"\\Box_ann p & K_ann ~p", "[]p & []~p"},
              {"K_a & []_x & K_b v c\nK_c\nd", "(K_a & []_x & K_b) | c; K_c; d"},
              {"[]\"ₐp\"", "[]\"ₐp\""}});
  CHECK_EQ(parse(repeated("[a]K_a ", 100'000) + "p").formulas.size(), 200'002);
}

TEST_CASE("ground atoms") {
  check_read({{"on(a, b) & ~\"on(a,b)\" & f(g(1, -2), or)",
               R"x("on(a,b)" & ~"on(a,b)" & "f(g(1,-2),or)")x"},
              {"not(a) and(b) v(c) xor(d)",
               "f:1:20: error: ambiguous: 'or' beside 'xor' needs parentheses"},
              {"box(a) iff(b)", "[]a <-> b"}});
  check_refused({{"L(p)", "1:1: 'L' before '(' looks like an operator"},
                 {"a & MK(p)", "1:5: 'MK' before"},
                 {"Ka(p)", "1:1: 'Ka' before"},
                 {"Nec(p)", "1:1: 'Nec' before"},
                 {"f(a & b)", "1:5: expected ',' or ')', found '&': 'f(' starts an atom"},
                 {"f()", "1:3: expected a name or a number"},
                 {"f(a", "1:4: expected ',' or ')'"},
                 {"f (a)", "1:3: an operator is missing"}});
}

TEST_CASE("textbook notation") {
  const ReadOptions textbook = {.format = Format::Textbook};
  check_read({{"L(pvq) ⊃ (LpvM~q1)", "[](p | q) -> ([]p | <>~q1)"},
              {"~Kp -> K~Kp", "~[]p -> []~[]p"},
              {"(p . q₁) V r_2 and true", "(p & q₁) | (r_2 & true)"},
              {"K_ap, Mₐq |- K_{a}A", "[]p; <>q; goal: []A"}},
             textbook);
  check_read({{"Lp", "[]p; goal: <>p"}}, with(Role::Goal, "Mp", textbook));
  check_refused({{"rain", "1:2: an operator is missing before 'a'; in this notation"},
                 {"A ⊃ L\nA", "1:5: 'L' is a modality"},
                 {"p. q", "1:2: expected an operator"}},
                textbook);
  check_read({{"Kip & Kq", "[i]p & [r1]q"}, {"K1p & K2p", "[r1]p & [r2]p"}}, textbook);
}

TEST_CASE("Polish notation") {
  const ReadOptions polish = {.format = Format::Polish};
  check_read({{"CLCpqCLpLq", "[](p -> q) -> ([]p -> []q)"},
              {"E NAp1v M K q r\nNNp", "~(p1 | \"v\") <-> <>(q & r); p"},
              {"Cpq, p |- q", "p -> q; p; goal: q"}},
             polish);
  check_read({{"p", "p; goal: <>p"}}, with(Role::Goal, "Mp", polish));
  check_read({{"p", "p; goal: <>p"}}, with(Role::Goal, "<>p", polish));
  check_refused({{"Cp", "1:3: expected a small letter"},
                 {"Cpqr", "1:4: an operator is missing"},
                 {"pCpq", "1:2: the formula is complete"},
                 {"Dpq", "1:1: expected a small letter"},
                 {"C(p)q", "1:2: expected a small letter"}},
                polish);
}

TEST_CASE("doubtful text keeps its reading, and gets one warning") {
  for (const std::string name : {"Lp", "MLq", "Kp1", "Kap", "K_ap", "K₁p", "Lφ", "boxp", "notq",
                                 "Diar", "pvq", "avb", "LpvMq", "pandq", "CLpp", "Np", "𝐿𝑝"}) {
    check_warned({{"x & " + name + " & " + name, "1:5: '" + name + "' is read as one atom"}});
    CHECK_EQ(outcome("x & '" + name + "'"), "x & " + name);
  }
  check_warned({{"La -> Ma", "1:1: 'La' is read as one atom"},
                {"LA -> A", "1:1: 'LA'"},
                {"p -> []T", "1:8: 'T' is read as an atom; for the constant write true"},
                {"Bot", "1:1: 'Bot' is read as an atom; for the constant write false"},
                {"p|-[]p", "1:2: '|-' is read as 'or not'"},
                {"(p |- q)", "1:4: within brackets"},
                {"cat & ~cаt", "1:8: 'cаt' and 'cat' look alike"},
                {"𝑝 & ~𝐩", "1:6: '𝐩' and '𝑝' look alike"},
                {"p_1 & ~p₁", "1:8: 'p₁' and 'p_1' look alike"},
                {"˜p & p", "1:1: '˜p' is read as one atom, with U+02DC"},
                {"'[]p & ~p'", "1:1: what is in quotes is read as one atom"},
                {"- []p\n- q", "1:1: each '- ' is read as a negation"},
                {"a\n;; rules\nb", "2:1: ';;' starts no comment"},
                {"a &\n-- rules\n& b", "2:1: these dashes are read as negations"},
                {"a\n----- MP\nb", "2:1: these dashes"},
                {"a\ntherefore\nb", "2:1: 'therefore' on its own"},
                {"c# & ~c#", "1:2: this starts a comment"},
                {"1. a -> b\n2. a // b", "2:6: '//' starts a comment"},
                {"S4 ⊢ ◇A ⊃ □◇A", "1:1: 'S4' is read as a premise"},
                {"Rules\n- a\n- b", "2:1: each '- '"},
                {"$p^n$", "1:3: '^' is read as 'and'"}});
  check_warned({{"a, b ⇒ a", "1:6: this arrow is read as 'implies'"}}, {.valid = true});
  check_warned({{"p", "1:1: 'Lp' is read as one atom"}}, with(Role::Goal, "Lp"));
}

TEST_CASE("general signs show an operator that was read as an atom") {
  check_warned({{"Bq -> BBq", "1:1: 'Bq' is read as one atom; if 'B' is an operator"},
                {"x |- GPx", "1:6: 'GPx' is read as one atom; if 'GP' is an operator"},
                {"Xa1 & Ya1", "1:1: 'Xa1'"},
                {"Zφ & φ", "1:1: 'Zφ'"},
                {"Nr |- r", "1:1: 'Nr' is read as one atom; write ~ for not and [] for necess"},
                {"rain & Sure(rain)", "1:8: 'Sure(rain)' is read as one atom; if 'Sure' is an"},
                {"B(s) -> B(B(s))", "1:9: 'B(B(s))'"},
                {"knows(ann, wet) |- wet", "1:1: 'knows(ann,wet)'"},
                {"p |- Falsum", "1:6: 'Falsum' is read as an atom; for the constant write false"},
                {"A & verum", "1:5: 'verum' is read as an atom; for the constant write true"},
                {"#_2 q\n~q", "1:1: '#' starts a comment"},
                {"~q\n#₁q", "2:1: '#' starts a comment"},
                {"p -> #q\nr", "1:6: '#' starts a comment"},
                {"Ought(pay) ⊢_{KD} May(pay)", "1:1: there is no modality"}});
  const ReadOptions in_d = {.logic = Logics{Logic::of("D")}};
  check_warned({{"p & O(pay) -> P(pay)", "1:5: there is no modality"}}, in_d);
  for (const std::string text : {"p -> p1 | φ", "[]pay -> P(tax)", "'O(pay)'"})
    CHECK_EQ(outcome(text, in_d).find("f:"), std::string::npos);
}

TEST_CASE("a modality that was probably meant as something else gets a warning") {
  check_warned({{"r |- [F]<P>r", "1:6: 'F' and 'P' are read as two unrelated agents"},
                {"[\\varphi] r", "1:1: 'φ' in a modality is read as an agent"},
                {"p & [p]q", "1:5: 'p' in a modality"}});
  check_warned({{"q -> ◇Kq", "1:7: 'K' is read as the same modality"}},
               {.format = Format::Textbook});
  for (const std::string text : {"Kp -> Mp", "K_a p -> ◇p", "Lp -> ◇p"})
    CHECK_EQ(outcome(text, {.format = Format::Textbook}).find("f:"), std::string::npos);
}

TEST_CASE("premises may stand in braces, or above a line of underscores") {
  check_read({{"{[]a, [](a -> b)} |- []b", "[]a; [](a -> b); goal: []b"},
              {"\\{a, f(b, c)\\}, {d}, {e, g} \\vdash h", "a; \"f(b,c)\"; d; e; g; goal: h"},
              {"{} |- a", "goal: a"},
              {"{a | b} & c", "(a | b) & c"},
              {"[]a\n______\na", "[]a; goal: a"},
              {"a\n=====\nb", "a; goal: b"},
              {"a\n___", "a; ___"},
              {"___\n& a", "___ & a"}});
  check_refused({{"{a, b} & c", "1:3: expected an operator"},
                 {"{a, } |- c", "1:5: expected a formula"},
                 {"{a, b) |- c", "1:3: expected an operator"},
                 {"a |- {b, c}", "1:8: expected an operator"}});
}

TEST_CASE("notations that we lack get advice of their own") {
  check_refused({{"\\alpha, \\alpha \\to \\beta/\\beta", "1:25: ambiguous: '/' before a command"},
                 {"[]R :|-: R", "1:5: write the turnstile as |-"},
                 {"size=small -> ssd",
                  "1:5: expected an operator or the end of the formula, "
                  "found '=': write <-> for 'if and only if', and a value"}});
  check_read({{"alpha/\\beta", "alpha & beta"}, {"\\Box p/\\q", "[]p & q"}});
}

TEST_CASE("an agent may have any name in quotes") {
  check_read({{R"x(["a(1)"]p & <"b c">q & ["ann"]r & [ann]s)x",
               R"x(["a(1)"]p & <"b c">q & [ann]r & [ann]s)x"},
              {"[\"a b\"]\np", "\"a b\"; p"}});
}

TEST_CASE("ordinary text gets no warning") {
  for (const std::string text :
       {"London & Madrid & Lamp & amp & ivy & eva & Kim & Map & Mr & Ms",
        "note & e & post & t & port & p & eve & boxy & y",
        "App & Web & Cpp & Ann & Amy & KB & MB & B", "K8s & Mp3 & lvm & Kr & Mb & Kb & LG & MG",
        "K |- K & p", "F -> G; T & H; L & M & K", "größe & размер & α & a & p₁ & p2",
        "(a|-b) & (b|-c) & (c | -a)", "a|-b; b|-c", "-p\n--p", "- p",
        "\"R&D\"; \"rock and roll\"; x", "a;;\nb % -- c", "on(a, b) & clear(a) & muddy(1)",
        "[ann]ann & <bob>~bob & Oslo & Paris & Nice", "P(a) & ~P(b) & Q(a)", "[P]a & [S]b",
        "#rules\na & # note\nb #_____", "top & bottom"}) {
    CAPTURE(text);
    CHECK_EQ(outcome(text).find("f:"), std::string::npos);
  }
}

TEST_CASE("a comment may be in any encoding") {
  // GBK, and CP932 with a backslash as a second byte.
  for (const std::string bytes : {"\xD7\xA2\xCA\xCD\x81\x40", "\x95\x5C\x8E\xA6\x90"}) {
    check_read({{"p' & größe %" + bytes + "\n# " + bytes + "\n/* " + bytes + " */ q //" + bytes,
                 "p' & größe; q"},
                {"c " + bytes + "\nc 1 é\np cnf 1 1\n1 0", "é"}});
  }
  check_refused({{"é & '%\x81'", "1:7: invalid UTF-8"}});
}

}  // namespace
}  // namespace s5::test
