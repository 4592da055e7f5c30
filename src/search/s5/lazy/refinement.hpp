#pragma once

#include <cstdint>
#include <vector>

#include "encode/closure.hpp"
#include "search/s5/lazy/witnesses.hpp"
#include "search/s5/parts/abstraction.hpp"

namespace s5 {

// What the abstraction is told about a diamond that has no witness: lemmas at first, and then its
// world.
class Refinement {
 public:
  Refinement(const NormalForm& form, Abstraction& abstraction, Monitor& monitor)
      : form_(form), abstraction_(abstraction), monitor_(monitor), closure_(form) {}

  void add_lemma(const Refutation& refutation);
  // The same for a diamond that was demanded. It gets its `reach` clauses once it has failed
  // enough.
  void learn(const Refutation& refutation);

  // Gives every diamond its world, unless that has more than `most` literals.
  void add_worlds(std::size_t most);

 private:
  struct History {
    std::uint32_t lemmas = 0;       // Since it last got a world.
    std::uint32_t known_boxes = 0;  // How many boxes there were when it got the last.
  };

  void try_world(std::uint32_t j, std::size_t most);
  void add_world(std::uint32_t j);

  const NormalForm& form_;
  Abstraction& abstraction_;
  Monitor& monitor_;
  Closure closure_;
  std::vector<History> histories_;
  std::vector<Lit> world_;  // By atom, in the world that is being added.
  Marks placed_;
};

}  // namespace s5
