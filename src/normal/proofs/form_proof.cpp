#include "normal/proofs/form_proof.hpp"

namespace s5 {

FormProof::TermFacts& FormProof::facts(Term term) {
  if (term.code() >= facts_.size()) facts_.resize(2 * std::size_t{terms_.size()});
  return facts_[term.code()];
}

void FormProof::cite_reason(Term term) {
  out_.cite({facts(term).fact});
  out_.cite_part(facts(term).step);
}

void FormProof::add_atom(Term term) {
  const Item item = term_proof.item(term);
  atoms_.push_back({item, terms_.is_rigid(term) ? item : out_.define("at", {item, actual_world})});
}

void FormProof::require(Formula formula, Term term) {
  facts(term).fact = out_.define("given", {term_proof.item(formula)});
  facts(term).step = {term_proof.link(formula)};
}

void FormProof::start(Term term, bool root) {
  task_ = term;
  at_root_ = root;
  if (root) return;
  facts(term).fact = 0;
  facts(term).step = {};
}

void FormProof::split(Term term, std::span<const Term> parts) {
  const Item whole = term_proof.item(term);
  Item fact = 0;
  if (at_root_ || term != task_) {
    cite_reason(term);
    fact = at_root_ ? out_.prove(Rule::in(actual_world), {whole})
                    : out_.prove({}, {-term_proof.item(task_), whole});
  }
  for (std::uint32_t i = 0; i < parts.size(); ++i) {
    const Hint step = terms_.is_conjunction(term)
                          ? Hint{whole, i + 1}
                          : Hint{term_proof.clause_of_iff(term, i, parts[i])};
    facts(parts[i]).fact = fact;
    facts(parts[i]).step = step;
  }
}

void FormProof::add_modal(Term term, S5Literal modal) {
  const auto [box, link] = term_proof.boxed(terms_.boxed(term));
  box_hints_.insert(box_hints_.begin(), link);
  std::vector<ModalMeaning>& meanings = modal.is_box() ? boxes_ : diamonds_;
  if (modal.index() == meanings.size()) {
    meanings.push_back({term.negated() ? -box : box, bodies_.add(box_hints_)});
  } else {
    // Two terms have come to the same literals.
    const Item first = term.negated() ? -item(modal) : item(modal);
    out_.cite({first, box});
    out_.cite(body(modal));
    out_.cite(box_hints_);
    facts(term).modal =
        term.negated() ? out_.prove(Rule::k(box), {-first}) : out_.prove(Rule::k(first), {-box});
  }
  box_hints_.clear();
}

void FormProof::use_modal(Term term) { clause_hints_.push_back(facts(term).modal); }

void FormProof::add_clause(Term disjunction, std::span<const S5Literal> clause,
                           const S5Literal* definition) {
  if (definition != nullptr && definition->index() == boxes_.size()) {
    clause_.clear();
    for (const Literal literal : form_.boxes[definition->index()])
      clause_.push_back(-item(literal));
    const Item none_of_them = out_.define("and", clause_);
    boxes_.push_back({out_.define("box", {-none_of_them}), bodies_.add({&none_of_them, 1})});
  }
  clause_.clear();
  for (const S5Literal s : clause) {
    if (definition == nullptr || s != *definition)
      clause_.push_back(s.is_propositional() ? in_actual(s.literal()) : item(s));
  }
  if (definition != nullptr) out_.cite(body(*definition));
  cite_reason(disjunction);
  out_.cite(clause_hints_);
  clause_hints_.clear();
  out_.add(definition != nullptr ? Rule::k(item(*definition)) : Rule::in(actual_world), clause_);
}

}  // namespace s5
