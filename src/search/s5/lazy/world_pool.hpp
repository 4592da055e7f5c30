#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "base/assert.hpp"
#include "base/lists.hpp"
#include "base/tuning.hpp"
#include "formula/model.hpp"
#include "search/s5/parts/theory.hpp"

namespace s5 {

// The worlds found so far, each as its difference from a base valuation. The base and all living
// worlds satisfy the theory. They outlast rounds and calls for as long as that stays so.
class WorldPool {
 public:
  WorldPool(const Theory& theory, const Tuning& tuning)
      : theory_(theory), form_(theory.form()), reward_(tuning["archive_reward"]) {}

  // Drops the worlds that break the newly enforced boxes. If the base breaks one, it drops them
  // all, and the actual world becomes the base. Returns some of the dropped worlds that are worth
  // mending.
  std::vector<Valuation> revise(std::span<const std::uint32_t> added_boxes,
                                const Valuation& actual);

  const Valuation& base() const { return base_; }

  // Adds the base with these literals made true, as the witness of these diamonds.
  void add(std::span<const Literal> literals, std::span<const std::uint32_t> diamonds);

  // Does the diamond have a witness, or can one of the latest worlds be that? Older ones are tried
  // for as long as that pays.
  bool serve(std::uint32_t diamond);

  // The actual world and the witnesses of these diamonds, all of which have been served.
  Model model(const Valuation& actual, std::span<const std::uint32_t> diamonds) const;

 private:
  static constexpr std::uint32_t window = 64;
  static std::uint64_t bit(std::uint32_t world) { return std::uint64_t{1} << world % window; }

  bool drop_broken(std::span<const std::uint32_t> added_boxes);
  void restart(const Valuation& actual);
  std::uint64_t fitting(std::uint32_t diamond, const std::uint64_t* flips,
                        std::uint64_t alive) const;
  bool serve_from_archive(std::uint32_t diamond);
  bool survives(std::uint32_t world);
  void check_invariants() const;

  const Theory& theory_;
  const NormalForm& form_;
  std::ptrdiff_t reward_;
  Valuation base_;
  Lists<Literal> worlds_;  // The literals of each that are false in the base.
  std::vector<bool> alive_;
  std::vector<std::uint32_t> witnesses_;  // By diamond.

  // A bit for each of the last `window` worlds, to test a diamond against all of them at once.
  std::uint64_t recent_alive_ = 0;
  std::vector<std::uint64_t> recent_flips_;  // By atom.

  // The same for the first windows, as far as that takes no more memory than the diamonds do.
  std::vector<std::uint64_t> archived_alive_;
  std::vector<std::uint64_t> archived_flips_;
  std::ptrdiff_t credit_ = 0;  // How many windows it may search.
  Marks at_risk_;  // The complements of the literals on which the added boxes rest in the base.
  std::vector<Literal> scratch_;
};

}  // namespace s5
