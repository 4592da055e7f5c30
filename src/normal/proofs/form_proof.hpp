#pragma once

#include <span>
#include <vector>

#include "normal/normal_form.hpp"
#include "normal/proofs/term_proof.hpp"

namespace s5 {

// Proves the clauses of the normal form in the actual world, and puts them in the proof's pool.
// A name means its term. Afterwards it tells a search what each atom, box and diamond means.
class FormProof {
 public:
  FormProof(const Formulas& formulas, const Numbering& numbering, const Terms& terms,
            const NormalForm& form, ProofWriter& out)
      : term_proof(formulas, numbering, terms, out), terms_(terms), form_(form), out_(out) {}

  // In any world, and in the actual one.
  Item item(Literal literal) const { return with_sign(atoms_[literal.index()].item, literal); }
  Item in_actual(Literal literal) const {
    return with_sign(atoms_[literal.index()].in_actual, literal);
  }
  bool is_rigid(std::uint32_t atom) const { return atoms_[atom].item == atoms_[atom].in_actual; }

  // Of a box or a diamond. A diamond is a negated box.
  Item item(S5Literal modal) const { return meaning(modal).item; }
  // The hints that lead from that box's body to the literals, and back.
  Items body(S5Literal modal) const {
    const std::span<const Item> hints = bodies_[meaning(modal).body];
    return {hints.data(), hints.size()};
  }

  // From the normaliser, in the order of its work.
  void add_atom(Term term);
  void require(Formula formula, Term term);
  void start(Term term, bool root);
  void split(Term term, std::span<const Term> parts);
  void expand_in_clause(Term disjunction) { clause_hints_.push_back(term_proof.item(disjunction)); }
  void expand_in_box(Term disjunction) { box_hints_.push_back(term_proof.item(disjunction)); }
  void add_modal(Term term, S5Literal modal);
  void use_modal(Term term);
  // `definition` is the box of a global name, if the clause has one.
  void add_clause(Term disjunction, std::span<const S5Literal> clause, const S5Literal* definition);

  TermProof term_proof;

 private:
  struct AtomMeaning {
    Item item;
    Item in_actual;
  };
  struct ModalMeaning {
    Item item;
    std::uint32_t body;
  };
  struct TermFacts {
    // Why the term that is being written implies this one.
    Item fact = 0;
    Hint step;
    Item modal = 0;  // That this box or diamond implies an equal one of the normal form.
  };

  static Item with_sign(Item item, Literal literal) { return literal.negated() ? -item : item; }
  const ModalMeaning& meaning(S5Literal s) const {
    return (s.is_box() ? boxes_ : diamonds_)[s.index()];
  }
  TermFacts& facts(Term term);
  void cite_reason(Term term);

  const Terms& terms_;
  const NormalForm& form_;
  ProofWriter& out_;
  std::vector<AtomMeaning> atoms_;
  std::vector<ModalMeaning> boxes_;
  std::vector<ModalMeaning> diamonds_;
  Lists<Item> bodies_;
  std::vector<TermFacts> facts_;
  Term task_;
  bool at_root_ = false;
  std::vector<Item> clause_hints_;
  std::vector<Item> box_hints_;
  std::vector<Item> clause_;
};

}  // namespace s5
