#pragma once

#include <optional>
#include <queue>
#include <span>
#include <vector>

#include "search/frames/world_solver.hpp"

namespace s5 {

// Tells a world solver what the connectives mean, and axiom T where it holds. It rewrites nothing.
class Definitions {
 public:
  Definitions(const Formulas& formulas, WorldSolver& solver, Monitor& monitor,
              std::optional<FrameProof>& proof)
      : formulas_(formulas), solver_(solver), monitor_(monitor), proof_(proof) {}

  // Takes up the formula with the sign that it has, and its parts.
  void define(Formula root);

  // The same for a formula [*]f that is required. f is then relevant in every world. It takes
  // effect with the next call of `define`.
  void require_everywhere(Formula box);

  // Hands out, once each and parts first, the small formulas that might be false in all worlds.
  std::optional<Formula> take_small();

 private:
  void grow();
  std::uint32_t weigh(Formula formula) const;
  void define_one(Formula formula);
  std::vector<Formula> conjuncts_of(Formula conjunction, std::vector<Formula>& inner) const;
  void add_definition(Formula formula, std::vector<Formula> supports);
  void prove(Formula cited, std::initializer_list<Formula> clause);

  const Formulas& formulas_;
  WorldSolver& solver_;
  Monitor& monitor_;
  std::optional<FrameProof>& proof_;
  std::vector<std::uint32_t> uses_;     // By node: how many others it is an operand of.
  std::vector<std::uint32_t> weights_;  // By literal: a guess at what it costs to justify it.
  std::vector<bool> defined_;           // By literal, as is the next.
  std::vector<bool> global_;
  std::vector<Formula> waiting_;
  std::priority_queue<Formula, std::vector<Formula>, std::greater<>> small_;
};

}  // namespace s5
