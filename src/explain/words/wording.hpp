#pragma once

#include <span>
#include <string>
#include <vector>

#include "lower/lowering.hpp"

namespace s5 {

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

 private:
  std::string typed(Formula lowered) const;

  const Formulas& source_;
  Monitor& monitor_;
  Lowering lowering_;
};

}  // namespace s5
