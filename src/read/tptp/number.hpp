#pragma once

#include <string>

#include "read/lex/lexer.hpp"

namespace s5 {

bool at_tptp_number(const Lexer& lexer);

// Reads an integer, a rational or a real. Equal numbers of one type come out as the same text.
std::string read_tptp_number(Lexer& lexer);

}  // namespace s5
