#pragma once

#include <cstdint>

namespace s5 {

enum class Format : std::uint8_t { Intohylo, Plain, Lwb, Ksp, Tptp };

enum class Token : std::uint8_t {
  // These can start an operand.
  Name,
  Quoted,
  True,
  False,
  Open,
  Not,
  Box,
  Diamond,
  BoxOrName,      // KSP's L.
  DiamondOrName,  // KSP's M.
  OrOrName,       // v.
  // The binary operators.
  And,
  Or,
  ImpliedBy,
  Implies,
  Iff,
  Xor,
  Nor,
  Nand,
  // The rest.
  Close,
  Number,
  EndKeyword,
  Other,  // Punctuation, or a word that starts with '$'.
  EndOfInput,
};

constexpr bool starts_operand(Token token) { return token <= Token::OrOrName; }
constexpr bool is_binary(Token token) { return token >= Token::OrOrName && token <= Token::Nand; }

}  // namespace s5
