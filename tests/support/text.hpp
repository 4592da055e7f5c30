#pragma once

#include <span>
#include <string>

#include "formula/problem.hpp"

namespace s5::test {

// The one problem in a text of any format.
Problem parse(const std::string& text);

// The roots in plain text, one to a line.
std::string show(const Formulas& formulas, std::span<const Formula> roots);

}  // namespace s5::test
