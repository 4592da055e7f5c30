#include "read/tptp/atom.hpp"

#include <algorithm>

#include "read/tptp/number.hpp"

namespace s5 {
namespace {

std::string read_symbol(Lexer& lexer) {
  if (lexer.token() == Token::Name && is_upper(lexer.text()[0])) {
    lexer.refuse(cite(lexer.text()) + " is a variable in TPTP, and propositional S5 has none");
  }
  if (lexer.token() != Token::Name && !lexer.is_quoted()) {
    lexer.fail_expected("a constant");
  }
  std::string symbol = lexer.name();
  lexer.advance();
  return symbol;
}

}  // namespace

std::string tptp_name(std::string_view name) {
  const bool bare = !name.empty() && is_lower(name[0]) && std::ranges::all_of(name, is_word);
  return bare ? std::string(name) : quote(name, '\'');
}

std::string read_tptp_atom(Lexer& lexer, Monitor& monitor) {
  std::string name = read_symbol(lexer);
  if (!lexer.accept("(")) {
    // Quotes stay only where 'f(a)' would otherwise be mistaken for f(a).
    const bool clashes = name.ends_with(')') || (name.starts_with('\'') && name.ends_with('\''));
    return clashes ? tptp_name(name) : name;
  }
  name = tptp_name(name) + "(";
  for (std::size_t depth = 1;;) {
    monitor.tick();
    if (at_tptp_number(lexer)) {
      name += read_tptp_number(lexer);
    } else if (lexer.text().starts_with('"')) {
      name += lexer.text();
      lexer.advance();
    } else {
      name += tptp_name(read_symbol(lexer));
      if (lexer.accept("(")) {
        name += '(';
        ++depth;
        continue;
      }
    }
    while (lexer.accept(")")) {
      name += ')';
      if (--depth == 0) return name;
    }
    if (!lexer.accept(",")) lexer.fail_expected("',' or ')'");
    name += ',';
  }
}

}  // namespace s5
