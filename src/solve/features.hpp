#pragma once

#include <string_view>

#include "formula/problem.hpp"

namespace s5 {

// What not every problem allows.
enum class Feature : std::uint8_t { Cnf, NormalForm, Encoding, SmallestModel, OneClass, Search };

// Throws an Error with the reason, unless the formulas allow the feature, also once they have
// `more_agents`. `name` is what the user has asked for.
void check_allowed(Feature feature, std::string_view name, const Formulas& formulas,
                   std::size_t more_agents = 0);

// As a test suite needs. Throws an Error if there is one.
void check_has_no_goal(const Problem& problem);

}  // namespace s5
