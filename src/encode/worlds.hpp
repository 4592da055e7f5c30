#pragma once

#include <cstdint>
#include <vector>

#include "base/lists.hpp"
#include "encode/entailments.hpp"
#include "normal/normal_form.hpp"

namespace s5 {

// A number for each diamond. Diamonds with the same number use the same world.
using Colouring = std::vector<std::uint32_t>;

// A world of its own for each diamond.
Colouring separate_worlds(const NormalForm& form);

// The paper's ComputeWorlds: chains of diamonds, each a subset of the one before, share a world.
// Diamonds that share one already are left as they are.
void compute_worlds(const NormalForm& form, const Related& larger_diamonds, Colouring& colours);

// The diamonds of each world. Worlds come in the order of their first diamonds.
Lists<std::uint32_t> diamonds_by_world(const Colouring& colours);

}  // namespace s5
