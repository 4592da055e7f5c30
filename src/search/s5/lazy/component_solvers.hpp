#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <vector>

#include "search/s5/parts/abstraction.hpp"
#include "search/s5/parts/theory.hpp"

namespace s5 {

// Decides a diamond against the theory where a repair gives up. Boxes that share no atoms, even
// through others, go to separate SAT solvers, each made when it is first needed.
class ComponentSolvers {
 public:
  ComponentSolvers(const Theory& theory, const Abstraction& abstraction, Monitor& monitor)
      : theory_(theory), form_(theory.form()), abstraction_(abstraction), monitor_(monitor) {}

  // The literals hold no atom with both signs.
  // Unless it is to go `to_the_end`, it gives up where that is hard and hangs on a choice of boxes.
  Verdict solve(std::span<const Literal> literals, bool to_the_end);

  // After a yes: a world, as far as the components of those literals go.
  const Valuation& witness() const { return witness_; }
  // After a no: boxes that rule the literals out, apart from those that always hold.
  std::span<const std::uint32_t> core() const { return core_; }

 private:
  struct Component {
    std::vector<std::uint32_t> atoms;
    std::vector<std::uint32_t> boxes;
    // The solver has the first so many atoms and boxes.
    std::size_t loaded_atoms = 0;
    std::size_t loaded_boxes = 0;
    std::vector<std::uint32_t> conditional;  // Those of its boxes that have a selector.
    std::unique_ptr<SolverProof> variables;  // If there is a proof.
    std::unique_ptr<SatSolver> sat;
  };

  void update();
  std::uint32_t merge(std::uint32_t a, std::uint32_t b);
  void load(Component& component);
  Verdict solve_in(Component& component, std::span<const Literal> literals, bool to_the_end);
  Lit lit(Literal l) const { return variables_[l.index()].negated_if(l.negated()); }

  const Theory& theory_;
  const NormalForm& form_;
  const Abstraction& abstraction_;
  Monitor& monitor_;
  std::vector<Component> components_;
  std::vector<std::uint32_t> component_of_;  // By atom; `none` if it is in no box.
  std::vector<Lit> variables_;               // By atom, in the solver of its component.
  std::vector<Lit> selectors_;               // By box, likewise.
  Valuation witness_;
  std::vector<std::uint32_t> core_;
  std::vector<Lit> lits_;
};

}  // namespace s5
