#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

namespace s5 {

inline constexpr std::uint32_t none = UINT32_MAX;

constexpr std::uint64_t mix(std::uint64_t hash, std::uint64_t value) {
  hash = (hash ^ value) * 0x9E3779B97F4A7C15U;
  return hash ^ hash >> 32;
}

// A hash set of the ids of things that are stored elsewhere. Hash-consing is much of the time of a
// short run, and a node-based standard container would allocate once per id.
class IdTable {
 public:
  // The id with this hash for which `matches` holds, or `none`.
  template <class Matches>
  std::uint32_t find(std::uint64_t hash, Matches matches) const {
    const auto tag = static_cast<std::uint32_t>(hash);
    for (std::uint32_t at = tag & mask_;; at = (at + 1) & mask_) {
      const Slot slot = slots_[at];
      if (slot.id == none || (slot.tag == tag && matches(slot.id))) return slot.id;
    }
  }

  void insert(std::uint64_t hash, std::uint32_t id) {
    if (2 * ++size_ > slots_.size()) grow();
    place({static_cast<std::uint32_t>(hash), id});
  }

 private:
  struct Slot {
    std::uint32_t tag = 0;
    std::uint32_t id = none;
  };

  void place(Slot slot) {
    std::uint32_t at = slot.tag & mask_;
    while (slots_[at].id != none) at = (at + 1) & mask_;
    slots_[at] = slot;
  }

  void grow() {
    std::vector<Slot> old(2 * slots_.size());
    old.swap(slots_);
    mask_ = static_cast<std::uint32_t>(slots_.size() - 1);
    for (const Slot slot : old) {
      if (slot.id != none) place(slot);
    }
  }

  std::uint32_t mask_ = 63;
  std::vector<Slot> slots_ = std::vector<Slot>(mask_ + 1);
  std::size_t size_ = 0;
};

}  // namespace s5
