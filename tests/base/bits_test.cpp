#include "base/bits.hpp"

#include <doctest/doctest.h>

#include "base/random.hpp"

namespace s5::test {
namespace {

TEST_CASE("a matrix joins its transpose") {
  constexpr std::size_t size = 150;
  BitMatrix matrix(size, size);
  Random random(1);
  for (int i = 0; i < 3000; ++i) set_bit(matrix[random.below(size)], random.below(size));
  const BitMatrix before = matrix;
  matrix.make_symmetric();
  std::size_t wrong = 0;
  for (std::size_t i = 0; i < size; ++i) {
    for (std::size_t j = 0; j < size; ++j)
      wrong += has_bit(matrix[i], j) != (has_bit(before[i], j) || has_bit(before[j], i)) ? 1 : 0;
  }
  CHECK_EQ(wrong, 0);
}

}  // namespace
}  // namespace s5::test
