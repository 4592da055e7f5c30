#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "formula/model.hpp"
#include "normal/normal_form.hpp"
#include "sat/sat_solver.hpp"
#include "search/s5/parts/atom_variables.hpp"
#include "search/search.hpp"

namespace s5 {

// Looks for a model with a single world. There the modalities mean nothing, so this is plain SAT.
class OneWorld {
 public:
  OneWorld(const NormalForm& form, SatOptions options, Monitor& monitor)
      : form_(form),
        monitor_(monitor),
        sat_(without_counting(options), monitor),
        atoms_(options.seed) {}

  // Takes up what is new in the normal form first.
  Verdict solve(std::span<const Literal> assumptions, int conflict_limit);
  // After a satisfiable call.
  Model model() const;
  Support support() const;

 private:
  // Its guesses would undo the search for a model, and the abstraction finds the same arguments.
  static SatOptions without_counting(SatOptions options) {
    options.counts = false;
    return options;
  }

  void update();
  Lit lit(Literal l) const { return atoms_.lit(l); }

  const NormalForm& form_;
  Monitor& monitor_;
  SatSolver sat_;
  AtomVariables atoms_;
  std::vector<Lit> boxes_;  // `false_lit` for a box without a variable.
  std::vector<Lit> diamonds_;
  std::uint32_t added_clauses_ = 0;
};

}  // namespace s5
