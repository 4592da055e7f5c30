#include "read/typed/ground_atom.hpp"

#include <algorithm>

#include "read/advice.hpp"

namespace s5 {
namespace {

// Among arguments, keywords are names like any other.
std::string read_argument(Lexer& lexer, const std::string& head) {
  const bool negative = lexer.at("-") && lexer.next().token() == Token::Number;
  if (negative) lexer.advance();
  if (lexer.token() > Token::Spelt &&
      (lexer.text().empty() || !std::ranges::all_of(lexer.text(), is_word))) {
    lexer.fail_expected("a name or a number", ": " + head);
  }
  std::string name = lexer.name();
  if (lexer.is_quoted() && !std::ranges::all_of(name, is_word)) name = quote(name, '\'');
  lexer.advance();
  return negative ? "-" + name : name;
}

}  // namespace

std::string read_ground_atom(Lexer& lexer, Monitor& monitor) {
  std::string name = lexer.name();
  if (looks_like_operator(name) || name == "v") {
    lexer.fail(cite(name) + " before '(' looks like an operator: " +
               std::string(advice_on_operators) + "; an atom of this form needs quotes");
  }
  const std::string head = cite(name + "(") + " starts an atom with arguments, not a formula" +
                           (name.size() == 1 && is_upper(name[0])
                                ? "; for an operator such as ought or believes, write [] or <>"
                                : "");
  lexer.advance();
  std::size_t depth = 0;
  do {
    monitor.tick();
    if (lexer.at("(") && !name.ends_with(')')) {
      ++depth;
    } else if (!lexer.at(",")) {
      lexer.fail_expected("',' or ')'", ": " + head);
    }
    name += lexer.text();
    lexer.advance();
    name += read_argument(lexer, head);
    for (; depth > 0 && lexer.accept(")"); --depth) name += ')';
  } while (depth > 0);
  return name;
}

}  // namespace s5
