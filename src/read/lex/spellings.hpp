#pragma once

#include <optional>
#include <string_view>

#include "read/lex/token.hpp"

namespace s5 {

struct Spelling {
  std::string_view text;
  Token token;
  unsigned formats;  // A bit for each format that has it.
};

// The longest operator of the format with which the text starts.
std::optional<Spelling> match_symbol(std::string_view text, Format format);

// What a whole word means in the format: Token::Name, unless it is a keyword.
Token classify_word(std::string_view word, Format format);

// May this character beyond ASCII be part of a name? Symbols may not, or "p⊕q" would be one atom.
bool is_name_character(char32_t code);

}  // namespace s5
