#pragma once

#include <string_view>

#include "formula/formulas.hpp"

namespace s5 {

// What not every problem allows.
enum class Feature : std::uint8_t { Cnf, NormalForm, Encoding, SmallestModel, OneClass, Search };

// Throws an Error with the reason, unless the formulas allow the feature, also once they have
// `more_agents`. `name` is what the user has asked for.
void check_allowed(Feature feature, std::string_view name, const Formulas& formulas,
                   std::size_t more_agents = 0);

}  // namespace s5
