#pragma once

#include <optional>
#include <span>
#include <vector>

#include "formula/formulas.hpp"
#include "s5sat/s5sat.hpp"
#include "support/brute_force.hpp"

namespace s5::test {

// Formulas that brute force can read, and their copies in a public solver.
class Mirror {
 public:
  explicit Mirror(s5sat::Solver& solver) : solver_(solver) {}

  // Builds the formula with the public operators.
  s5sat::Formula operator()(Formula formula) {
    while (copies_.size() < formulas.size()) {
      copies_.push_back(build(formulas[Formula(static_cast<std::uint32_t>(copies_.size()))]));
    }
    return copy(formula);
  }

  // Do the roots hold in the solver's model, by the tests' own evaluator?
  bool model_satisfies(std::span<const Formula> roots) const {
    Model model;
    for (const s5sat::World& world : solver_.model()) {
      std::vector<Atom> atoms;
      for (const std::string& name : world) {
        if (const Atom atom = formulas.find_atom(name); atom != none) atoms.push_back(atom);
      }
      std::ranges::sort(atoms);
      model.add_world(atoms);
    }
    return satisfies(model, formulas, roots);
  }

  Formulas formulas;

 private:
  s5sat::Formula copy(Formula f) const {
    return f.negated() ? ~copies_[f.index()] : copies_[f.index()];
  }

  s5sat::Formula build(const Node& node) {
    switch (node.kind) {
      case Kind::Atom: return solver_.atom(formulas.name(node.atom()));
      case Kind::And: return copy(node.left) & copy(node.right);
      case Kind::Or: return copy(node.left) | copy(node.right);
      case Kind::Implies: return implies(copy(node.left), copy(node.right));
      case Kind::Iff: return iff(copy(node.left), copy(node.right));
      case Kind::Box: return box(copy(node.left));
      case Kind::Diamond: return diamond(copy(node.left));
      default: break;
    }
    return solver_.constant(true);
  }

  s5sat::Solver& solver_;
  std::vector<s5sat::Formula> copies_;
};

}  // namespace s5::test
