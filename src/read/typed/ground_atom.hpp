#pragma once

#include <string>

#include "base/monitor.hpp"
#include "read/lex/lexer.hpp"

namespace s5 {

// Does a parenthesis follow this name, with no space between them?
inline bool has_arguments(const Lexer& lexer) {
  return lexer.next_character() == '(' && !lexer.is_quoted();
}

// Reads an atom such as on(a, b), and returns its name, which has no spaces.
std::string read_ground_atom(Lexer& lexer, Monitor& monitor);

}  // namespace s5
