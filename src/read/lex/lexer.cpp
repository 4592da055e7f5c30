#include "read/lex/lexer.hpp"

#include <algorithm>
#include <array>
#include <cstdio>
#include <utility>

#include "read/lex/spellings.hpp"

namespace s5 {

Lexer::Lexer(const Source& source, Format format, Relation& relation, std::size_t offset)
    : source_(&source),
      relation_(&relation),
      format_(format),
      begin_(source.text.data() + offset),
      end_(begin_),
      previous_end_(begin_) {
  advance();
}

std::string Lexer::name() const {
  if (token_ != Token::Quoted) return std::string(text());
  std::string name;
  for (const char* at = begin_ + 1; at < end_ - 1; ++at) name += *at == '\\' ? *++at : *at;
  return name;
}

bool Lexer::starts_line() const { return std::any_of(previous_end_, begin_, is_line_break); }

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

void Lexer::fail(std::string message) const {
  // The last token says more than the blank lines after it.
  source_->fail(token_ == Token::EndOfInput ? previous_end() : offset(), std::move(message));
}

void Lexer::fail_expected(std::string_view what) const {
  const std::string expected = "expected " + std::string(what);
  if (token_ == Token::EndOfInput) fail(expected + ", but the input ends here");
  // A stray symbol may be invisible, or look just like an operator.
  std::array<char, 16> code = {};
  if (token_ == Token::Other && !is_ascii(*begin_)) {
    std::snprintf(code.data(), code.size(), " (U+%04X)", unsigned{first_character(text()).code});
  }
  fail(expected + ", found " + cite(text()) + code.data());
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
  if (is_word(c) || c == '$') return scan_word();
  if (c == '\'' || c == '"') return scan_quoted();
  if (format_ == Format::Tptp ? scan_tptp_modality() : scan_bracket_modality()) return;
  if (const std::optional<Spelling> symbol = match_symbol(rest(begin_), format_)) {
    if (symbol->token == Token::Box || symbol->token == Token::Diamond) use_relation("");
    return take(symbol->token, begin_ + symbol->text.size());
  }
  const Character other = first_character(rest(begin_));
  if (!is_ascii(c) && is_name_character(other.code)) return scan_word();
  take(Token::Other, begin_ + std::max<std::size_t>(other.size, 1));
}

const char* Lexer::skip_space(const char* at) {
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

const char* Lexer::skip_word(const char* at) const {
  for (;;) {
    while (is_word(*at) || (*at == '\'' && format_ != Format::Tptp)) ++at;
    if (is_ascii(*at)) return at;
    const Character wide = first_character(rest(at));
    if (!is_name_character(wide.code)) return at;
    at += wide.size;
  }
}

void Lexer::scan_word() {
  end_ = skip_word(*begin_ == '$' ? begin_ + 1 : begin_);
  if (is_digit(*begin_)) return take(is_number(text()) ? Token::Number : Token::Other);
  token_ = classify_word(text(), format_);
  if (token_ == Token::Box || token_ == Token::Diamond) use_relation("");
}

void Lexer::scan_quoted() {
  const char* at = begin_ + 1;
  while (*at != *begin_) {
    if (*at == '\0' || is_line_break(*at)) fail("this quote is not closed on its line");
    if (*at == '\\' && *++at != '\\' && *at != '\'' && *at != '"') {
      source_->fail(offset_of(at - 1), "within quotes, a backslash is written \\\\");
    }
    const Character next = first_character(rest(at));
    if (is_control(next.code)) source_->fail(offset_of(at), "a control character within quotes");
    at += std::max<std::size_t>(next.size, 1);
  }
  // In TPTP, double quotes make an individual, not a name.
  if (format_ == Format::Tptp && *begin_ == '"') return take(Token::Other, at + 1);
  if (at == begin_ + 1) fail("a name cannot be empty");
  take(Token::Quoted, at + 1);
}

}  // namespace s5
