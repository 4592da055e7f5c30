#pragma once

#include <cstdint>
#include <vector>

#include "encode/closure.hpp"
#include "search/lazy/witnesses.hpp"
#include "search/parts/skeleton.hpp"

namespace s5 {

// What the skeleton is told about a diamond that has no witness: lemmas at first, and then its
// world.
class Lessons {
 public:
  // `patience` is the most lemmas that a diamond gets before its world.
  Lessons(const NormalForm& form, Skeleton& skeleton, std::uint32_t patience, Monitor& monitor)
      : form_(form), skeleton_(skeleton), patience_(patience), monitor_(monitor), closure_(form) {}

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
  Skeleton& skeleton_;
  std::uint32_t patience_;
  Monitor& monitor_;
  Closure closure_;
  std::vector<History> histories_;
  std::vector<Lit> world_;  // By atom, in the world that is being added.
  Marks placed_;
};

}  // namespace s5
