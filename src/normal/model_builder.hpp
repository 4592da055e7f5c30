#pragma once

#include <span>
#include <utility>
#include <vector>

#include "formula/model.hpp"
#include "normal/normal_form.hpp"

namespace s5 {

// Turns worlds over the atoms of a normal form into a model over the atoms of the input.
class ModelBuilder {
 public:
  ModelBuilder(const NormalForm& form, const Valuation& base, const Valuation& actual)
      : form_(form), base_(base) {
    for (std::uint32_t atom = 0; atom < form.atom_count(); ++atom) {
      const Atom origin = form.atoms[atom].origin;
      if (base(Literal(atom)) && origin != none) atoms_.push_back(origin);
    }
    sort_unique(atoms_);
    model_ = Model(atoms_);
    add_world(actual.changes_from(base));
  }

  // The world is the base with these literals made true.
  void add_world(std::span<const Literal> literals) {
    atoms_.clear();
    for (const Literal literal : literals) {
      const Atom origin = form_.atoms[literal.index()].origin;
      if (origin != none && !base_(literal)) atoms_.push_back(origin);
    }
    sort_unique(atoms_);
    model_.add_world(atoms_);
  }

  Model finish() { return std::move(model_); }

 private:
  const NormalForm& form_;
  const Valuation& base_;
  Model model_;
  std::vector<Atom> atoms_;
};

}  // namespace s5
