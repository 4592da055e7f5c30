#pragma once

#include <string_view>

#include "read/reader.hpp"

// Choosing among the problems of an LWB file. `option` is how the user does that, for messages.
namespace s5 {

// Keeps only the problem with that number.
void choose_problem(Input& input, std::size_t number, std::string_view option);

// Throws an Error if there are several.
Problem& only_problem(Input& input, std::string_view option);

}  // namespace s5
