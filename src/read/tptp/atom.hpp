#pragma once

#include <string>
#include <string_view>

#include "base/monitor.hpp"
#include "read/lex/lexer.hpp"

namespace s5 {

// The name as TPTP writes it: in single quotes unless it is a lower-case word.
std::string tptp_name(std::string_view name);

// Reads a proposition or a ground atom, such as dest(paris) or dest @ paris, and returns its name.
// Two atoms get the same name exactly if TPTP takes them to be the same. The last `open` tokens
// were '('; those that the atom closes, as in ((on @ a) @ b), are taken off that count.
std::string read_tptp_atom(Lexer& lexer, std::size_t& open, Monitor& monitor);

// Reads a ground term, and returns it as the name of an agent.
std::string read_tptp_agent(Lexer& lexer);
// The index of this modality, as a name. Empty if it has none.
std::string tptp_index(const Lexer& modality);

}  // namespace s5
