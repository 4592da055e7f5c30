#pragma once

#include <string>
#include <string_view>

#include "base/monitor.hpp"
#include "read/lex/lexer.hpp"

namespace s5 {

// The name as TPTP writes it: in single quotes unless it is a lower-case word.
std::string tptp_name(std::string_view name);

// Reads a proposition or a ground atom, such as dest(paris), and returns its name. Two atoms get
// the same name exactly if TPTP takes them to be the same.
std::string read_tptp_atom(Lexer& lexer, Monitor& monitor);

}  // namespace s5
