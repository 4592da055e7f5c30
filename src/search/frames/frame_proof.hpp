#pragma once

#include <span>
#include <utility>
#include <vector>

#include "formula/numbering.hpp"
#include "normal/proofs/relational_proof.hpp"

namespace s5 {

// The proof of a search whose variables are terms.
class FrameProof {
  Numbering numbering_;

 public:
  FrameProof(const Formulas& formulas, const Terms& terms, std::span<const Formula> required,
             Writer& text)
      : numbering_(formulas, required),
        out(text, numbering_.nodes.size(), 2),
        rewriting(formulas, numbering_, terms, out),
        boxes(terms, rewriting, out) {}

  Item item(Term term) { return rewriting.item(term); }

  // The next step may use what the term's connective says.
  void cite(Term term) { out.cite({item(term)}); }

  void add(std::span<const Term> clause, Rule rule = {}) { out.add(rule, items_of(clause)); }
  void remove(std::span<const Term> clause) { out.remove(items_of(clause)); }

  // A fact for later steps to cite.
  Item prove(std::span<const Term> clause, Rule rule) { return out.prove(rule, items_of(clause)); }

  // For []f: the formula []~[]f, and the fact that it holds where f does not.
  std::pair<Item, Item> axiom_b(Agent agent, Term box) {
    const Item back = rewriting.define_box(agent, -item(box));
    return {back, out.define("symmetric", {back})};
  }

  // The next step, which is about the actual world, may use that the formula is required.
  void cite_given(Formula required) {
    out.cite({out.define("given", {rewriting.item(required)}), rewriting.link(required)});
  }

  ProofWriter out;
  TermProof rewriting;
  RelationalProof boxes;

 private:
  Items items_of(std::span<const Term> clause) {
    items_.clear();
    for (const Term term : clause) items_.push_back(item(term));
    return items_;
  }

  std::vector<Item> items_;
};

}  // namespace s5
