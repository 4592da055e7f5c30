#pragma once

#include <cstdint>

#include "read/format.hpp"

namespace s5 {

enum class Token : std::uint8_t {
  // These can start an operand.
  Name,
  Spelt,  // A name that is not its text: in quotes, or in LaTeX.
  True,
  False,
  Open,
  Not,
  Box,
  Diamond,
  Whether,
  Each,
  Common,
  Announce,     // <!, or in the parser an announcement that awaits its formula.
  Everywhere,   // [*]
  InfixOrName,  // A word such as v or xor, which is an operator only between operands.
  // The binary operators, from the tightest.
  And,
  Or,
  Xor,
  ImpliedBy,
  Implies,
  Iff,
  Nor,
  Nand,
  // The rest.
  Close,
  Number,
  Turnstile,
  MathMark,  // What LaTeX puts around a formula.
  EndKeyword,
  Other,  // Punctuation, or an unknown word that starts with '$' or a backslash.
  EndOfInput,
};

constexpr bool starts_operand(Token token) { return token <= Token::InfixOrName; }
constexpr bool is_binary(Token token) {
  return token >= Token::InfixOrName && token <= Token::Nand;
}

}  // namespace s5
