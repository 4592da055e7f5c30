#pragma once

#include <cstdint>

#include "base/id_table.hpp"

namespace s5 {

// Fast, and the same on all systems, which the standard distributions are not.
class Random {
 public:
  explicit Random(std::uint64_t seed) : state_(mix(1, seed)) {}

  std::uint32_t below(std::size_t bound) {
    state_ = state_ * 6364136223846793005U + 1442695040888963407U;
    return static_cast<std::uint32_t>((state_ >> 32) * bound >> 32);
  }

 private:
  std::uint64_t state_;
};

}  // namespace s5
