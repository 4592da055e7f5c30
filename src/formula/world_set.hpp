#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <vector>

namespace s5 {

// A sparse set of worlds: the non-empty 64-bit blocks of a bit set, in order.
class WorldSet {
 public:
  bool empty() const { return blocks_.empty(); }
  void clear() { blocks_.clear(); }
  std::size_t block_count() const { return blocks_.size(); }

  std::size_t size() const {
    std::size_t count = 0;
    for (const Block& block : blocks_) count += std::popcount(block.bits);
    return count;
  }

  // Worlds must come in increasing order.
  void append(std::uint32_t world) {
    if (empty() || blocks_.back().index != world / 64) blocks_.push_back({world / 64, 0});
    blocks_.back().bits |= std::uint64_t{1} << world % 64;
  }

  void assign_union(const WorldSet& a, const WorldSet& b) { merge(a, b, std::bit_or<>()); }
  void assign_either(const WorldSet& a, const WorldSet& b) { merge(a, b, std::bit_xor<>()); }
  void assign_difference(const WorldSet& a, const WorldSet& b) { filter(a, b, ~std::uint64_t{0}); }
  void assign_intersection(const WorldSet& a, const WorldSet& b) {
    a.block_count() <= b.block_count() ? filter(a, b, 0) : filter(b, a, 0);
  }

 private:
  struct Block {
    std::uint32_t index;
    std::uint64_t bits;
  };

  void keep(std::uint32_t index, std::uint64_t bits) {
    if (bits != 0) blocks_.push_back({index, bits});
  }

  template <class Combine>
  void merge(const WorldSet& a, const WorldSet& b, Combine combine) {
    clear();
    auto other = b.blocks_.begin();
    for (const Block& block : a.blocks_) {
      while (other != b.blocks_.end() && other->index < block.index) blocks_.push_back(*other++);
      const bool both = other != b.blocks_.end() && other->index == block.index;
      keep(block.index, both ? combine(block.bits, (other++)->bits) : block.bits);
    }
    blocks_.insert(blocks_.end(), other, b.blocks_.end());
  }

  // a & (b ^ invert), at a cost that follows the size of `a` alone.
  void filter(const WorldSet& a, const WorldSet& b, std::uint64_t invert) {
    clear();
    auto other = b.blocks_.begin();
    for (const Block& block : a.blocks_) {
      if (other != b.blocks_.end() && other->index < block.index) {
        other = std::ranges::lower_bound(other, b.blocks_.end(), block.index, {}, &Block::index);
      }
      const bool both = other != b.blocks_.end() && other->index == block.index;
      keep(block.index, block.bits & ((both ? (other++)->bits : 0) ^ invert));
    }
  }

  std::vector<Block> blocks_;
};

}  // namespace s5
