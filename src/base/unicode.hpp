#pragma once

#include <string>
#include <string_view>

namespace s5 {

// The text in Unicode's normal form C, in which an accented letter has only one encoding.
std::string composed(std::string_view text);

}  // namespace s5
