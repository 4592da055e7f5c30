#pragma once

#include <string>
#include <string_view>

namespace s5 {

// The name with each letter replaced by the plainest that looks like it, and without what is
// invisible. Names that a reader would take for one have one shape.
std::string shape_of(std::string_view name);

// A character in the name that counts as a letter but was probably meant as an operator, or 0.
char32_t symbol_in_name(std::string_view name);

}  // namespace s5
