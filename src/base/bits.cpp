#include "base/bits.hpp"

#include <array>

namespace s5 {
namespace {

using Block = std::array<std::uint64_t, 64>;

// Swaps the two off-diagonal quarters, and so on within each quarter.
void transpose(Block& block) {
  std::uint64_t low = 0xFFFFFFFF;
  for (unsigned half = 32; half > 0; half /= 2, low ^= low << half) {
    for (unsigned row = 0; row < 64; row = (row + half + 1) & ~half) {
      const std::uint64_t differing = ((block[row] >> half) ^ block[row + half]) & low;
      block[row] ^= differing << half;
      block[row + half] ^= differing;
    }
  }
}

}  // namespace

void BitMatrix::make_symmetric() {
  bits_.resize(64 * words_ * words_);
  for (std::size_t i = 0; i < words_; ++i) {
    for (std::size_t j = 0; j < words_; ++j) {
      Block block;
      for (std::size_t row = 0; row < 64; ++row) block[row] = (*this)[64 * i + row][j];
      transpose(block);
      for (std::size_t row = 0; row < 64; ++row) (*this)[64 * j + row][i] |= block[row];
    }
  }
}

}  // namespace s5
