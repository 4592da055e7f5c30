#pragma once

#include <span>
#include <string>
#include <string_view>

#include "normal/terms.hpp"

namespace s5 {

// The start of each term but `true`, for a trace.
std::string describe(const Formulas& formulas, const Terms& terms, std::span<const Term> list,
                     std::string_view between);

}  // namespace s5
