#include "text/comments.hpp"

#include <algorithm>
#include <string_view>

#include "base/text.hpp"

namespace s5 {
namespace {

std::size_t end_of_line(std::string_view text, std::size_t at) {
  return std::min(text.find_first_of("\r\n", at), text.size());
}

void blank(std::string& text, std::size_t begin, std::size_t end) {
  std::replace_if(
      text.data() + begin, text.data() + end, [](char c) { return !is_ascii(c); }, '?');
}

// Calls `visit` with each line, without its indentation.
template <class Visit>
void for_each_line(std::string_view text, Visit visit) {
  for (std::size_t at = 0; (at = text.find_first_not_of(" \t\r\n", at)) < text.size();) {
    const std::size_t end = end_of_line(text, at);
    visit(text.substr(at, end - at), at);
    at = end;
  }
}

// A CNF, a model or a SAT solver's output. Only whole lines are comments there.
bool is_tagged(std::string_view text) {
  bool tagged = false;
  for_each_line(text, [&](std::string_view line, std::size_t /*at*/) {
    for (const char* tag : {"p cnf ", "v w0:", "s SAT", "s UNSAT"}) tagged |= line.starts_with(tag);
  });
  return tagged;
}

// As in "c 7 wifi".
bool names_variable(std::string_view line) {
  const std::size_t number = line.find_first_not_of(" \t", 1);
  const std::size_t gap = line.find_first_not_of("0123456789", number);
  return gap < line.size() && gap > number && (line[gap] == ' ' || line[gap] == '\t');
}

// TPTP has #box and [#agent].
bool starts_hash_comment(std::string_view text, std::size_t at) {
  const std::string word = to_lower(text.substr(at + 1, 3));
  const bool indexes =
      at > 0 && std::string_view("[<(").find(text[at - 1]) != std::string_view::npos;
  return word.empty() || !is_word(word[0]) || (!indexes && word != "box" && word != "dia");
}

}  // namespace

void blank_comments(std::string& bytes) {
  const std::string_view text = bytes;
  if (is_tagged(text)) {
    return for_each_line(text, [&](std::string_view line, std::size_t at) {
      if (line[0] == '%' || line[0] == '#' || (line[0] == 'c' && !names_variable(line))) {
        blank(bytes, at, at + line.size());
      }
    });
  }
  for (std::size_t at = 0, end = 0; at < text.size(); at = end) {
    const char c = text[at];
    end = at + 1;
    if (c == '%' || text.substr(at, 2) == "//" || (c == '#' && starts_hash_comment(text, at))) {
      blank(bytes, at, end = end_of_line(text, at));
    } else if (text.substr(at, 2) == "/*") {
      blank(bytes, at, end = std::min(text.find("*/", at + 2), text.size()));
      end += 2;
    } else if (c == '"' || c == '\'') {
      while (end < text.size() && text[end] != c && !is_line_break(text[end]))
        end += text[end] == '\\' ? 2 : 1;
      ++end;
    } else if (is_word(c) || !is_ascii(c)) {
      // A prime opens no quote.
      while (end < text.size() && (is_word(text[end]) || text[end] == '\'' || !is_ascii(text[end])))
        ++end;
    }
  }
}

}  // namespace s5
