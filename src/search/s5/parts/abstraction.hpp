#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "encode/entailments.hpp"
#include "normal/normal_form.hpp"
#include "sat/sat_solver.hpp"
#include "search/s5/parts/atom_variables.hpp"
#include "search/s5/proofs/search_proof.hpp"

namespace s5 {

// A SAT solver that holds what all encodings share: the S5-clauses, a variable for each box and
// diamond, and the boxes in the actual world. Its owner adds the other worlds as it sees fit.
class Abstraction {
 public:
  Abstraction(const NormalForm& form, Entailments entailments, SatOptions options, Monitor& monitor,
              SearchProof* proof = nullptr)
      : form_(form),
        entailments_(entailments),
        monitor_(monitor),
        proof_(proof),
        variables_(proof != nullptr ? std::make_unique<SolverProof>(proof->out) : nullptr),
        sat_(options, monitor, variables_.get()),
        atoms_(options.seed) {}

  // Takes up what is new in the normal form.
  void update();

  // Both are null unless there is a proof.
  SearchProof* proof() const { return proof_; }
  SolverProof* variables() const { return variables_.get(); }

  SatSolver& sat() { return sat_; }
  const SatSolver& sat() const { return sat_; }

  // A box or diamond that is a clause by itself needs no variable, and gets `true_lit`.
  Lit b(std::uint32_t i) const { return boxes_[i]; }
  Lit d(std::uint32_t j) const { return diamonds_[j]; }
  Lit in_actual(Literal l) const { return atoms_.lit(l); }
  Lit lit(S5Literal s) const {
    return s.is_propositional() ? in_actual(s.literal()) : s.is_box() ? b(s.index()) : d(s.index());
  }

  // After a satisfiable call.
  Valuation actual_world() const { return atoms_.read(sat_); }

  // Adds `guard | ~b_i | psi_i`, in the world whose literals `in_world` gives. A proof calls that
  // world `name`, and it is the witness of diamond `j` if there is one.
  template <class InWorld>
  void add_box(std::uint32_t i, Lit guard, InWorld in_world, Item name = s5::actual_world,
               std::uint32_t j = none) {
    clause_.assign({guard, ~b(i)});
    for (const Literal literal : form_.boxes[i]) clause_.push_back(in_world(literal));
    if (proof_ != nullptr) prove_box(i, name, j);
    sat_.add(clause_);
  }

 private:
  void add_variables();
  void add_entailments();
  void give_meanings();
  void prove_box(std::uint32_t i, Item world, std::uint32_t j);

  const NormalForm& form_;
  Entailments entailments_;  // Those that are still to be added.
  Monitor& monitor_;
  SearchProof* proof_;
  std::unique_ptr<SolverProof> variables_;
  SatSolver sat_;
  AtomVariables atoms_;
  std::vector<Lit> boxes_;
  std::vector<Lit> diamonds_;
  std::uint32_t added_clauses_ = 0;
  std::uint32_t added_boxes_ = 0;
  std::vector<Lit> clause_;
};

}  // namespace s5
