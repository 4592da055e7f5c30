#include "search/s5/proofs/search_proof.hpp"

namespace s5 {

Item SearchProof::atom_in(std::uint32_t atom, Item world) {
  const Item item = meanings.item(Literal(atom));
  return meanings.is_rigid(atom) ? item : out.define("at", {item, world});
}

void SearchProof::cite_in_force(S5Literal modal) {
  out.cite({meanings.item(modal)});
  cite_body(modal);
}

void SearchProof::add_box(std::uint32_t i) {
  clause_.assign(1, -b(i));
  for (const Literal literal : form_.boxes[i]) clause_.push_back(meanings.item(literal));
  cite_in_force(S5Literal::box(i));
  out.add({}, clause_);
}

void SearchProof::add_conflict(std::uint32_t i, std::uint32_t j) {
  cite_body(S5Literal::diamond(j));
  cite_in_force(S5Literal::box(i));
  out.add(Rule::k(-d(j)), {-b(i)});
}

void SearchProof::add_larger_box(std::uint32_t i, std::uint32_t k) {
  cite_body(S5Literal::box(k));
  cite_in_force(S5Literal::box(i));
  out.add(Rule::k(b(k)), {-b(i)});
}

void SearchProof::add_larger_diamond(std::uint32_t j, std::uint32_t k) {
  cite_body(S5Literal::diamond(k));
  cite_in_force(S5Literal::diamond(j));
  out.add(Rule::k(-d(k)), {d(j)});
}

void SearchProof::add_lemma(std::uint32_t j, std::span<const std::uint32_t> boxes,
                            const Lists<Literal>& dead_ends) {
  pooled_.resize(form_.boxes.size());
  for (const std::uint32_t i : boxes) {
    if (!pooled_[i]) add_box(i);
    pooled_[i] = true;
  }
  const auto ruling_out = [&](std::span<const Literal> decisions) -> Items {
    clause_.clear();
    for (const std::uint32_t i : boxes) clause_.push_back(-b(i));
    for (const Literal literal : form_.diamonds[j]) clause_.push_back(-meanings.item(literal));
    for (const Literal literal : decisions) clause_.push_back(-meanings.item(literal));
    return clause_;
  };
  for (std::uint32_t end = 0; end < dead_ends.size(); ++end)
    out.add({}, ruling_out(dead_ends[end]));
  add_lemma(j, boxes);
  for (std::uint32_t end = 0; end < dead_ends.size(); ++end) out.remove(ruling_out(dead_ends[end]));
}

void SearchProof::add_lemma(std::uint32_t j, std::span<const std::uint32_t> boxes) {
  clause_.clear();
  for (const std::uint32_t i : boxes) clause_.push_back(-b(i));
  cite_body(S5Literal::diamond(j));
  out.add(Rule::k(-d(j)), clause_);
}

}  // namespace s5
