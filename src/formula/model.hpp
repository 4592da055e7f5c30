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

// In `from`, the agent sees `to`.
struct Edge {
  Agent agent;
  std::uint32_t from;
  std::uint32_t to;

  auto operator<=>(const Edge&) const = default;
};

// Of edges that are sorted by this member, those in which it has the value.
template <class Value>
std::span<const Edge> edges_with(std::span<const Edge> edges, Value Edge::*member, Value value) {
  return {std::ranges::lower_bound(edges, value, {}, member),
          std::ranges::upper_bound(edges, value, {}, member)};
}

// A Kripke model, whose first world is the actual one. Each world is stored as its difference from
// a base valuation, so that many similar worlds over many atoms stay small. The base itself need
// not be one of the worlds.
class Model {
 public:
  Model() = default;
  // `base` is sorted, and lists the true atoms.
  explicit Model(std::vector<Atom> base) : base_(std::move(base)) {}

  // `flipped` is sorted. Without relations, a world that is there already is not added again.
  void add_world(std::span<const Atom> flipped) {
    const std::uint32_t valuation = flipped_.add(flipped);
    if (has_relations_ || valuation == size()) valuations_.push_back(valuation);
  }

  // Until this is called, which is before the first world, every world sees every world. From then
  // on, an agent's relation is the least that has its edges and is reflexive, symmetric, transitive
  // and Euclidean as far as its logic demands.
  void relate(std::vector<Edge> edges) {
    has_relations_ = true;
    edges_ = std::move(edges);
    sort_unique(edges_);
  }
  bool has_relations() const { return has_relations_; }
  std::span<const Edge> edges() const { return edges_; }

  std::uint32_t size() const { return static_cast<std::uint32_t>(valuations_.size()); }
  std::span<const Atom> base() const { return base_; }
  std::span<const Atom> flipped(std::uint32_t world) const { return flipped_[valuations_[world]]; }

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
  std::vector<std::uint32_t> valuations_;  // By world.
  bool has_relations_ = false;
  std::vector<Edge> edges_;
};

}  // namespace s5
