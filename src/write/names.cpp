#include "write/names.hpp"

#include "base/text.hpp"
#include "read/lex/spellings.hpp"

namespace s5 {
namespace {

template <class Predicate>
bool all_characters(std::string_view text, Predicate predicate) {
  while (!text.empty()) {
    const Character next = first_character(text);
    if (next.size == 0 || !predicate(next.code)) return false;
    text.remove_prefix(next.size);
  }
  return true;
}

}  // namespace

std::string plain_name(std::string_view name) {
  const std::optional<Spelling> keyword = match_keyword(name, Format::Intohylo);
  const bool ordinary =
      !is_digit(name[0]) && name[0] != '\'' && !is_keyword(name, "begin") &&
      (!keyword || (keyword->may_be_name && keyword->token != Token::Or)) &&
      raised(first_character(name).code) == 0 && all_characters(name, [](char32_t c) {
        return c < 0x80 ? is_word(static_cast<char>(c)) || c == '\'' : is_name_character(c);
      });
  return ordinary ? std::string(name) : quote(name, '"');
}

std::string listed_name(std::string_view name) {
  const bool bare = name[0] != '"' &&
                    all_characters(name, [](char32_t c) { return c != ' ' && !is_wide_space(c); });
  return bare ? std::string(name) : quote(name, '"');
}

}  // namespace s5
