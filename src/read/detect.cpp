#include "read/detect.hpp"

#include <algorithm>
#include <initializer_list>

#include "read/foreign.hpp"
#include "read/lex/lexer.hpp"
#include "text/words.hpp"

namespace s5 {
namespace {

// Puts a question to the first tokens from an offset. Text that cannot be read answers no.
template <class Question>
bool looks_like(const Source& source, std::size_t offset, Question question) {
  try {
    return question(Lexer(source, Format::Plain, offset));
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

// clear(a) is an atom of plain text, and clear(global). a line of KSP.
bool starts_with_ground_atom(const Source& source) {
  return looks_like(source, 0, [](const Lexer& head) {
    Lexer lexer = head.next().next();
    if (lexer.is_quoted() || is_among(to_lower(lexer.text()), "formulas clauses global local box"))
      return false;
    while (lexer.token() == Token::Name || lexer.token() == Token::Number || lexer.at(","))
      lexer.advance();
    return lexer.accept(")") && !lexer.at(".") && !lexer.at("sos") && !lexer.at("usable");
  });
}

bool is_dimacs(const Source& source) {
  for (Words words(source); words.next_line();) {
    // A formula may be one very long word.
    const char first = words.next_character();
    if (first == 'c' || first == '%' || first == '#') continue;
    return first == 'p' && words.word() == "p" && is_among(words.word(), "cnf wcnf dnf edge");
  }
  return false;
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

Format detect_format(const Source& source) {
  if (find_lwb_begin(source)) return Format::Lwb;
  if (is_dimacs(source)) return Format::Dimacs;
  if (starts_with_call(source, {"tff", "tcf", "qmf", "fof", "cnf", "thf", "tpi"}))
    return Format::Tptp;
  if (starts_with_call(source, {"sos", "usable", "set", "clear", "include"}) &&
      !starts_with_ground_atom(source)) {
    return starts_with_call(source, {"include"}) ? Format::Tptp : Format::Ksp;
  }
  // In "begin & end", they are atoms.
  const bool framed =
      looks_like(source, 0, [](const Lexer& lexer) { return lexer.at("begin"); }) &&
      !looks_like(source, 0, [](const Lexer& lexer) {
        return is_binary(lexer.next().token()) && lexer.next().token() != Token::InfixOrName;
      });
  if (framed) return Format::Intohylo;
  refuse_uvl(source);
  return Format::Plain;
}

}  // namespace s5
