#include "read/detect.hpp"

#include <algorithm>
#include <initializer_list>

#include "read/lex/lexer.hpp"

namespace s5 {
namespace {

// Puts a question to the first tokens from an offset. Text that cannot be read answers no.
template <class Question>
bool looks_like(const Source& source, std::size_t offset, Question question) {
  try {
    Relation relation;
    return question(Lexer(source, Format::Plain, relation, offset));
  } catch (const Error&) {
    return false;
  }
}

bool starts_with_call(const Source& source, std::initializer_list<std::string_view> words) {
  return looks_like(source, 0, [&](const Lexer& lexer) {
    return std::ranges::any_of(words, [&](std::string_view word) { return lexer.at(word); }) &&
           lexer.next().token() == Token::Open;
  });
}

bool starts_numbered_list(const Source& source, std::size_t offset) {
  return looks_like(source, offset, [](const Lexer& lexer) {
    return lexer.at("begin") && lexer.next().token() == Token::Number;
  });
}

}  // namespace

std::optional<std::size_t> find_lwb_begin(const Source& source) {
  if (starts_numbered_list(source, 0)) return 0;
  constexpr std::size_t longest_head = 1 << 16;
  const std::string_view head = std::string_view(source.text).substr(0, longest_head);
  std::size_t title = 0;
  looks_like(source, 0, [&](const Lexer& lexer) { return (title = lexer.offset()) > 0; });
  const std::size_t after_title = std::min(head.find('\n', title), head.find('\r', title));
  if (after_title < head.size() && starts_numbered_list(source, after_title)) return after_title;
  return std::nullopt;
}

void refuse_dimacs(const Source& source) {
  const std::string& text = source.text;
  std::size_t at = 0;
  while (text[at] == 'c' && (text[at + 1] == ' ' || is_line_break(text[at + 1]))) {
    while (at < text.size() && !is_line_break(text[at])) ++at;
    while (is_line_break(text[at])) ++at;
  }
  if (text.compare(at, 6, "p cnf ") == 0) {
    source.fail(at, "this is a DIMACS CNF, which is for a SAT solver: s5sat reads formulas of S5");
  }
}

Format detect_format(const Source& source) {
  if (find_lwb_begin(source)) return Format::Lwb;
  if (starts_with_call(source, {"sos", "usable", "set", "clear"})) return Format::Ksp;
  if (starts_with_call(source, {"tff", "qmf", "fof", "cnf", "thf", "tpi", "include"})) {
    return Format::Tptp;
  }
  // In "begin & end", they are atoms.
  const bool framed =
      looks_like(source, 0, [](const Lexer& lexer) { return lexer.at("begin"); }) &&
      !looks_like(source, 0, [](const Lexer& lexer) {
        return is_binary(lexer.next().token()) && lexer.next().token() != Token::OrOrName;
      });
  return framed ? Format::Intohylo : Format::Plain;
}

}  // namespace s5
