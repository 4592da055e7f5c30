#pragma once

#include <compare>
#include <cstdint>

namespace s5 {

// An index that may be negated. Each `Tag` makes a type of its own, so that formulas and the
// literals of different stages cannot be mixed up. Sorting puts complements side by side.
template <class Tag>
class Signed {
 public:
  constexpr Signed() = default;
  constexpr explicit Signed(std::uint32_t index, bool negated = false)
      : code_(index << 1 | static_cast<std::uint32_t>(negated)) {}

  constexpr std::uint32_t index() const { return code_ >> 1; }
  constexpr bool negated() const { return (code_ & 1) != 0; }
  // Dense, for tables with an entry per sign.
  constexpr std::uint32_t code() const { return code_; }

  constexpr Signed operator~() const { return negated_if(true); }
  constexpr Signed negated_if(bool condition) const {
    Signed result = *this;
    result.code_ ^= static_cast<std::uint32_t>(condition);
    return result;
  }

  constexpr auto operator<=>(const Signed&) const = default;

 private:
  std::uint32_t code_ = 0;
};

}  // namespace s5
