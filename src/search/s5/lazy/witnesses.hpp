#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "search/s5/lazy/component_solvers.hpp"
#include "search/s5/lazy/demands.hpp"
#include "search/s5/lazy/world_pool.hpp"
#include "search/s5/parts/repair.hpp"

namespace s5 {

// A diamond that no world can satisfy along with these boxes.
struct Refutation {
  std::uint32_t diamond;
  std::vector<std::uint32_t> boxes;
  // Not proved, but so hard that lemmas on one choice of boxes after another would take too long.
  bool is_suspicion = false;
};

// Finds worlds for the diamonds that are demanded, by the cheapest means that works: a world that
// is known, then a repair, then a SAT solver.
class Witnesses {
 public:
  Witnesses(const NormalForm& form, const Abstraction& abstraction, Monitor& monitor)
      : form_(form),
        repair_conflicts_(monitor.tuning["repair_conflicts"]),
        monitor_(monitor),
        abstraction_(abstraction),
        proof_(abstraction.proof()),
        theory_(form),
        pool_(theory_, monitor.tuning),
        repair_(theory_, pool_.base(), monitor),
        mender_(theory_, broken_world_, monitor),
        solvers_(theory_, abstraction, monitor) {
    if (proof_ != nullptr) repair_.keep_dead_ends();
  }

  // Returns nothing if every demanded diamond has a witness now, and else at least one refutation.
  const std::vector<Refutation>& find(const Demands& demands);

  // After `find` has returned a refutation: those of the diamonds that were not demanded, as far as
  // a repair finds them under the same boxes.
  const std::vector<Refutation>& probe_others(const Demands& demands);

  // Tries each diamond as if all boxes were in force that still may be, for about so many steps.
  // That finds at once the lemmas of a chain in which each box comes into force through the last.
  const std::vector<Refutation>& probe_ahead(std::size_t steps);

  // After `find` has returned nothing.
  Model model(const Demands& demands) const {
    return pool_.model(demands.actual(), demands.diamonds());
  }

 private:
  void revise_pool(const Demands& demands);
  template <class Attempt>
  void serve_open(Attempt attempt);
  void fill_world(std::uint32_t first);
  void refute_by(const Repair& repair, std::uint32_t j);
  void refute_by_solver(std::uint32_t j);

  const NormalForm& form_;
  std::uint32_t repair_conflicts_;
  Monitor& monitor_;
  const Abstraction& abstraction_;
  SearchProof* proof_;
  Theory theory_;
  WorldPool pool_;
  Repair repair_;
  Valuation broken_world_;
  Repair mender_;
  ComponentSolvers solvers_;
  std::vector<std::uint32_t> open_;  // A stack of the diamonds that still wait.
  std::vector<std::uint32_t> hard_;
  std::vector<std::uint32_t> served_;
  std::vector<std::uint32_t> misfits_;
  std::vector<Refutation> refutations_;
  std::vector<bool> suspected_;  // By diamond.
  std::uint32_t next_ahead_ = 0;
};

}  // namespace s5
