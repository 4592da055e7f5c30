#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "base/text.hpp"
#include "read/lex/token.hpp"
#include "text/source.hpp"

namespace s5 {

// The one accessibility relation of a problem, whatever its modalities call it.
struct Relation {
  std::string name;  // Empty until the first modality.
  // Set for a --premise, where a bare [] means the file's relation. In a file, [] is [r1].
  bool implied = false;
};

// Cuts any of the formats into tokens, one at a time. It is cheap to copy, to look ahead.
class Lexer {
 public:
  Lexer(const Source& source, Format format, Relation& relation, std::size_t offset = 0);

  Token token() const { return token_; }
  std::string_view text() const { return {begin_, end_}; }
  // The text of a name, without its quotes and escapes if it has any.
  std::string name() const;
  std::size_t offset() const { return offset_of(begin_); }
  std::size_t previous_end() const { return offset_of(previous_end_); }
  bool starts_line() const;
  const Source& source() const { return *source_; }
  Format format() const { return format_; }

  // The commonest tokens of large files are told here, and the rest in `scan`.
  [[gnu::always_inline]] void advance() {
    const char* at = previous_end_ = end_;
    while (*at == ' ') ++at;
    begin_ = at;
    end_ = at + 1;
    switch (*at) {
      case '(': return take(Token::Open);
      case ')': return take(Token::Close);
      case '&': return at[1] == '&' ? scan() : take(Token::And);
      case '|': return at[1] == '|' ? scan() : take(Token::Or);
      case '~': return at[1] == '|' || at[1] == '&' ? scan() : take(Token::Not);
      case '-':
        return at[1] == '>' && format_ != Format::Tptp ? take(Token::Implies, at + 2) : scan();
      case '[': return is_r1(at, ']') ? take(Token::Box, at + 4) : scan();
      case '<': return is_r1(at, '>') ? take(Token::Diamond, at + 4) : scan();
      case 'p':
        while (is_digit(*++at)) continue;
        return *at == ' ' || *at == ')' ? take(Token::Name, at) : scan();
      default: return scan();
    }
  }

  Lexer next() const;
  // Another lexer for the same source and relation.
  Lexer from(std::size_t offset) const { return {*source_, format_, *relation_, offset}; }

  // Notes the relation of the modality at this token, and refuses a second one.
  void use_relation(std::string_view name);

  // `word` is punctuation, or a keyword in lower case that matches in either case.
  bool at(std::string_view word) const { return is_keyword(text(), word); }
  bool accept(std::string_view word);
  void expect(std::string_view word);

  [[noreturn]] void fail(std::string message) const;
  // "expected WHAT, found ..." at this token.
  [[noreturn]] void fail_expected(std::string_view what) const;

 private:
  std::size_t offset_of(const char* at) const { return at - source_->text.data(); }
  std::string_view rest(const char* at) const;

  void take(Token token) { token_ = token; }
  void take(Token token, const char* end) {
    token_ = token;
    end_ = end;
  }
  bool is_r1(const char* at, char close) const {
    return at[1] == 'r' && at[2] == '1' && at[3] == close && relation_is_r1_;
  }

  void scan();
  const char* skip_space(const char* at);
  const char* skip_word(const char* at) const;
  void scan_word();
  void scan_quoted();
  bool scan_bracket_modality();
  bool scan_tptp_modality();

  const Source* source_;
  Relation* relation_;
  Format format_;
  bool relation_is_r1_ = false;
  Token token_ = Token::EndOfInput;
  const char* begin_;
  const char* end_;
  const char* previous_end_;
};

}  // namespace s5
