#pragma once

#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>

namespace s5 {

constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }
constexpr bool is_lower(char c) { return c >= 'a' && c <= 'z'; }
constexpr bool is_upper(char c) { return c >= 'A' && c <= 'Z'; }
constexpr bool is_word(char c) { return is_lower(c) || is_upper(c) || is_digit(c) || c == '_'; }
constexpr bool is_ascii(char c) { return static_cast<unsigned char>(c) < 0x80; }
constexpr bool is_line_break(char c) { return c == '\n' || c == '\r'; }
constexpr bool is_continuation_byte(char c) { return (c & 0xC0) == 0x80; }
constexpr char to_lower(char c) { return is_upper(c) ? static_cast<char>(c - 'A' + 'a') : c; }

inline bool is_number(std::string_view text) {
  return !text.empty() && std::all_of(text.begin(), text.end(), is_digit);
}

inline std::string_view without_leading_zeros(std::string_view digits) {
  while (digits.size() > 1 && digits[0] == '0') digits.remove_prefix(1);
  return digits;
}

// Is the word one of those in the list, which spaces separate?
bool is_among(std::string_view word, std::string_view list);

// Compares in either case. `keyword` is in lower case.
inline bool is_keyword(std::string_view text, std::string_view keyword) {
  return std::equal(text.begin(), text.end(), keyword.begin(), keyword.end(),
                    [](char a, char b) { return to_lower(a) == b; });
}

std::string to_lower(std::string_view text);

struct Character {
  char32_t code = 0;
  std::size_t size = 0;  // In bytes; 0 if the text does not start with valid UTF-8.
};

Character first_character(std::string_view text);
void append_utf8(std::string& text, char32_t code);

// As in "U+2295".
std::string code_point(char32_t code);

// White space beyond ASCII, such as the no-break space.
bool is_wide_space(char32_t code);

// Would this move the cursor, start an escape sequence or reorder a line on a terminal?
bool is_control(char32_t code);

// The text with control characters and invalid bytes replaced, so that it is one harmless line.
std::string printable(std::string_view text);

// At most `limit` bytes of the text, cut between characters, with "..." where it was cut.
std::string shortened(std::string_view text, std::size_t limit);

// "1 world", "2 worlds".
std::string counted(std::size_t count, std::string_view noun);

// A piece of the user's text in a message: shortened and in quotes.
std::string cite(std::string_view text);

// The text between two `mark`s, with a backslash before each backslash and mark inside.
std::string quote(std::string_view text, char mark);

}  // namespace s5
