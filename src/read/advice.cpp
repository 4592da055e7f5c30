#include "read/advice.hpp"

#include <algorithm>
#include <array>
#include <utility>

namespace s5 {
namespace {

constexpr auto advice_on_tokens = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"⥽ ≺ ⊰ \\strictif \\prec",
     "write strict implication as [](a -> b), with & and brackets for any dots"},
    {"⊬ ⊭ ⊮ \\nvdash \\nvDash \\nVdash \\not",
     "ask with |-: INVALID means that it does not follow"},
    {"⊣ ⫤ ⟚ ⟛ \\dashv", "ask for both directions with |- a <-> b"},
    {"< ← ⇐ ⊂ \\leftarrow \\Leftarrow \\gets", "write b -> a for 'a if b'"},
    {">", "write -> for implies"},
    {"= ≠", "write <-> for 'if and only if', and a value as an atom in quotes: \"size=small\""},
    {"* ∩ \\cap", "write & for and"},
    {".", "write & for and, ';' between formulas, and brackets for dots; leave out labels"},
    {"•", "leave out bullets"},
    {"+ ∪ \\cup", "write | for or"},
    {"– — ‐ ‑", "write ~ for not"},
    {"/", "put commas between premises, and |- before the conclusion"},
    {",", "commas separate whole formulas, outside all brackets and braces"},
    {"0 1", "the constants are true and false"},
    {"■ ◼ ▪ ⊡ ♦ ◆ ⧫ \\blacksquare \\blacklozenge", "write [] for necessarily and <> for possibly"},
    {"\\hat \\widehat \\tilde", "write <a> for the dual of K_a"},
    {"“ ” ‘ ’ `", "a formula takes no quotes, and a name straight ones"},
    {"∅ \\emptyset \\varnothing",
     "leave out an empty set; for S |= U -> X, give S with --axiom, and write U |- X"},
    {"\\frac \\dfrac \\infer \\inferrule", "write a rule as: premise, premise \\vdash conclusion"},
    {"\\begin \\end",
     "leave out \\begin, \\end and each & that aligns, and put commas between premises"},
    {"^{", "superscripts are not supported"},
});

std::string advice_at(const Lexer& lexer) {
  if (!is_typed(lexer.format())) return "";
  if (lexer.token() == Token::Turnstile) return ": a turnstile stands outside all brackets";
  for (const auto& [tokens, advice] : advice_on_tokens) {
    if (is_among(lexer.text(), tokens)) return ": " + std::string(advice);
  }
  if (lexer.token() != Token::Other || lexer.at(";")) return "";
  if (lexer.text()[0] == '\\')
    return ": write a standard command, such as \\Box or \\to, in its place";
  return ": the operators are ~ & | -> <-> [] <>";
}

void refuse_misplaced_everywhere(const Lexer& lexer) {
  if (lexer.token() != Token::Everywhere && !lexer.rest().starts_with("<*>")) return;
  lexer.fail("only [*] speaks of all worlds, and only before a whole formula of plain text");
}

// The word that ends where the last token does.
std::string_view previous_word(const Lexer& lexer) {
  const std::string_view before =
      std::string_view(lexer.source().text).substr(0, lexer.previous_end());
  std::size_t start = before.size();
  while (start > 0 && is_word(before[start - 1])) --start;
  return before.substr(start);
}

}  // namespace

void refuse_other_logic(const Lexer& lexer) {
  const bool tptp = lexer.format() == Format::Tptp;
  if (is_among(lexer.text(), tptp ? "! ? ^ ∀ ∃" : "∀ ∃ \\forall \\exists")) {
    lexer.refuse(lexer.next().at("=") ? "equality is not part of propositional S5"
                                      : "quantifiers are not part of propositional S5");
  }
  if (tptp) {
    if (lexer.at("=")) lexer.refuse("equality is not part of propositional S5");
    if (lexer.text().size() > 1 && lexer.text()[0] == '$') {
      lexer.refuse(cite(lexer.text()) + " is not part of propositional S5");
    }
  } else if (lexer.rest().starts_with(":|-:")) {
    lexer.fail("write the turnstile as |- without the colons");
  } else if (lexer.at("@") || lexer.at("↓") || (lexer.at(":") && lexer.format() != Format::Lwb)) {
    lexer.refuse(cite(lexer.text()) + " is an operator of hybrid logic, not of S5" +
                 (lexer.at(":") ? "; if this is a label, leave it out" : ""));
  }
}

void fail_for_want_of(const Lexer& lexer, std::string_view what) {
  refuse_other_logic(lexer);
  refuse_misplaced_everywhere(lexer);
  lexer.fail_expected(what, advice_at(lexer));
}

void fail_for_want_of_operator(const Lexer& lexer) {
  refuse_misplaced_everywhere(lexer);
  std::string message = "an operator is missing before " + cite(lexer.text());
  if (lexer.format() == Format::Plain) {
    const std::string_view word = previous_word(lexer);
    if (is_among(to_lower(word), "forall exists")) {
      lexer.refuse("quantifiers are not part of propositional S5");
    } else if (word == "D") {
      message += "; distributed knowledge is not supported";
    } else if (word.starts_with("B_")) {
      message += "; for belief, write K" + std::string(word.substr(1, 20)) + " with --logic kd45";
    } else if (looks_like_operator(word)) {
      message += ", as " + cite(word) + " is read as an atom; " + std::string(advice_on_operators);
    } else if (is_among(to_lower(word), "if so hence thus") || lexer.at("then")) {
      message += "; write a -> b for 'if a then b', and |- before a conclusion";
    } else if (lexer.text().starts_with('v') || word.ends_with('v')) {
      message += "; as 'or', v needs a space on each side, or --format textbook";
    } else if (lexer.rest().starts_with("-3")) {
      message += "; write strict implication as [](a -> b)";
    } else if (lexer.rest().starts_with("-|")) {
      message += "; ask for both directions with |- a <-> b";
    } else if (lexer.at("-") && !word.empty() && lexer.offset() == lexer.previous_end()) {
      message += "; a name with a hyphen needs quotes";
    }
  } else if (lexer.format() == Format::Textbook) {
    message += "; in this notation an atom is one letter and any digits, and an agent is as in K_a";
  }
  lexer.fail(message);
}

bool looks_like_operator(std::string_view name) {
  const std::size_t letters = std::min(name.find_first_not_of("LMK"), name.size());
  const std::string_view index = name.substr(letters);
  const bool indexed = index.starts_with('_') || is_number(index) ||
                       (name.size() == 2 && name[0] == 'K' && is_lower(name[1]));
  const bool glued_or = name.size() == 2 && name[1] == 'v' && name[0] >= 'p' && name[0] <= 's';
  return glued_or || (letters > 0 && (index.empty() || indexed)) ||
         is_among(to_lower(name),
                  "nec necessary necessarily pos poss possible possibly diamond square neg imp "
                  "implies iff xor equiv forall exists");
}

}  // namespace s5
