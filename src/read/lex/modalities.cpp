// The part of the lexer that reads modalities and their agents.
#include <algorithm>
#include <array>

#include "formula/formulas.hpp"
#include "read/lex/latex.hpp"
#include "read/lex/lexer.hpp"
#include "read/lex/spellings.hpp"

namespace s5 {
namespace {

struct Connectives {
  std::string_view box;
  std::string_view diamond;
  std::string_view family;
};

constexpr auto tptp_connectives = std::to_array<Connectives>({
    {"$box", "$dia", ""},
    {"$necessary", "$possible", "$alethic_modal"},
    {"$knows", "$canknow", "$epistemic_modal"},
    {"$believes", "$canbelieve", "$doxastic_modal"},
    {"$obligatory", "$permissible", "$deontic_modal"},
});

const Connectives* find_connective(std::string_view name) {
  const auto found = std::ranges::find_if(tptp_connectives, [&](const Connectives& pair) {
    return is_keyword(name, pair.box) || is_keyword(name, pair.diamond);
  });
  return found == tptp_connectives.end() ? nullptr : &*found;
}

struct Brackets {
  std::string_view open;
  std::string_view close;
};

constexpr auto brackets = std::to_array<Brackets>(
    {{"[", "]"}, {"<", ">"}, {"⟨", "⟩"}, {"〈", "〉"}, {"\\langle", "\\rangle"}});

}  // namespace

std::string Lexer::agent() const {
  std::string name;
  if (index_.empty()) return name;
  if (format_ == Format::Tptp) return std::string(index_.substr(index_[0] == '#' ? 1 : 0));
  if (index_[0] == '"') return agent_called(from(offset_of(index_.data())).name());
  // A subscript follows what it belongs to, and a name in brackets may start with '_' too.
  const bool subscript = index_[0] == '_' && index_.data() + index_.size() == end_;
  const std::string written(index_.substr(subscript ? 1 : 0));
  std::string spelt;
  latex::spell_name(written.c_str(), spelt);
  for (std::string_view left = spelt; !left.empty();) {
    const auto [code, size] = first_character(left);
    append_utf8(name, raised(code) != 0 ? raised(code) : code);
    left.remove_prefix(std::max<std::size_t>(size, 1));
  }
  if (name.empty()) fail("this modality's agent has no name");
  return agent_called(format_ == Format::Ksp ? to_lower(name) : name);
}

std::string_view Lexer::family() const {
  if (*begin_ != '{') return "";
  const char* name = skip_space(begin_ + 1);
  return find_connective({name, skip_word(name + 1)})->family;
}

const char* Lexer::skip_subscripts(const char* at) const {
  while (raised(first_character(rest(at)).code) != 0) at += first_character(rest(at)).size;
  return at;
}

// What may follow the symbol of a modality: ₐ, _a or _{ann}.
void Lexer::scan_index(bool box, const char* at) {
  const char* index =
      rest(at).starts_with("\uFE0F") || rest(at).starts_with("\uFE0E") ? at + 3 : at;
  const char* end = skip_subscripts(index);
  if (*index == '_' && !rest(index).starts_with("_|_")) {
    std::string name;
    end = skip_latex_name(index, name);
    if (*begin_ == '\\' || is_upper(*begin_)) {
      // A subscript without braces is one character, unless a space sets it off.
      const bool whole = !is_word(index[1]) || (*end == ' ' && has_operand_at(end));
      if (!whole) end = index + 2;
      while (!whole && is_digit(end[-1]) && is_digit(*end)) ++end;
    } else if (!has_operand_at(end)) {
      end = index;  // It is a name, as in []_x.
    }
  }
  take_modality(box, {index, end}, end == index ? at : end);
}

// As in "box 1 p" and "box ann p".
void Lexer::scan_ksp_index(bool box) {
  if (peeking_) return;
  const Lexer index = peek(end_);
  if (index.token() == Token::Number ||
      (index.token() == Token::Name && !match_keyword(index.text(), format_) &&
       has_operand_at(index.end_))) {
    take_modality(box, index.text(), index.end_);
  }
}

// [], [1], [r1], [ann] and the same in angle brackets.
bool Lexer::scan_bracket_modality() {
  const auto pair = std::ranges::find_if(brackets, [&](const Brackets& one) {
    return one.open[0] == *begin_ && rest().starts_with(one.open);
  });
  if (pair == brackets.end()) return false;
  const bool box = *begin_ == '[';
  const char* at = skip_space(begin_ + pair->open.size());
  const bool converse = *at == '-' && is_word(at[1]);
  const char* word = converse ? at + 1 : at;
  std::string name;
  const bool quoted = *word == '"' && is_typed(format_);
  at = quoted ? skip_quoted(word) : *word == '{' ? word : latex::spell_name(word, name);
  if (at == nullptr) return false;
  const std::string_view index(word, at);
  at = skip_space(at);
  if (!rest(at).starts_with(pair->close)) return false;
  at += pair->close.size();
  if (index.empty()) {
    scan_index(box, at);
    return true;
  }
  if (box && !is_number(index.substr(to_lower(index[0]) == 'r' ? 1 : 0))) {
    // Without an operand after them, square brackets group.
    const Follows follows = what_follows(at);
    if (follows == Follows::Nothing || (quoted && follows != Follows::Operand)) return false;
    if (follows == Follows::OperandOnNextLine) {
      fail("ambiguous: " + cite({begin_, at}) +
           " at the end of a line may be a modality or an atom; join the lines or add ';'");
    }
  }
  if (index == "\"*\"") fail("'*' is no agent: write [*] for what holds in all worlds");
  if (converse) refuse("a converse modality belongs to tense logic, not to S5");
  take_modality(box, index, at);
  return true;
}

// Finds only where a term ends. The parser reads it.
const char* Lexer::skip_tptp_term(const char* at) const {
  std::size_t depth = 0;
  do {
    if (*at == '\'' || *at == '"') {
      at = skip_quoted(at);
    } else if (depth == 0) {
      at = skip_word(*at == '-' || *at == '+' ? at + 1 : at);
    } else if (*at == '\0') {
      fail("this modality's index lacks its ')'");
    } else {
      depth += *at == '(' ? 1 : 0;
      depth -= *at++ == ')' ? 1 : 0;
      continue;
    }
    if (depth == 0 && *at == '(') {
      depth = 1;
      ++at;
    }
  } while (depth > 0);
  return at;
}

// [.], [#a], {$box} @, {$box(#a)} @, QMLTP's #box : and #box(a) :, and their diamonds.
bool Lexer::scan_tptp_modality() {
  const char first = *begin_;
  const char* at = begin_ + 1;
  const auto word = [&] {
    const char* begin = at = skip_space(at);
    at = skip_word(*at == '$' || *at == '#' ? at + 1 : at);
    return std::string_view(begin, at);
  };
  const auto take_index = [&] {
    while (*at == ' ' || *at == '\t' || is_line_break(*at)) ++at;
    const char* begin = at = *at == '#' ? at : skip_space(at);
    at = skip_tptp_term(*at == '$' || *at == '#' ? at + 1 : at);
    return std::string_view(begin, at);
  };
  const auto skip = [&](char c) {
    const char* next = skip_space(at);
    if (*next == c) at = next + 1;
    return *next == c;
  };

  bool box = first == '[';
  std::string_view index;
  if (first == '[' || first == '<') {
    if (*at == '#') index = take_index();
    if ((index.empty() && !skip('.')) || !skip(box ? ']' : '>')) return false;
    skip('@');
  } else if (first == '{' || first == '#') {
    const std::string name = to_lower(word());
    const Connectives* pair = find_connective(first == '#' ? "$" + name : name);
    if (pair == nullptr || (first == '#' && !pair->family.empty())) {
      refuse("the connective " + cite(name) + " is not one of S5");
    }
    box = pair->box.ends_with(name);
    if (skip('(')) {
      index = take_index();
      if (!skip(')')) fail("a modality can have one index and no other parameters");
    }
    if (!skip(first == '{' ? '}' : ':')) {
      fail(first == '{' ? "this connective lacks its '}'" : "this modality lacks its ':'");
    }
    if (first == '{') skip('@');
  } else {
    return false;
  }
  if (index == "#") fail("this modality's agent has no name");
  take_modality(box, index, at);
  return true;
}

}  // namespace s5
