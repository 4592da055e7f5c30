#pragma once

#include <string>
#include <string_view>

namespace s5 {

// An atom's name as plain text reads it back: in quotes unless it is an ordinary name.
std::string plain_name(std::string_view name);

// A name in a list that white space separates, such as a `v` line: in quotes only if need be.
std::string listed_name(std::string_view name);

}  // namespace s5
