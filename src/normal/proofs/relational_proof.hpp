#pragma once

#include <span>

#include "normal/proofs/term_proof.hpp"

namespace s5 {

// An agent's box of a body, and the term that it became.
struct RewrittenBox {
  Agent agent;
  Term body;
  Term term;
  // In a proof: the box, and the fact that it is equivalent to the term, unless it is the term.
  Item box = 0;
  Item equal = 0;
};

// What a term became. In a proof: the fact that the two are equivalent, unless they are the same.
struct Equivalent {
  Term term;
  Item fact = 0;
};

// Some boxes of a conjunction, and the conjunction of their bodies.
struct BoxMerge {
  Term whole;
  std::vector<Term> boxes;
  Term bodies;
};

// The facts that tie the terms of common knowledge to the formulas that its node unfolds to.
struct CommonFacts {
  std::array<Item, 2> links;  // Of its operands.
  ProofWriter::Unfolding unfolding;
  Item same_body = 0;
  std::vector<Item> same_boxes = {};
  Item same_whole = 0;  // It is the conjunction of its boxes.
};

// Proves the rules of RelationalBoxes. Each of these calls fills in the items of its first
// argument.
class RelationalProof {
 public:
  RelationalProof(const Terms& terms, TermProof& items, ProofWriter& out)
      : terms_(terms), items_(items), out_(out) {}

  void unchanged(RewrittenBox& result) { result.box = item(result.term); }
  void own_box(RewrittenBox& result, bool is_reflexive);
  void alternation(RewrittenBox& result);
  // The last part is the box of the `rest` of the conjuncts.
  void conjunction(RewrittenBox& result, std::span<const RewrittenBox> parts,
                   std::span<const Term> rest);
  // `inner` is the box of the `rest` of the disjuncts.
  void disjunction(RewrittenBox& result, std::span<const Term> settled, const RewrittenBox& inner,
                   std::span<const Term> rest);

  // The fact that the whole is `result`, the conjunction of the operands. The fact `inner` makes
  // the bodies equivalent to that of `merged`.
  Item merge(const BoxMerge& step, Item inner, const RewrittenBox& merged,
             std::span<const Term> operands, Term result);

  void common(const CommonKnowledge& common, const Node& node);
  const CommonFacts& facts_of(Term common) const { return commons_.at(common.index()); }

 private:
  Item item(Term term) { return items_.item(term); }
  void define(RewrittenBox& result) { result.box = items_.define_box(result.agent, result.body); }
  void cite_conjunct(Term conjunction, Term conjunct);

  const Terms& terms_;
  TermProof& items_;
  ProofWriter& out_;
  std::map<std::uint32_t, CommonFacts> commons_;
};

}  // namespace s5
