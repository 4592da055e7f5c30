#pragma once

#include <algorithm>
#include <cstdint>
#include <iterator>
#include <span>
#include <utility>
#include <vector>

#include "base/lists.hpp"
#include "formula/formulas.hpp"

namespace s5 {

// A Kripke model: distinct worlds, of which the first is the actual one. Each is stored as its
// difference from a base valuation, so that many similar worlds over many atoms stay small. The
// base itself need not be one of the worlds.
class Model {
 public:
  Model() = default;
  // `base` is sorted, and lists the true atoms.
  explicit Model(std::vector<Atom> base) : base_(std::move(base)) {}

  // `flipped` is sorted. A world that is there already is not added again.
  void add_world(std::span<const Atom> flipped) { flipped_.add(flipped); }

  std::uint32_t size() const { return flipped_.size(); }
  std::span<const Atom> base() const { return base_; }
  std::span<const Atom> flipped(std::uint32_t world) const { return flipped_[world]; }

  // The base with these sorted atoms flipped. This turns differences into true atoms, and back.
  std::vector<Atom> flip(std::span<const Atom> atoms) const {
    std::vector<Atom> result;
    std::ranges::set_symmetric_difference(base_, atoms, std::back_inserter(result));
    return result;
  }

  std::vector<Atom> true_atoms(std::uint32_t world) const { return flip(flipped(world)); }

 private:
  std::vector<Atom> base_;
  UniqueLists<Atom> flipped_;
};

}  // namespace s5
