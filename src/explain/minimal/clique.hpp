#pragma once

#include <cstdint>
#include <vector>

#include "base/monitor.hpp"
#include "normal/normal_form.hpp"

namespace s5 {

// Diamonds that every model satisfies, no two of them in one world. Their number is a lower bound
// on the worlds. The normal form is satisfiable.
std::vector<std::uint32_t> incompatible_diamonds(const NormalForm& form, Monitor& monitor);

}  // namespace s5
