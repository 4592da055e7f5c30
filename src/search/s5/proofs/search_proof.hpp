#pragma once

#include <span>
#include <vector>

#include "normal/proofs/form_proof.hpp"
#include "sat/solver_proof.hpp"

namespace s5 {

// The modal steps of one search. Each puts in the pool a clause that the search gives a SAT solver.
class SearchProof {
 public:
  SearchProof(const NormalForm& form, const FormProof& meanings, ProofWriter& out)
      : meanings(meanings), out(out), form_(form) {}

  Item b(std::uint32_t i) const { return meanings.item(S5Literal::box(i)); }
  Item d(std::uint32_t j) const { return meanings.item(S5Literal::diamond(j)); }

  // A world in which the diamond holds, if it does anywhere.
  Item world_of(std::uint32_t j) { return out.define("world", {-d(j)}); }
  Item atom_in(std::uint32_t atom, Item world);

  // For the next step: that a box, or a false diamond, binds its world; and what a body says.
  void cite_in_force(S5Literal modal);
  void cite_body(S5Literal modal) { out.cite(meanings.body(modal)); }

  // The box implies its disjunction, in any world.
  void add_box(std::uint32_t i);

  // The paper's relations.
  void add_conflict(std::uint32_t i, std::uint32_t j);
  void add_larger_box(std::uint32_t i, std::uint32_t k);
  void add_larger_diamond(std::uint32_t j, std::uint32_t k);

  // No world has the diamond and the boxes. A repair has shown that, and met a conflict after each
  // list of decisions in `dead_ends`.
  void add_lemma(std::uint32_t j, std::span<const std::uint32_t> boxes,
                 const Lists<Literal>& dead_ends);
  // The same from a SAT solver that has these boxes.
  void add_lemma(std::uint32_t j, std::span<const std::uint32_t> boxes);

  const FormProof& meanings;
  ProofWriter& out;

 private:
  const NormalForm& form_;
  std::vector<bool> pooled_;  // By box: a repair's lemmas can use it.
  std::vector<Item> clause_;
};

}  // namespace s5
