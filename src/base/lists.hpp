#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <new>
#include <numeric>
#include <span>
#include <vector>

#include "base/id_table.hpp"

namespace s5 {

// Many short lists in one vector. Adding a list ends the life of the spans handed out so far.
template <class T>
class Lists {
 public:
  std::uint32_t add(std::span<const T> list) {
    if (items_.size() + list.size() >= none) throw std::bad_alloc();
    for (const T& item : list) items_.push_back(item);
    starts_.push_back(static_cast<std::uint32_t>(items_.size()));
    return size() - 1;
  }

  std::span<const T> operator[](std::uint32_t id) const {
    return {items_.data() + starts_[id], items_.data() + starts_[id + 1]};
  }
  std::uint32_t size() const { return static_cast<std::uint32_t>(starts_.size() - 1); }
  std::size_t total_length() const { return items_.size(); }

 private:
  std::vector<T> items_;
  std::vector<std::uint32_t> starts_ = {0};
};

// For each key, the values that `each_pair(visit)` gives it through `visit(key, value)`.
template <class T>
class Index {
 public:
  Index() = default;

  template <class EachPair>
  Index(std::size_t keys, EachPair each_pair) : starts_(keys + 2) {
    each_pair([&](std::size_t key, const T&) { ++starts_[key + 2]; });
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    values_.resize(starts_.back());
    each_pair([&](std::size_t key, const T& value) { values_[starts_[key + 1]++] = value; });
  }

  std::span<const T> operator[](std::size_t key) const {
    return {values_.data() + starts_[key], values_.data() + starts_[key + 1]};
  }

 private:
  std::vector<std::uint32_t> starts_;
  std::vector<T> values_;
};

// Lists of 32-bit values in which equal lists are one list.
template <class T>
class UniqueLists {
 public:
  std::uint32_t add(std::span<const T> list) {
    const std::uint64_t hash = hash_of(list);
    std::uint32_t id = table_.find(hash, [&](std::uint32_t known) {
      return std::ranges::equal(lists_[known], list, [](T a, T b) { return a == b; });
    });
    if (id == none) {
      id = lists_.add(list);
      table_.insert(hash, id);
    }
    return id;
  }

  std::span<const T> operator[](std::uint32_t id) const { return lists_[id]; }
  std::uint32_t size() const { return lists_.size(); }
  std::size_t total_length() const { return lists_.total_length(); }

 private:
  static std::uint64_t hash_of(std::span<const T> list) {
    std::uint64_t hash = std::uint64_t{list.size()} << 32;
    for (const T item : list) hash = mix(hash, std::bit_cast<std::uint32_t>(item));
    return hash;
  }

  Lists<T> lists_;
  IdTable table_;
};

template <class T>
void sort_unique(std::vector<T>& items) {
  if (!std::is_sorted(items.begin(), items.end())) std::sort(items.begin(), items.end());
  items.erase(std::unique(items.begin(), items.end()), items.end());
}

// A set of small numbers that is emptied in constant time.
class Marks {
 public:
  void clear(std::size_t universe) {
    if (++epoch_ == 0) {
      stamps_.clear();
      epoch_ = 1;
    }
    if (stamps_.size() < universe) stamps_.resize(universe);
  }
  bool contains(std::uint32_t item) const { return stamps_[item] == epoch_; }
  // Returns whether the item is new.
  bool insert(std::uint32_t item) {
    const bool fresh = !contains(item);
    stamps_[item] = epoch_;
    return fresh;
  }

 private:
  std::vector<std::uint32_t> stamps_;
  std::uint32_t epoch_ = 0;
};

}  // namespace s5
