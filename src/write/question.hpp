#pragma once

#include <string>

#include "formula/problem.hpp"

namespace s5 {

// One line on how a problem was read: the question, the logic, and the first agents and atoms.
std::string describe_reading(const Problem& problem, bool in_all_logics);

}  // namespace s5
