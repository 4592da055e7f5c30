#pragma once

#include <bit>
#include <cstdint>
#include <span>
#include <vector>

namespace s5 {

using Bits = std::span<std::uint64_t>;
using ConstBits = std::span<const std::uint64_t>;

inline bool has_bit(ConstBits bits, std::size_t i) { return (bits[i / 64] >> i % 64 & 1) != 0; }
inline void set_bit(Bits bits, std::size_t i) { bits[i / 64] |= std::uint64_t{1} << i % 64; }
inline void clear_bit(Bits bits, std::size_t i) { bits[i / 64] &= ~(std::uint64_t{1} << i % 64); }

inline void add_bits(Bits bits, ConstBits more) {
  for (std::size_t i = 0; i < bits.size(); ++i) bits[i] |= more[i];
}

inline std::size_t count_bits(ConstBits bits) {
  std::size_t count = 0;
  for (const std::uint64_t word : bits) count += std::popcount(word);
  return count;
}

// Calls `visit` with each bit of the words that `word(i)` gives.
template <class Word, class Visit>
void for_each_bit(std::size_t words, Word word, Visit visit) {
  for (std::size_t i = 0; i < words; ++i) {
    for (std::uint64_t rest = word(i); rest != 0; rest &= rest - 1) {
      visit(static_cast<std::uint32_t>(64 * i + std::countr_zero(rest)));
    }
  }
}

template <class Visit>
void for_each_bit(ConstBits bits, Visit visit) {
  for_each_bit(
      bits.size(), [&](std::size_t i) { return bits[i]; }, visit);
}

class BitMatrix {
 public:
  BitMatrix() = default;
  BitMatrix(std::size_t rows, std::size_t columns)
      : words_((columns + 63) / 64), bits_(rows * words_) {}

  // Adds the transpose of a square matrix to it.
  void make_symmetric();

  std::size_t words() const { return words_; }
  Bits operator[](std::size_t row) { return {bits_.data() + row * words_, words_}; }
  ConstBits operator[](std::size_t row) const { return {bits_.data() + row * words_, words_}; }
  bool operator==(const BitMatrix&) const = default;

 private:
  std::size_t words_ = 0;
  std::vector<std::uint64_t> bits_;
};

}  // namespace s5
