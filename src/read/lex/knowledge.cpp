// The part of the lexer that reads the operators for knowledge. It takes only text that would
// otherwise be refused, or that cannot be meant as a name.
#include <algorithm>

#include "formula/logic.hpp"
#include "read/lex/lexer.hpp"
#include "read/lex/spellings.hpp"

namespace s5 {
namespace {

// Could this, from its parenthesis on, be the arguments of an atom such as C(a, f(b))?
bool may_be_arguments(std::string_view text) {
  // Each nested name would look again, so it does not look far.
  constexpr std::size_t furthest = 1000;
  std::size_t depth = 0;
  char last = '(';  // But for spaces.
  for (std::size_t at = 0; at < std::min(text.size(), furthest);) {
    const auto [code, size] = first_character(text.substr(at));
    const char c = text[at];
    const bool is_apart = at > 0 && text[at - 1] != last;
    const bool is_letter = is_ascii(c) ? is_word(c) || c == '\'' : is_name_character(code);
    at += std::max<std::size_t>(size, 1);
    if (c == ' ' || c == '\t' || is_line_break(c)) continue;
    if (c == ',' && depth == 1) return true;
    if (c == '"' || (c == '-' && is_digit(text.data()[at]))) return last == '(';
    if (is_letter ? is_apart && last != '(' && last != ',' : c != '(' && c != ')' && c != ',')
      return false;
    if (c == '(') ++depth;
    if (c == ')' && --depth == 0) return true;
    last = text[at - 1];
  }
  return true;
}

// Of such arguments.
bool is_one_name(std::string_view arguments) {
  const std::size_t start = arguments.find_first_not_of("( ");
  const std::size_t end = arguments.find_first_of(",()", start);
  return end < arguments.size() && arguments[end] != ',' && !is_digit(arguments[start]) &&
         arguments[start] != '-';
}

Token knowledge_token(std::string_view head) {
  return head == "E" || head == "K" ? Token::Each
         : head == "C"              ? Token::Common
         : head == "Kw"             ? Token::Whether
                                    : Token::Name;
}

}  // namespace

std::vector<std::string> Lexer::agents() const {
  std::vector<std::string> names;
  if (index_.find('"') != std::string_view::npos) {
    for (Lexer part = from(offset_of(index_.data()) + 2); part.token() != Token::Close;) {
      if (part.token() > Token::Spelt && !std::ranges::all_of(part.text(), is_word))
        part.fail_expected("an agent");
      names.push_back(agent_called(part.name()));
      part.advance();
      if (part.token() != Token::Close) part.expect(",");
    }
  } else if (!index_.empty()) {
    const std::string list = agent();
    for (std::size_t at = 0, end = 0; end < list.size(); at = end + 1) {
      end = std::min(list.find(',', at), list.size());
      if (end == at) fail("an agent of this group has no name");
      names.push_back(agent_called(list.substr(at, end - at)));
    }
  }
  if (std::ranges::count(names, "*") > 0) fail("'*' is no agent");
  return names;
}

// NOLINTBEGIN(misc-no-recursion): see Lexer::next.

// As in C_{"agent 7", bob}, which is no name of LaTeX.
bool Lexer::scan_quoted_group() {
  if (*end_ != '{' || !text().ends_with('_') || format_ != Format::Plain) return false;
  const Token token = knowledge_token(text().substr(0, text().size() - 1));
  const char* at = end_;
  bool has_quotes = false;
  while (token != Token::Name && *at != '}' && *at != '\0' && !is_line_break(*at)) {
    has_quotes |= *at == '"';
    at = *at == '"' ? skip_quoted(at) : at + 1;
  }
  if (!has_quotes || *at != '}') return false;
  index_ = {end_ - 1, at + 1};
  take(token, at + 1);
  return true;
}

// The token is a name, which spells the word.
bool Lexer::scan_knowledge(std::string_view word) {
  if (word[0] != 'E' && word[0] != 'C' && word[0] != 'K' && word[0] != 'D') return false;
  const std::size_t letters = word.starts_with("Kw") ? 2 : 1;
  const std::string_view head = word.substr(0, letters);
  const bool is_list = word.find(',') != std::string_view::npos;
  const char* index = begin_ + text().rfind(head, text().find('_')) + letters;
  if (*index == '}') ++index;
  const bool has_index = word.size() > letters;
  if (!is_typed(format_) || (head == "K" && !is_list) ||
      (has_index &&
       (word[letters] == '_' ? word.size() == letters + 1 : skip_subscripts(index) != end_)) ||
      !has_operand_at(end_))
    return false;
  // C is a common name for an agent.
  if (peek(end_).text() == "sees") return false;
  const bool is_beyond_doubt = head != "D" && (is_list || (head == "Kw" && has_index));
  if (*end_ == '(' && may_be_arguments(rest(end_)) &&
      (!is_beyond_doubt || !is_one_name(rest(end_))))
    return false;
  if (head == "D") {
    if (has_index) refuse(cite(text()) + " is distributed knowledge, which s5sat does not decide");
    return false;
  }
  index_ = {has_index ? index : end_, end_};
  take(knowledge_token(head));
  return true;
}

// NOLINTEND(misc-no-recursion)

bool Lexer::scan_announcement() {
  for (const std::string_view open : {"<", "⟨", "〈", "\\langle"}) {
    if (open[0] != *begin_ || !is_typed(format_) || !rest().starts_with(open)) continue;
    const char* mark = skip_space(begin_ + open.size());
    if (*mark != '!') return false;
    take(Token::Announce, mark + 1);
    return true;
  }
  return false;
}

}  // namespace s5
