#pragma once

#include <optional>

#include "explain/pairwise/pairs.hpp"
#include "search/engine.hpp"

namespace s5 {

// What the rules of a problem allow. A product is a world, and a test suite is a model that has
// each allowed pair in some world.
struct ProductLine {
  // The engine has just found a model, in S5 with one agent. `known` is that or another one.
  // Throws an Error if the problem leaves a choice of what holds in all worlds.
  ProductLine(const Engine& engine, const Model& known, Monitor& monitor);

  Literal literal(Choice choice) const { return Literal(atoms[choice.index()], choice.negated()); }
  // The features for which this is the only allowed choice.
  std::vector<Atom> fixed(bool is_chosen) const;
  bool needs_several_products() const {
    return features.size() > 1 && fixed(true).size() + fixed(false).size() < features.size();
  }
  // Throws InternalError unless the model has just the allowed pairs.
  void certify(const Model& model, Monitor& monitor) const;

  std::vector<Atom> features;
  NormalForm form;                   // The engine's, with an atom for every feature.
  std::vector<std::uint32_t> atoms;  // By feature, in `form`.
  std::vector<std::uint32_t> rules;  // The boxes that all products obey.
  Pairs allowed;
  Lists<Literal> lemmas;  // Short clauses that follow from the rules, but not by unit propagation.
  Model sample;           // A first suite: the known model, with more worlds.
};

}  // namespace s5
