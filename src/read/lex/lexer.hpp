#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "base/text.hpp"
#include "read/lex/token.hpp"
#include "text/source.hpp"

namespace s5 {

// Cuts any of the formats into tokens, one at a time. It is cheap to copy, to look ahead.
class Lexer {
 public:
  Lexer(const Source& source, Format format, std::size_t offset = 0);

  Token token() const { return token_; }
  std::string_view text() const { return {begin_, end_}; }
  // A name without its quotes, escapes and LaTeX.
  std::string name() const;
  bool is_quoted() const { return token_ == Token::Spelt && (*begin_ == '"' || *begin_ == '\''); }
  // The operator that an InfixOrName may be.
  Token infix() const { return infix_; }
  // The agent that a modality names. Empty if it has no index.
  std::string agent() const;
  // The same for a group.
  std::vector<std::string> agents() const;
  // Where a modality's index starts, after any '#'.
  std::size_t index_offset() const { return offset_of(index_.data()) + (index_[0] == '#' ? 1 : 0); }
  bool is_r1() const { return index_.size() == 2 && index_[0] == 'r' && index_[1] == '1'; }
  // The kind of logic that a TPTP modality belongs to, such as "$epistemic_modal". Empty for any.
  std::string_view family() const;

  std::size_t offset() const { return offset_of(begin_); }
  std::size_t previous_end() const { return offset_of(previous_end_); }
  bool starts_line() const;
  char next_character() const { return *end_; }
  // The text from this token on.
  std::string_view rest() const { return rest(begin_); }
  const Source& source() const { return *source_; }
  Format format() const { return format_; }

  // The commonest tokens of large files are told here, and the rest in `scan`.
  [[gnu::always_inline]] void advance() {  // NOLINT(misc-no-recursion)
    const char* at = previous_end_ = end_;
    while (*at == ' ') ++at;
    begin_ = at;
    end_ = at + 1;
    // Half of all tokens, and a branch is foreseen better than a jump through the table.
    if (*at == '(') return take(Token::Open);
    if (*at == ')') return take(Token::Close);
    switch (*at) {
      case '&': return at[1] == '&' ? scan() : take(Token::And);
      case '|': return at[1] == '|' || at[1] == '=' ? scan() : take(Token::Or);
      case '~': return at[1] == '|' || at[1] == '&' ? scan() : take(Token::Not);
      case '-':
        return at[1] == '>' && format_ != Format::Tptp ? take(Token::Implies, at + 2) : scan();
      case '[': return names_r1(at, ']') ? take_modality(true, {at + 1, 2}, at + 4) : scan();
      case '<': return names_r1(at, '>') ? take_modality(false, {at + 1, 2}, at + 4) : scan();
      case 'p':
        while (is_digit(*++at)) continue;
        return *at == ' ' || *at == ')' ? take(Token::Name, at) : scan();
      case 't': return is_constant(at, "true") ? take(Token::True, at + 4) : scan();
      case 'f': return is_constant(at, "false") ? take(Token::False, at + 5) : scan();
      default:
        if (format_ != Format::Intohylo || !is_lower(*at) || !is_digit(at[1])) return scan();
        while (is_digit(*++at)) continue;
        return *at == ' ' || *at == ')' ? take(Token::Name, at) : scan();
    }
  }

  void skip_to(std::size_t offset) {
    end_ = source_->text.data() + offset;
    advance();
  }
  Lexer next() const;
  // Another lexer for the same source.
  Lexer from(std::size_t offset) const { return {*source_, format_, offset}; }

  // `word` is punctuation, or a keyword in lower case that matches in either case.
  bool at(std::string_view word) const { return is_keyword(text(), word); }
  bool accept(std::string_view word);
  void expect(std::string_view word);

  [[noreturn]] void fail(std::string message, Fault fault = Fault::Syntax) const;
  [[noreturn]] void refuse(std::string message) const {
    fail(std::move(message), Fault::Unsupported);
  }
  // "expected WHAT, found ..." at this token.
  [[noreturn]] void fail_expected(std::string_view what, std::string_view advice = "") const;

 private:
  enum class Follows : std::uint8_t { Nothing, Operand, OperandOnNextLine };

  std::size_t offset_of(const char* at) const { return at - source_->text.data(); }
  std::string_view rest(const char* at) const;
  void take(Token token) { token_ = token; }
  void take(Token token, const char* end) {
    token_ = token;
    end_ = end;
  }
  void take_modality(bool box, std::string_view index, const char* end) {
    index_ = index;
    take(box ? Token::Box : Token::Diamond, end);
  }
  bool names_r1(const char* at, char close) const {
    return at[1] == 'r' && at[2] == '1' && at[3] == close && format_ != Format::Tptp;
  }

  bool is_constant(const char* at, std::string_view word) const {
    for (const char c : word) {
      if (*at++ != c) return false;
    }
    return format_ == Format::Intohylo && (*at == ' ' || *at == ')');
  }

  void scan();
  const char* skip_space(const char* at) const;
  const char* skip_quoted(const char* quote) const;
  void scan_quoted();
  void scan_command();
  void take_symbol(Token token, const char* end);
  Lexer peek(const char* at) const;
  Follows what_follows(const char* at) const;
  bool has_operand_at(const char* at) const;

  // In words.cpp.
  const char* skip_word(const char* at) const;
  const char* skip_latex_name(const char* at, std::string& name) const;
  void scan_word();
  bool take_keyword(std::string_view word);
  void scan_letter();

  // In knowledge.cpp.
  bool scan_quoted_group();
  bool scan_knowledge(std::string_view word);
  bool scan_announcement();

  // In modalities.cpp.
  const char* skip_subscripts(const char* at) const;
  void scan_index(bool box, const char* at);
  void scan_ksp_index(bool box);
  bool scan_bracket_modality();
  const char* skip_tptp_term(const char* at) const;
  bool scan_tptp_modality();

  const Source* source_;
  Format format_;
  Token token_ = Token::EndOfInput;
  Token infix_ = Token::Or;
  bool peeking_ = false;  // It looks no further ahead itself, or it would recurse.
  const char* begin_;
  const char* end_;
  const char* previous_end_;
  std::string_view index_;
};

}  // namespace s5
