#pragma once

#include <optional>
#include <unordered_map>

#include "search/frames/frame_proof.hpp"

namespace s5 {

// "Everyone knows that everyone knows that ... f", for reflexive agents, is a *tower* of *floors*
// on the base f. By axiom T a floor implies all below it, so a chain of n worlds that each had
// those would be quadratic. A world with a floor needs only the base, and those of the floor's
// boxes that it lacks one floor up: by induction on the height, the lower floors are then true in
// it as well.
class Towers {
 public:
  struct Floor {
    Term base;
    Term above = false_term;
  };

  Towers(const Formulas& formulas, const Terms& terms, std::optional<FrameProof>& proof)
      : formulas_(formulas), terms_(terms), proof_(proof) {}

  // To be called with each new term. In a proof, the pool gets that a floor implies its base.
  void add(Term term);

  // Null unless the term is one of at least two floors.
  const Floor* find(Term term) const {
    const auto found = floors_.empty() ? floors_.end() : floors_.find(term.code());
    return found != floors_.end() ? &found->second : nullptr;
  }

 private:
  Term below(Term floor) const { return terms_.body_of(terms_.conjuncts(floor)[0]); }
  std::vector<Agent> agents_of(Term floor) const;
  void add_floor(Term floor, Term base);

  const Formulas& formulas_;
  const Terms& terms_;
  std::optional<FrameProof>& proof_;
  std::unordered_map<std::uint32_t, Floor> floors_;
};

}  // namespace s5
