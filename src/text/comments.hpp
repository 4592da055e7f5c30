#pragma once

#include <string>

namespace s5 {

// Replaces each byte beyond ASCII within a comment by '?', so that its encoding does not matter.
// It runs before the syntax is known, and leaves what only some syntaxes take for a comment.
void blank_comments(std::string& bytes);

}  // namespace s5
