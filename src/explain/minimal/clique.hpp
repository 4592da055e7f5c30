#pragma once

#include <span>
#include <vector>

#include "base/monitor.hpp"
#include "base/random.hpp"
#include "explain/minimal/cover.hpp"

namespace s5 {

// A clique is a set of needs of which no two can hold in one world, by unit propagation. Its size
// is a lower bound on the worlds. The actual world's need is in none, as it is one model's choice.

// One pass from the tightest need down. It needs no table, so the clique may be very large.
std::vector<std::uint32_t> greedy_clique(const Cover& cover, Monitor& monitor);

// A tabu search among the candidates, for about so much work or until it has `enough`.
std::vector<std::uint32_t> find_clique(const Cover& cover,
                                       std::span<const std::uint32_t> candidates,
                                       std::size_t enough, std::size_t work, Random& random,
                                       Monitor& monitor);

}  // namespace s5
