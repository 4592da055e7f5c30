#pragma once

#include <memory>
#include <mutex>
#include <optional>

#include "explain/minimal/local_search.hpp"

namespace s5 {

// The best that any thread has found.
class Records {
 public:
  explicit Records(std::size_t upper) : upper_(upper) {}

  void offer(Worlds worlds);
  void offer_clique(std::vector<std::uint32_t> clique);
  // Bounds that were found in another way.
  void narrow(std::size_t lower, std::size_t upper);

  struct Snapshot {
    std::size_t lower;
    std::size_t upper;
    std::shared_ptr<const Worlds> worlds;  // Null until a packing is as good as the first model.
    std::vector<std::uint32_t> clique;     // Needs of the cover that all models have.
  };
  Snapshot read() const;

 private:
  mutable std::mutex mutex_;
  std::size_t lower_ = 1;
  std::size_t upper_;
  std::shared_ptr<const Worlds> worlds_;
  std::vector<std::uint32_t> clique_;
};

// One thread's search for fewer worlds and larger cliques.
class Improver {
 public:
  // `chosen` is what one model asks for, and `required` what all do. They may be one object.
  Improver(const Cover& chosen, const Cover& required, Records& records, std::uint64_t seed,
           Monitor& monitor)
      : chosen_(chosen),
        required_(required),
        records_(records),
        seed_(seed),
        random_(seed),
        monitor_(monitor) {}

  // Each works for about so long.
  void shrink(std::size_t work);
  void bound(std::size_t work);

  // It has none while no packing fits in its time and memory.
  bool has_search() const { return search_ != nullptr; }

 private:
  void repack(std::span<const std::uint32_t> first, std::size_t work);
  void adopt(const Worlds& worlds);

  const Cover& chosen_;
  const Cover& required_;
  Records& records_;
  std::uint64_t seed_;
  Random random_;
  Monitor& monitor_;
  std::unique_ptr<LocalSearch> search_;
  std::size_t size_ = SIZE_MAX;  // Of the last worlds that it started from or found.
  std::size_t packed_clique_ = 0;
  // The work that has been granted, and how much of it the next attempt waits for.
  std::size_t packing_work_ = 0;
  std::size_t next_packing_ = 0;
  std::size_t bounding_work_ = 0;
  std::size_t next_bounding_ = 0;
};

// The most worlds that a local search can keep in a fair amount of memory.
inline std::size_t most_worlds(const Cover& cover, const Tuning& tuning) {
  return tuning["local_values"] / cover.rules().atom_count() + 1;
}

}  // namespace s5
