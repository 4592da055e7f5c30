#pragma once

#include <array>
#include <string_view>

#include "base/text.hpp"

namespace s5 {

template <const auto& rows>
inline constexpr auto letters_of_choices = [] {
  std::array<char, 256> letters = {};
  std::size_t size = 0;
  for (const auto& row : rows) {
    if (size > 0) letters.at(size++) = ' ';
    for (const char c : row.name) letters.at(size++) = to_lower(c);
  }
  return letters;
}();

// The names in a table, in lower case and with spaces between them.
template <const auto& rows>
inline constexpr std::string_view choices_in = letters_of_choices<rows>.data();

}  // namespace s5
