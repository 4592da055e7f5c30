// The part of the lexer that reads names, and the words and letters that are operators.
#include <array>

#include "read/lex/latex.hpp"
#include "read/lex/lexer.hpp"
#include "read/lex/spellings.hpp"

namespace s5 {

const char* Lexer::skip_word(const char* at) const {
  for (;;) {
    while (is_word(*at) || (*at == '\'' && format_ != Format::Tptp)) ++at;
    if (is_ascii(*at)) return at;
    const Character wide = first_character(rest(at));
    if (!is_name_character(wide.code)) return at;
    at += wide.size;
  }
}

const char* Lexer::skip_latex_name(const char* at, std::string& name) const {
  const char* end = latex::spell_name(at, name);
  if (end == nullptr) source_->fail(offset_of(at), "only a name can stand between these braces");
  return end;
}

void Lexer::scan_word() {
  const char first = *begin_;
  const bool by_letter = format_ == Format::Textbook || format_ == Format::Polish;
  if (by_letter && first != '$' && first != '\\' && !is_digit(first)) return scan_letter();
  end_ = skip_word(first == '$' ? begin_ + 1 : begin_);
  if (is_digit(first)) return take(is_number(text()) ? Token::Number : Token::Other);
  if (first == '$') {
    if (take_keyword(text())) return;
    if (is_typed(format_)) take(Token::MathMark, begin_ + (begin_[1] == '$' ? 2 : 1));
    return;
  }
  if (scan_quoted_group()) return;
  std::string_view word = text();
  std::string spelt;
  token_ = Token::Name;
  if ((*end_ == '\\' || *end_ == '{') && format_ != Format::Tptp) {
    if (const char* end = skip_latex_name(begin_, spelt); end != end_) {
      take(Token::Spelt, end);
      word = spelt;
    }
  }
  if (take_keyword(word) || scan_knowledge(word) || word[0] != 'K' || format_ == Format::Ksp ||
      format_ == Format::Tptp) {
    return;
  }
  // K_ann and K₁ are names, unless an operand follows.
  const char* index = text().find('K') + begin_ + 1;
  if (*index == '}') ++index;
  const bool indexed = *index == '_' ? index + 1 < end_ : skip_subscripts(index) == end_;
  if (indexed && index < end_ && has_operand_at(end_)) take_modality(true, {index, end_}, end_);
}

bool Lexer::take_keyword(std::string_view word) {
  const std::optional<Spelling> keyword = match_keyword(word, format_);
  if (!keyword) return false;
  const Token token = keyword->token;
  if (keyword->may_be_name && is_binary(token)) {
    infix_ = token;
    // Only its text could name the atom.
    take(token_ == Token::Spelt ? token : Token::InfixOrName);
  } else if (token == Token::Turnstile) {
    if (*end_ == ',' || *end_ == ':') {
      take(token, end_ + 1);
    } else if (has_operand_at(end_) || (!peeking_ && peek(end_).token() == Token::MathMark)) {
      take(token);
    }
  } else if (token == Token::Box || token == Token::Diamond) {
    const bool numbered = format_ == Format::Ksp && is_digit(*skip_space(end_));
    if (keyword->may_be_name && !numbered && !has_operand_at(end_)) return true;
    take_modality(token == Token::Box, {}, end_);
    if (format_ == Format::Ksp) scan_ksp_index(token == Token::Box);
  } else if (!keyword->may_be_name || has_operand_at(end_)) {
    take(token);
  }
  return true;
}

// In textbook and Polish notation, each letter stands for itself.
void Lexer::scan_letter() {
  const char first = *begin_;
  constexpr std::size_t longest_keyword = 9;
  const char* letters = begin_;
  while (letters <= begin_ + longest_keyword && (is_lower(*letters) || is_upper(*letters))) {
    ++letters;
  }
  take(Token::Name, letters);
  const bool polish = format_ == Format::Polish;
  if (text().size() > 1 && (!polish || at("therefore")) && take_keyword(text())) return;

  const char* at = end_ = begin_ + first_character(rest()).size;
  if (first == 'L' || first == 'M' || (first == 'K' && !polish)) {
    if (what_follows(at) == Follows::OperandOnNextLine && !polish) {
      fail(cite(text()) + " is a modality in this notation, and its operand is not on its line");
    }
    while (is_digit(*at)) ++at;
    if (first == 'K' && rest(at).starts_with("_{") &&
        rest(at).substr(0, rest(at).find('}')).find(',') != std::string_view::npos) {
      scan_index(true, at);
      return take(Token::Each);
    }
    if (first == 'K' && at == end_ && *at >= 'a' && *at <= 'j' && has_operand_at(at + 1)) ++at;
    return at > end_ ? take_modality(first != 'M', {end_, at}, at) : scan_index(first != 'M', at);
  }
  if (polish && is_upper(first)) {
    constexpr std::string_view operators = "NKACE";
    constexpr std::array tokens = {Token::Not, Token::And, Token::Or, Token::Implies, Token::Iff};
    const std::size_t found = operators.find(first);
    return take(found < tokens.size() ? tokens[found] : Token::Other);
  }
  if (first == '_') return take(Token::Other);
  if (first == 'v' && !polish) return take(Token::Or);
  if (*at == '_' && at[1] == '{') {
    std::string name;
    return take(Token::Spelt, skip_latex_name(begin_, name));
  }
  if (*at == '_' && is_word(at[1])) at += 2;
  while (is_digit(*at)) ++at;
  for (at = skip_subscripts(at); *at == '\'' || rest(at).starts_with("′");) {
    at += first_character(rest(at)).size;
  }
  take(Token::Name, at);
  if (!polish) take_keyword(text());
}

}  // namespace s5
