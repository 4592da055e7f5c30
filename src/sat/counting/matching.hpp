#pragma once

#include <cstdint>
#include <vector>

#include "base/lists.hpp"

namespace s5 {

// An attempt to give each row a column of its own, from those that it lists.
struct Matching {
  std::vector<std::uint32_t> row_of;  // By column; `none` if it is free.
  // If it fails: rows that list one column fewer than there are of them.
  std::vector<std::uint32_t> crowded;
};

Matching match(const Lists<std::uint32_t>& rows, std::uint32_t columns);

}  // namespace s5
