#pragma once

#include <cstddef>

#include "read/reading.hpp"

namespace s5 {

// Is this token the start of a line of dashes or underscores, as under the premises of an argument?
bool at_rule(const Lexer& lexer);

// The offset behind the dashes that start here.
std::size_t skip_dashes(const Source& source, std::size_t offset);

// Looks over typed text before it is parsed. Returns the offset of the |- that is a turnstile
// rather than "or not", or SIZE_MAX. Warns of one that may be, and of what looks like a comment.
std::size_t survey_layout(const Reading& reading, Monitor& monitor);

}  // namespace s5
