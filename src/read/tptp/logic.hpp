#pragma once

#include "read/lex/lexer.hpp"

namespace s5 {

// Reads the body of a `logic` line, and refuses every logic but S5.
// Returns whether axioms hold in all worlds, as they do unless the line says otherwise.
bool read_tptp_logic(Lexer& lexer);

}  // namespace s5
