#include "read/lex/lexer.hpp"

#include <algorithm>
#include <utility>

#include "read/lex/latex.hpp"
#include "read/lex/spellings.hpp"

namespace s5 {

Lexer::Lexer(const Source& source, Format format, std::size_t offset)
    : source_(&source),
      format_(format),
      begin_(source.text.data() + offset),
      end_(begin_),
      previous_end_(begin_) {
  advance();
}

std::string Lexer::name() const {
  if (token_ != Token::Spelt) return std::string(text());
  std::string name;
  if (!is_quoted()) {
    latex::spell_name(begin_, name);
    return name;
  }
  for (const char* at = begin_ + 1; at < end_ - 1; ++at) name += *at == '\\' ? *++at : *at;
  return name;
}

bool Lexer::starts_line() const {
  const std::string_view gap(previous_end_, begin_);
  return std::ranges::any_of(gap, is_line_break) || gap.find("\\\\") != std::string_view::npos;
}

// Scanning may peek, which scans. That goes one level deep, as a lexer that peeks does not peek.
// NOLINTBEGIN(misc-no-recursion)
Lexer Lexer::next() const {
  Lexer ahead = *this;
  ahead.advance();
  return ahead;
}

bool Lexer::accept(std::string_view word) {
  if (!at(word)) return false;
  advance();
  return true;
}

void Lexer::expect(std::string_view word) {
  if (!accept(word)) fail_expected(cite(word));
}

void Lexer::fail(std::string message, Fault fault) const {
  // The last token says more than the blank lines after it.
  source_->fail(token_ == Token::EndOfInput ? previous_end() : offset(), std::move(message), fault);
}

void Lexer::fail_expected(std::string_view what, std::string_view advice) const {
  const std::string expected = "expected " + std::string(what);
  if (token_ == Token::EndOfInput) fail(expected + ", but the input ends here");
  // A stray symbol may be invisible, or look just like an operator.
  const bool stray = token_ == Token::Other && !is_ascii(*begin_);
  fail(expected + ", found " + cite(text()) +
       (stray ? " (" + code_point(first_character(text()).code) + ")" : "") + std::string(advice));
}

std::string_view Lexer::rest(const char* at) const {
  return std::string_view(source_->text).substr(offset_of(at));
}

void Lexer::scan() {
  begin_ = end_ = skip_space(begin_);
  const char c = *begin_;
  if (c == '\0') return take(Token::EndOfInput);
  if (c == '(' || c == ')') return take(c == '(' ? Token::Open : Token::Close, begin_ + 1);
  token_ = Token::Other;
  const bool tptp = format_ == Format::Tptp;
  if (c == '_' && !tptp && rest().starts_with("_|_") && skip_word(begin_ + 3) == begin_ + 3) {
    return take(Token::False, begin_ + 3);
  }
  if (is_word(c) || c == '$') return scan_word();
  if (c == '\'' || c == '"') return scan_quoted();
  if (tptp ? scan_tptp_modality() : scan_bracket_modality() || scan_announcement()) return;
  if (const std::optional<Spelling> symbol = match_symbol(rest(), format_)) {
    // At the start of a line it is a bullet.
    const bool bullet = symbol->text == "•" && (previous_end() == 0 || starts_line());
    return take_symbol(bullet ? Token::Other : symbol->token, begin_ + symbol->text.size());
  }
  if (c == '\\' && !tptp) return scan_command();
  // As in (p . q), but not in "p. q".
  if (c == '.' && format_ == Format::Textbook && (begin_ > previous_end_ || begin_[1] != ' ') &&
      has_operand_at(begin_ + 1)) {
    return take(Token::And, begin_ + 1);
  }
  const Character other = first_character(rest());
  if (!is_ascii(c) && is_name_character(other.code)) return scan_word();
  take(Token::Other, begin_ + std::max<std::size_t>(other.size, 1));
}

void Lexer::scan_command() {
  const std::string_view command = latex::command_at(begin_);
  const Token token = latex::meaning(command);
  token == Token::Name ? scan_word() : take_symbol(token, begin_ + command.size());
}

void Lexer::take_symbol(Token token, const char* end) {
  token == Token::Box || token == Token::Diamond ? scan_index(token == Token::Box, end)
                                                 : take(token, end);
}

Lexer Lexer::peek(const char* at) const {
  Lexer ahead = *this;
  ahead.peeking_ = true;
  ahead.end_ = at;
  ahead.advance();
  return ahead;
}

Lexer::Follows Lexer::what_follows(const char* at) const {
  if (peeking_) return Follows::Nothing;
  const Lexer ahead = peek(at);
  if (!starts_operand(ahead.token()) ||
      (ahead.token() == Token::InfixOrName && starts_operand(ahead.next().token()))) {
    return Follows::Nothing;
  }
  return is_typed(format_) && ahead.starts_line() ? Follows::OperandOnNextLine : Follows::Operand;
}

bool Lexer::has_operand_at(const char* at) const { return what_follows(at) == Follows::Operand; }
// NOLINTEND(misc-no-recursion)

const char* Lexer::skip_space(const char* at) const {
  for (;;) {
    const char c = *at;
    if (c == ' ' || (c >= '\t' && c <= '\r')) {
      ++at;
    } else if (c == '%' || (c == '/' && at[1] == '/') ||
               (c == '#' && (format_ != Format::Tptp || !is_word(at[1])))) {
      while (*at != '\0' && !is_line_break(*at)) ++at;
    } else if (c == '/' && at[1] == '*') {
      const std::size_t close = rest(at).find("*/", 2);
      if (close == std::string_view::npos) source_->fail(offset_of(at), "this comment never ends");
      at += close + 2;
    } else if (c == '\\' && format_ != Format::Tptp && latex::is_layout(latex::command_at(at))) {
      at += latex::command_at(at).size();
    } else if (is_ascii(c)) {
      return at;
    } else {
      const Character wide = first_character(rest(at));
      // Editors put a variation selector after symbols such as the box.
      if (!is_wide_space(wide.code) && wide.code != 0xFE0E && wide.code != 0xFE0F) return at;
      at += wide.size;
    }
  }
}

const char* Lexer::skip_quoted(const char* quote) const {
  const char* at = quote + 1;
  while (*at != *quote) {
    if (*at == '\0' || is_line_break(*at))
      source_->fail(offset_of(quote), "this quote is not closed on its line");
    if (*at == '\\' && *++at != '\\' && *at != '\'' && *at != '"') {
      source_->fail(offset_of(at - 1), "within quotes, a backslash is written \\\\");
    }
    const Character next = first_character(rest(at));
    if (is_control(next.code)) source_->fail(offset_of(at), "a control character within quotes");
    at += std::max<std::size_t>(next.size, 1);
  }
  return at + 1;
}

void Lexer::scan_quoted() {
  const char* end = skip_quoted(begin_);
  // In TPTP, double quotes make an individual, not a name.
  if (format_ == Format::Tptp && *begin_ == '"') return take(Token::Other, end);
  if (end == begin_ + 2) fail("a name cannot be empty");
  take(Token::Spelt, end);
}

}  // namespace s5
