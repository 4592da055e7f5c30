#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "formula/model.hpp"
#include "search/s5/parts/abstraction.hpp"

namespace s5 {

// Looks for models with at most so many worlds, in one incremental SAT solver.
//
// Any diamond may be placed in any world, and the actual world must equal one of them. That makes
// all worlds interchangeable, and the symmetry is broken in full: the diamonds of a clique get the
// first worlds, and the rest are numbered by the first open diamond that is placed in them.
class BoundedSearch {
 public:
  // `needs` are conjunctions that stand for the required diamonds, and start with a clique.
  BoundedSearch(const NormalForm& form, Lists<Literal> needs, std::size_t clique,
                SatOptions options, Monitor& monitor);

  // Would the CNF for this many worlds be within the limits?
  bool can_hold(std::uint32_t worlds) const;
  // `worlds` is at least 1, and at least the size of the clique.
  Verdict solve(std::uint32_t worlds, int conflict_limit);
  // After a satisfiable call.
  Model model() const;

 private:
  struct Open {
    std::uint32_t need;   // `none` for the actual world.
    Lit unplaced;         // True if it needs a world beyond those added so far.
    Lit earlier_in_last;  // Some diamond before it uses the world that was added last.
  };

  struct World {
    Lit first_atom;
    Lit is_last;  // Assumed, it keeps all diamonds out of later worlds.
    std::vector<Lit> placements;
  };

  void add_world();
  void place(std::uint32_t need, Lit condition, const World& world);
  Lit in_world(Literal literal, const World& world) const {
    return Lit(world.first_atom.index() + places_[literal.index()], literal.negated());
  }

  const NormalForm& form_;
  Monitor& monitor_;
  Abstraction abstraction_;
  Lists<Literal> needs_;  // With the diamonds that are not required.
  std::size_t clique_;
  std::vector<Open> open_;  // The needs outside the clique, and then the actual world.
  std::vector<std::uint32_t> modal_atoms_;  // Those in a box or diamond. The others never vary.
  std::vector<std::uint32_t> places_;       // By atom, in `modal_atoms_`.
  std::vector<World> worlds_;
  std::uint32_t bound_ = 0;
};

}  // namespace s5
