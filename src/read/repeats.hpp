#pragma once

#include <cstdint>
#include <cstring>
#include <string_view>
#include <vector>

#include "formula/formulas.hpp"

namespace s5 {

// Text in parentheses that has been read. A generated file writes a shared subformula out each
// time, and comparing that with the last copy is many times as fast as parsing it.
class Repeats {
 public:
  struct Group {
    std::uint32_t begin = 0;
    std::uint32_t size = 0;
    Formula formula;
  };

  explicit Repeats(std::string_view text)
      : text_(text), credit_(static_cast<std::int64_t>(100 + text.size() / 512)) {}

  bool is_on() const { return !text_.empty(); }
  void forget() { groups_.clear(); }

  [[gnu::noinline]] void add(Group group) {
    if (group.size < shortest) return;
    if (groups_.empty()) groups_.resize(slots);
    groups_[slot_of(group.begin)] = group;
  }

  // An earlier group whose text stands here again, or null.
  const Group* find(std::size_t offset) { return groups_.empty() ? nullptr : look_up(offset); }

 private:
  [[gnu::noinline]] const Group* look_up(std::size_t offset) {
    if (offset + shortest > text_.size()) return nullptr;
    const Group& group = groups_[slot_of(offset)];
    constexpr std::size_t tail = sizeof(std::uint64_t);
    // The end tells most groups apart.
    if (group.size > 0 && offset + group.size <= text_.size() &&
        word(offset + group.size - tail) == word(group.begin + group.size - tail)) {
      if (text_.substr(offset, group.size) == text_.substr(group.begin, group.size)) {
        credit_ += group.size;
        return &group;
      }
      credit_ -= group.size / 64;
    }
    // Where it does not pay, it is given up.
    if (--credit_ < 0) *this = Repeats({});
    return nullptr;
  }

  static constexpr std::size_t shortest = 24;
  static constexpr std::size_t slots = 512;

  std::uint64_t word(std::size_t offset) const {
    std::uint64_t bytes = 0;
    std::memcpy(&bytes, text_.data() + offset, sizeof bytes);
    return bytes;
  }
  std::size_t slot_of(std::size_t offset) const {
    return mix(word(offset) * 31 + word(offset + 8), word(offset + 16) * 3) % slots;
  }

  std::string_view text_;
  std::vector<Group> groups_;
  std::int64_t credit_;
};

}  // namespace s5
