#pragma once

#include <unordered_map>
#include <vector>

#include "formula/formulas.hpp"
#include "sat/sat_solver.hpp"

namespace s5 {

// Propositional logic over formulas, to which a box or a diamond is just another atom.
class OpaqueSolver {
 public:
  OpaqueSolver(const Formulas& formulas, Monitor& monitor)
      : formulas_(formulas), sat_({SatOptions::Style::Queries}, monitor) {}

  // The positions of formulas that contradict each other. Empty if there are none, or if that is
  // not found within so many conflicts.
  std::vector<std::size_t> contradiction(std::span<const Formula> formulas, int conflicts);

 private:
  Lit encode(Formula root);
  Lit lit(Formula f) const { return lits_.at(f.index()).negated_if(f.negated()); }

  const Formulas& formulas_;
  SatSolver sat_;
  std::unordered_map<std::uint32_t, Lit> lits_ = {{verum.index(), true_lit}};
};

}  // namespace s5
