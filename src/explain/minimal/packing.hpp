#pragma once

#include <optional>
#include <span>

#include "explain/minimal/cover.hpp"

namespace s5 {

// Worlds that serve all needs, by first fit: the needs in `first`, and then the tightest. Nothing
// if that takes more than `most_worlds`, or much more than `most_work`.
std::optional<Worlds> pack(const Cover& cover, std::span<const std::uint32_t> first,
                           std::size_t most_worlds, std::size_t most_work, Monitor& monitor);

}  // namespace s5
