#pragma once

#include <string>
#include <string_view>

#include "read/lex/token.hpp"

// LaTeX's commands and names. Each function takes a place in text that ends with NUL.
namespace s5::latex {

// The command that starts at this backslash.
std::string_view command_at(const char* at);

// Is it a space, or the size of a bracket?
bool is_layout(std::string_view command);

// Token::Name if a name starts with it, and Token::Other if it is unknown.
Token meaning(std::string_view command);

// Appends the name that starts here as plain text has it, such as α_1 for \alpha_{1}. Returns its
// end, or null if there is more than a name between its braces.
const char* spell_name(const char* at, std::string& name);

}  // namespace s5::latex
