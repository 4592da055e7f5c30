#pragma once

#include <string_view>

#include "read/lex/lexer.hpp"

// Syntax errors that say what was probably meant, and what to write instead.
namespace s5 {

// Fails if the token belongs to another logic, which tells more than a syntax error would.
void refuse_other_logic(const Lexer& lexer);

[[noreturn]] void fail_for_want_of(const Lexer& lexer, std::string_view what);

// At an operand that follows another.
[[noreturn]] void fail_for_want_of_operator(const Lexer& lexer);

// Does this name look like a modality or a connective of some other notation?
bool looks_like_operator(std::string_view name);

inline constexpr std::string_view advice_on_operators =
    "write ~ for not, [] for necessarily and <> for possibly, or pass --format textbook for L, M "
    "and K";

}  // namespace s5
