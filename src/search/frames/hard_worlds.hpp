#pragma once

#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "base/lists.hpp"
#include "sat/sat_solver.hpp"
#include "sat/solver_proof.hpp"
#include "search/frames/frame_proof.hpp"

namespace s5 {

// CaDiCaL on clauses over subformulas. It is set up only when a world needs it.
class HardWorlds {
 public:
  HardWorlds(SatOptions options, Monitor& monitor, std::optional<FrameProof>& proof)
      : options_(options), monitor_(monitor), proof_(proof) {
    options_.style = SatOptions::Style::Queries;
  }

  void add(std::span<const Formula> clause) { waiting_.add(clause); }

  bool solve(std::span<const Formula> assumptions) {
    if (!sat_) {
      if (proof_) variables_ = std::make_unique<SolverProof>(proof_->out());
      sat_ = std::make_unique<SatSolver>(options_, monitor_, variables_.get());
    }
    for (std::uint32_t c = 0; c < waiting_.size(); ++c) sat_->add(translate(waiting_[c]));
    waiting_ = {};
    return sat_->solve(translate(assumptions)) == Verdict::Satisfiable;
  }

  // After a yes.
  bool allows(Formula literal) const { return !has_variable(literal) || sat_->value(lit(literal)); }

  // After a no.
  bool failed(Formula assumption) const { return sat_->failed(lit(assumption)); }

 private:
  bool has_variable(Formula f) const {
    return f.index() == 0 || (f.index() < lits_.size() && lits_[f.index()] != true_lit);
  }
  Lit lit(Formula f) const { return lits_[f.index()].negated_if(f.negated()); }

  std::span<const Lit> translate(std::span<const Formula> literals) {
    clause_.clear();
    for (const Formula literal : literals) {
      if (!has_variable(literal)) {
        lits_.resize(std::max<std::size_t>(lits_.size(), literal.index() + 1), true_lit);
        lits_[literal.index()] = sat_->new_variable();
        if (proof_) variables_->mean(lit(literal), proof_->item(literal));
      }
      clause_.push_back(lit(literal));
    }
    return clause_;
  }

  SatOptions options_;
  Monitor& monitor_;
  std::optional<FrameProof>& proof_;
  Lists<Formula> waiting_;
  std::unique_ptr<SolverProof> variables_;
  std::unique_ptr<SatSolver> sat_;
  std::vector<Lit> lits_ = {true_lit};  // By node.
  std::vector<Lit> clause_;
};

}  // namespace s5
