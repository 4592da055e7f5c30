#include "read/tptp/atom.hpp"

#include <algorithm>
#include <vector>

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

// A number, or an individual in double quotes. Empty if there is neither.
std::string read_value(Lexer& lexer) {
  if (at_tptp_number(lexer)) return read_tptp_number(lexer);
  if (!lexer.text().starts_with('"')) return "";
  std::string value(lexer.text());
  lexer.advance();
  return value;
}

// Reads "(a, f(b))".
std::string read_arguments(Lexer& lexer, Monitor& monitor) {
  lexer.expect("(");
  std::string text = "(";
  for (std::size_t depth = 1;;) {
    monitor.tick();
    const std::string value = read_value(lexer);
    text += value.empty() ? tptp_name(read_symbol(lexer)) : value;
    if (value.empty() && lexer.accept("(")) {
      text += '(';
      ++depth;
      continue;
    }
    while (lexer.accept(")")) {
      text += ')';
      if (--depth == 0) return text;
    }
    if (!lexer.accept(",")) lexer.fail_expected("',' or ')'");
    text += ',';
  }
}

// Reads an argument of thf, such as a or ((f @ a) @ b), and gives it the form f(a,b).
std::string read_applied_term(Lexer& lexer, Monitor& monitor) {
  std::string text;
  // For each parenthesis that is open, the term that starts there or earlier. For each such term,
  // whether it has an argument yet.
  std::vector<std::size_t> parentheses;
  std::vector<bool> applied;
  for (;;) {
    monitor.tick();
    applied.push_back(false);
    while (lexer.accept("(")) parentheses.push_back(applied.size());
    const std::string value = read_value(lexer);
    text += value.empty() ? tptp_name(read_symbol(lexer)) : value;
    if (value.empty() && lexer.at("(")) text += read_arguments(lexer, monitor);
    for (;;) {
      if (parentheses.empty() || parentheses.back() < applied.size()) {
        if (applied.back()) text += ')';
        applied.pop_back();
        if (applied.empty()) return text;
      }
      if (lexer.accept("@")) break;
      if (!lexer.accept(")")) lexer.fail_expected("'@' or ')'");
      parentheses.pop_back();
    }
    text += applied.back() ? ',' : '(';
    applied.back() = true;
  }
}

}  // namespace

std::string tptp_name(std::string_view name) {
  const bool bare = !name.empty() && is_lower(name[0]) && std::ranges::all_of(name, is_word);
  return bare ? std::string(name) : quote(name, '\'');
}

std::string read_tptp_atom(Lexer& lexer, std::size_t& open, Monitor& monitor) {
  const std::string head = read_symbol(lexer);
  if (lexer.at("(")) return tptp_name(head) + read_arguments(lexer, monitor);
  std::string arguments;
  for (;;) {
    if (open > 0 && lexer.token() == Token::Close && lexer.next().at("@")) {
      lexer.advance();
      --open;
    }
    if (!lexer.accept("@")) break;
    arguments += (arguments.empty() ? '(' : ',') + read_applied_term(lexer, monitor);
  }
  if (!arguments.empty()) return tptp_name(head) + arguments + ')';
  // Quotes stay only where 'f(a)' would otherwise be mistaken for f(a).
  const bool clashes = head.ends_with(')') || (head.starts_with('\'') && head.ends_with('\''));
  return clashes ? tptp_name(head) : head;
}

std::string read_tptp_agent(Lexer& lexer) {
  if (std::string value = read_value(lexer); !value.empty()) return value;
  std::size_t open = 0;
  Monitor unlimited;
  const std::string name = read_tptp_atom(lexer, open, unlimited);
  // The word '1' is not the number, and '*' is not everyone.
  const bool clashes = is_digit(name[0]) || name.find_first_of("*-\"$") == 0;
  return clashes ? tptp_name(name) : name;
}

std::string tptp_index(const Lexer& modality) {
  std::string written = modality.agent();
  if (written.empty() ||
      (!is_upper(written[0]) && written.find_first_of("'\"(+-") == std::string::npos))
    return written;
  Lexer lexer = modality.from(modality.index_offset());
  return read_tptp_agent(lexer);
}

}  // namespace s5
