#include "normal/proofs/term_proof.hpp"

#include <algorithm>

namespace s5 {

Item TermProof::item(Term term) {
  const auto known = [&](Term t) { return t.negated() ? -items_[t.index()] : items_[t.index()]; };
  while (items_.size() <= term.index()) {
    const Term next(static_cast<std::uint32_t>(items_.size()));
    const Shape shape = terms_.shape(next);
    if (shape == Shape::Atom) {
      items_.push_back(item(formulas_.formula_of(terms_.atom_of(next))));
    } else if (shape == Shape::Common) {
      items_.push_back(item(terms_.common_of(next).node));
    } else if (shape == Shape::Box && formulas_.has_relations()) {
      items_.push_back(define_box(terms_.agent_of(next), known(terms_.boxed(next))));
    } else if (shape == Shape::Box) {
      Item& box = slot(terms_.boxed(next)).boxed.box;
      if (box == 0) box = out_.define("box", {known(terms_.boxed(next))});
      items_.push_back(box);
    } else {
      scratch_.clear();
      for (const Term operand : shape == Shape::And ? terms_.conjuncts(next) : terms_.sides(next)) {
        scratch_.push_back(known(operand));
      }
      items_.push_back(out_.define(shape == Shape::And ? "and" : "iff", scratch_));
    }
  }
  return known(term);
}

// A proof names an agent by one of its modalities in the problem.
std::map<Agent, Item>& TermProof::modalities() {
  if (modalities_.empty()) {
    for (const std::uint32_t index : numbering_.nodes) {
      const Node& node = formulas_[Formula(index)];
      if (is_modal(node.kind)) modalities_.try_emplace(node.agent, item(Formula(index)));
    }
  }
  return modalities_;
}

Item TermProof::define_box(Agent agent, Item body) {
  return out_.define("box", {body, modalities().at(agent)});
}

TermProof::Slot& TermProof::slot(Term operand) {
  if (operand.code() >= slots_.size()) slots_.resize(2 * std::size_t{terms_.size()});
  return slots_[operand.code()];
}

TermProof::Boxed TermProof::boxed(Term operand) {
  const Item body = item(operand);
  Boxed& boxed = slot(operand).boxed;
  if (boxed.box == 0) boxed.box = out_.define("box", {body});
  return boxed;
}

void TermProof::cite_body(Term operand) {
  const auto [box, link] = boxed(operand);
  out_.cite({box, link});
}

// Terms flattens short conjunctions.
void TermProof::cite_conjunction(std::span<const Term> operands, bool negated, Term result) {
  bool is_operand = false;
  for (const Term one : operands) {
    const Term operand = one.negated_if(negated);
    is_operand |= operand == result;
    if (terms_.would_flatten(operand)) out_.cite({item(operand)});
    if (result != false_term || formulas_.has_relations()) continue;
    // Axiom T may be what makes it false.
    for (const Term part :
         terms_.would_flatten(operand) ? terms_.conjuncts(operand) : std::span(&operand, 1)) {
      if (terms_.is_box(part)) cite_body(terms_.boxed(part));
    }
  }
  if (!is_operand && terms_.is_conjunction(result)) out_.cite({item(result)});
}

void TermProof::junction(Formula node, std::span<const Formula> leaves,
                         std::span<const Term> operands, Term result) {
  out_.cite(Items(chain_.data() + chain_starts_.back(), chain_.size() - chain_starts_.back()));
  chain_.resize(chain_starts_.back());
  chain_starts_.pop_back();
  for (const Formula leaf : leaves) out_.cite({link(leaf)});
  cite_conjunction(operands, false, result);
  links_[node.index()] = out_.equate(item(node), item(result));
}

// Unit propagation needs the value of one side.
void TermProof::iff(Formula node, Term result) {
  const Formula left = formulas_[node].left;
  const std::array hints = {item(node), link(left), link(formulas_[node].right),
                            terms_.shape(result) == Shape::Iff ? item(result) : 0};
  std::array<Item, 2> cases = {};
  for (const int sign : {1, -1}) {
    out_.cite(hints);
    cases[sign > 0 ? 0 : 1] = out_.prove({}, {sign * item(node), -sign * item(result), item(left)});
  }
  out_.cite(cases);
  out_.cite(hints);
  links_[node.index()] = out_.equate(item(node), item(result));
}

// The first formula with this box serves as its name, which saves proving them equivalent.
void TermProof::offer_box(Formula box, Term operand) {
  Boxed& boxed = slot(operand).boxed;
  if (boxed.box == 0) boxed = {item(box), link(formulas_[box].left)};
}

void TermProof::modal(Formula box, Term operand, Term result) {
  const Item fact = equal(operand);
  const Boxed first = boxed(operand);
  links_[box.index()] = fact;
  if (first.box == item(box)) return;
  const Item own_link = link(formulas_[box].left);
  out_.cite({own_link, first.link, first.box});
  const Item there = out_.prove(Rule::k(item(box)), {-first.box});
  out_.cite({first.link, own_link, item(box)});
  const Item back = out_.prove(Rule::k(first.box), {-item(box)});
  out_.cite({there, back, fact});
  links_[box.index()] = out_.equate(item(box), item(result));
}

void TermProof::modal(Formula box, Item other, Item equal, Term result) {
  const auto imply = [&](Item from, Item to) {
    // A universal box passes itself, and gives its body by axiom T.
    out_.cite({formulas_[box].agent == everyone ? from : 0, link(formulas_[box].left)});
    return out_.prove(Rule::k(to), {-from});
  };
  const Item there = imply(other, item(box));
  const Item back = imply(item(box), other);
  out_.cite({there, back, equal});
  links_[box.index()] = out_.equate(item(box), item(result));
}

// Terms tells nothing of a rigid operand, which is its own box.
Item TermProof::equal(Term operand) {
  if (!terms_.is_rigid(operand) || slot(operand).equal != 0) return slot(operand).equal;
  const auto [box, link] = boxed(operand);
  out_.cite({link});
  out_.cite({out_.prove(Rule::k(box), {-item(operand)}), box, link});
  return slot(operand).equal = out_.equate(box, item(operand));
}

void TermProof::cite_iff_clause(Term iff, std::size_t which, Term clause) {
  const Term a = terms_.sides(iff)[0];
  const Term b = terms_.sides(iff)[1].negated_if(iff.negated());
  cite_conjunction(std::array{a, ~b}, which == 1, ~clause);
}

Item TermProof::clause_of_iff(Term iff, std::size_t which, Term clause) {
  out_.cite({item(iff)});
  cite_iff_clause(iff, which, clause);
  return out_.prove({}, {-item(iff), item(clause)});
}

void TermProof::distribute(const Distribution& step) {
  std::vector<Item> facts;
  for (std::size_t i = 0; i < step.parts.size(); ++i) {
    facts.push_back(imply_part(step, i));
    facts.push_back(equal(step.parts[i]));
  }
  const Item back = imply_box(step);
  const Item box = boxed(step.operand).box;
  out_.cite({back});
  out_.cite(facts);
  cite_conjunction(step.part_boxes, false, step.all);
  if (!step.outside.empty()) {
    cite_conjunction(step.outside, true, ~step.result);
    cite_conjunction({&step.all, 1}, true, step.result == true_term ? false_term : true_term);
  }
  const Item fact = out_.equate(box, item(step.result));
  slot(step.operand).equal = fact;
}

// The box of the operand gives the box of a part, unless something outside is true.
Item TermProof::imply_part(const Distribution& step, std::size_t i) {
  const Term whole = step.operand;
  const Term part = step.parts[i];
  const Item from_iff = terms_.shape(whole) == Shape::Iff ? clause_of_iff(whole, i, part) : 0;
  const Boxed target = boxed(part);
  const Item box = boxed(whole).box;
  cite_body(whole);
  out_.cite({target.link, from_iff});
  if (terms_.is_conjunction(whole))
    out_.cite_part({item(whole), static_cast<std::uint32_t>(i + 1)});
  if (step.outside.empty()) return out_.prove(Rule::k(target.box), {-box});
  // The result may be one of those outside, and the part one of the disjuncts.
  if (terms_.is_disjunction(step.result)) out_.cite({item(step.result)});
  if (terms_.is_disjunction(part)) out_.cite({item(part)});
  cite_conjunction(terms_.conjuncts(whole), false, ~whole);
  return out_.prove(Rule::k(target.box), {-box, item(step.result)});
}

// The result gives the box of the operand.
Item TermProof::imply_box(const Distribution& step) {
  const Term whole = step.operand;
  Item one_case = 0;
  const auto cite_iff = [&] {
    out_.cite({item(whole)});
    for (const std::size_t which : {0, 1}) cite_iff_clause(whole, which, step.parts[which]);
  };
  if (terms_.shape(whole) == Shape::Iff) {
    cite_iff();
    one_case = out_.prove({}, {item(whole), -item(step.parts[0]), -item(step.parts[1]),
                               item(terms_.sides(whole)[0])});
  }
  const Boxed target = boxed(whole);
  out_.cite({target.link});
  if (!step.outside.empty()) {
    cite_conjunction(terms_.conjuncts(whole), false, ~whole);
    if (terms_.is_disjunction(step.parts[0])) out_.cite({item(step.parts[0])});
  }
  cite_conjunction(step.part_boxes, false, step.all);
  for (const Term part : step.parts) {
    out_.cite({slot(part).equal});
    cite_body(part);
  }
  if (one_case != 0) {
    out_.cite({one_case});
    cite_iff();
  } else if (step.outside.empty()) {
    out_.cite({item(whole)});
  } else {
    cite_conjunction({&step.all, 1}, true, step.result == true_term ? false_term : true_term);
    cite_conjunction(step.outside, true, ~step.result);
  }
  return out_.prove(Rule::k(target.box), {-item(step.result)});
}

}  // namespace s5
