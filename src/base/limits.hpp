#pragma once

#include <cstddef>

// Sizes past which we refuse a problem. docs/formats.md lists them for users.
namespace s5::limits {

inline constexpr std::size_t input_bytes = std::size_t{512} << 20;
inline constexpr std::size_t nodes = 50'000'000;
inline constexpr std::size_t cnf_variables = 50'000'000;
inline constexpr std::size_t cnf_clauses = 500'000'000;
inline constexpr std::size_t given_worlds = 1'000'000;
inline constexpr std::size_t features = 7'000;
inline constexpr std::size_t written_nodes = 200'000'000;
inline constexpr std::size_t include_depth = 64;
inline constexpr std::size_t includes = 10'000;

}  // namespace s5::limits
