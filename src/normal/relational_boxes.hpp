#pragma once

#include <vector>

#include "normal/modal_rules.hpp"
#include "normal/proofs/relational_proof.hpp"
#include "normal/terms.hpp"

namespace s5 {

// Rewrites the boxes of a problem with relations, as far as each agent's logic allows.
//
// A term *passes* if it holds in all that the agent sees from a world where it holds. With axiom 4
// the agent's boxes do, with axiom 5 the diamonds and any box of one of its modalities, and then so
// do their conjunctions and disjunctions. A term is *settled* if its negation passes too.
//
//   []P = P                  with T, if P passes; with D, if P is settled
//   [](x | S) = []x | S      if S is settled
//   [](x & y) = []x & []y    if that lets one of these rules apply to y
//   []<>[]<>x = []<>x        with 4
//   []x & []y = [](x & y)    without 4 and 5, if x and y have boxes too
//
// With axiom 5, a compound term leaves its box only if it is deeply nested. Outside, a viewer would
// choose among its parts, and the search would refute those choices one at a time.
class RelationalBoxes {
 public:
  RelationalBoxes(const Formulas& formulas, Terms& terms, Monitor& monitor)
      : formulas_(formulas), terms_(terms), monitor_(monitor) {}

  // From now on, it is told how each box is rewritten.
  void report_to(RelationalProof& proof) { proof_ = &proof; }

  RewrittenBox box(Agent agent, Term body);
  Term common(Formula node, Term body, Term way);
  // Merges the boxes among its conjuncts, and then those among the conjuncts of their bodies.
  Equivalent merge(Term conjunction);

 private:
  struct Passing {
    Agent agent = 0;
    std::array<bool, 2> by_sign = {};
    std::uint8_t depth = 0;  // Of its modalities, as far as that fits.
  };

  ModalRules rules_of(Agent agent) const { return ModalRules::of(formulas_, agent); }
  Passing passing_of(Term term) const;
  bool passes(Term term, Agent agent);
  bool is_settled(Term term, Agent agent) { return passes(term, agent) && passes(~term, agent); }
  bool leaves_box(Term disjunct, Agent agent);
  bool leaves_whole(Term body, Agent agent);
  bool is_own_box(Term term, Agent agent);
  bool can_split(Term term, Agent agent);
  bool alternates(Term body, Agent agent) const;

  bool is_nested_box(Term term) const;
  std::vector<Term> boxes_to_merge(Term conjunction);

  RewrittenBox box_of_conjunction(Agent agent, Term body);
  RewrittenBox box_of_disjunction(Agent agent, Term body);
  RewrittenBox box_of_whole(Agent agent, Term body);

  const Formulas& formulas_;
  Terms& terms_;
  Monitor& monitor_;
  RelationalProof* proof_ = nullptr;
  std::vector<Passing> passing_;  // By term.
  std::size_t merged_ = 0;
};

}  // namespace s5
