#pragma once

#include <optional>
#include <span>
#include <vector>

#include "base/monitor.hpp"
#include "lower/lowering.hpp"

namespace s5 {

// One step of an argument: a formula that holds in a world, or a contradiction there.
struct Step {
  enum class Kind : std::uint8_t {
    Given,
    Part,     // A conjunct, what a box says of this world, or what common knowledge means.
    Witness,  // A diamond's body, in a new world.
    Follows,  // The one disjunct that is left.
    Supposed,
    Refuted,    // The opposite of what was supposed; from that, and its contradiction.
    Clash,      // From a formula and its negation.
    Falsified,  // From a formula, and what makes it false.
    Summary,    // A contradiction by propositional logic.
  };

  Kind kind;
  Formula formula;
  std::uint32_t world;
  std::vector<std::uint32_t> from = {};  // Earlier steps; for Given, the position of the formula.
  std::uint32_t viewer = 0;              // For a Witness: the world that sees it.
  std::size_t depth = 0;                 // How many suppositions it rests on.
};

// A refutation of the formulas as they were written, in steps that a person can follow. The last
// step is the contradiction, and some are not needed for it. Nothing, if it would be very long.
// The formulas are lowered ones.
std::optional<std::vector<Step>> derive_contradiction(const Lowering& lowering,
                                                      std::span<const Formula> given,
                                                      Monitor& monitor);

}  // namespace s5
