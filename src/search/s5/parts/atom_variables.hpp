#pragma once

#include <cstdint>
#include <utility>
#include <vector>

#include "normal/normal_form.hpp"
#include "sat/sat_solver.hpp"

namespace s5 {

// A SAT solver's variables for the atoms in one world.
class AtomVariables {
 public:
  explicit AtomVariables(std::uint32_t seed) : seed_(seed) {}

  // Gives the new atoms their variables. CaDiCaL's first decisions follow the order of variables,
  // and not its own seed, so a seed other than 0 shuffles them.
  void update(const NormalForm& form, SatSolver& sat) {
    const std::size_t first = variables_.size();
    while (variables_.size() < form.atom_count()) {
      variables_.push_back(sat.new_variable());
      if (seed_ == 0) continue;
      const std::uint64_t random = mix(mix(0, seed_), variables_.size());
      std::swap(variables_.back(), variables_[first + random % (variables_.size() - first)]);
    }
  }

  // CaDiCaL tries false first, so negating a variable makes it try the atom's value in `world`.
  // Unlike a forced phase, that leaves its phase saving alone. No clause may have been added.
  void prefer(const Valuation& world) {
    for (std::uint32_t atom = 0; atom < variables_.size(); ++atom) {
      variables_[atom] = variables_[atom].negated_if(world(Literal(atom)));
    }
  }

  Lit lit(Literal l) const { return variables_[l.index()].negated_if(l.negated()); }

  // After a satisfiable call.
  Valuation read(const SatSolver& sat) const {
    Valuation valuation;
    valuation.resize(variables_.size());
    for (std::uint32_t atom = 0; atom < variables_.size(); ++atom) {
      valuation.make_true(Literal(atom, !sat.value(variables_[atom])));
    }
    return valuation;
  }

 private:
  std::uint32_t seed_;
  std::vector<Lit> variables_;
};

}  // namespace s5
