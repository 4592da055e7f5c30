#pragma once

#include <optional>
#include <string_view>

#include "read/lex/token.hpp"

namespace s5 {

struct Spelling {
  std::string_view text;
  Token token;
  unsigned formats;  // A bit for each format that has it.
  // A word that is a name, unless it has the operands that the operator needs.
  bool may_be_name = false;
};

// The longest operator of the format with which the text starts.
std::optional<Spelling> match_symbol(std::string_view text, Format format);

// What a whole word means in the format, unless it is just a name.
std::optional<Spelling> match_keyword(std::string_view word, Format format);

// The letter or digit of which this is the subscript form, or 0.
char32_t raised(char32_t subscript);

// May this character beyond ASCII be part of a name? Symbols may not, or "p⊕q" would be one atom.
bool is_name_character(char32_t code);

}  // namespace s5
