#pragma once

#include <cstddef>

namespace s5 {

// Debug and sanitizer builds check invariants and can trace. Elsewhere that code is compiled, and
// dropped.
#ifdef S5SAT_CHECKS
inline constexpr bool has_checks = true;
#else
inline constexpr bool has_checks = false;
#endif

// Is a pass over a whole structure of this size to be made? After each step, a pass over a large
// one would be quadratic.
constexpr bool is_checked(std::size_t size) { return has_checks && size <= 2000; }

[[noreturn]] void fail_assertion(const char* condition, const char* file, int line);

}  // namespace s5

#define S5_ASSERT(...)                                                                         \
  (::s5::has_checks && !(__VA_ARGS__) ? ::s5::fail_assertion(#__VA_ARGS__, __FILE__, __LINE__) \
                                      : void())
