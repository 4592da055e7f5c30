#pragma once

#include <span>
#include <string>
#include <vector>

#include "lower/lowering.hpp"

namespace s5 {

inline std::string world_name(std::size_t world) { return "w" + std::to_string(world); }

// An explanation reasons about lowered formulas. This speaks of them as they were typed.
class Wording {
 public:
  Wording(const Formulas& source, Monitor& monitor)
      : source_(source), monitor_(monitor), lowering_(source, monitor) {}

  std::vector<Formula> lower(std::span<const Formula> formulas) {
    return lowering_.lower(formulas);
  }
  const Lowering& lowering() const { return lowering_; }
  const Formulas& formulas() const { return lowering_.formulas(); }
  // Then a formula that is false is said to fail, as its negation says more.
  bool is_intuitionistic() const { return source_.is_intuitionistic(); }

  // As a noun: "~p", or "the failure of p".
  std::string text(Formula lowered) const;
  // As a clause: "~p holds", or "p fails".
  std::string claim(Formula lowered) const;
  // In IPC, what a world is like in which an implication or an equivalence breaks.
  std::string counterexample(Formula body) const;
  std::string typed(Formula lowered) const;

  bool names_agents() const { return source_.names_agents(); }
  // "w0 sees w1", or "ann sees w1 from w0". What is seen may be empty.
  std::string sight(Agent agent, std::size_t viewer, const std::string& seen) const;
  // "the relation is serial", or "the relation of ann is serial".
  std::string property(Agent agent, std::string_view adjective) const;

 private:
  const Formulas& source_;
  Monitor& monitor_;
  Lowering lowering_;
};

}  // namespace s5
