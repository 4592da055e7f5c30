#pragma once

#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "base/lists.hpp"
#include "sat/sat_solver.hpp"
#include "sat/solver_proof.hpp"
#include "search/frames/definitions.hpp"

namespace s5 {

// CaDiCaL on clauses over terms. It is set up only when a world needs it, and gets only the
// definitions that its clauses and assumptions lead to.
class HardWorlds {
 public:
  HardWorlds(Definitions& definitions, SatOptions options, Monitor& monitor,
             std::optional<FrameProof>& proof)
      : definitions_(definitions), options_(options), monitor_(monitor), proof_(proof) {
    options_.style = SatOptions::Style::Queries;
    options_.starts_true = false;
  }

  void add(std::span<const Term> clause) { waiting_.add(clause); }
  // `allows` may be asked about these, although no clause has them.
  void expect(std::span<const Term> literals) {
    expected_.insert(expected_.end(), literals.begin(), literals.end());
  }

  // Unknown once the monitor has counted about `stop` steps.
  Verdict solve(std::span<const Term> assumptions, std::uint64_t stop);

  // After a yes.
  bool allows(Term literal) const { return sat_->value(lit(literal)); }

  // After a no.
  bool failed(Term assumption) const { return sat_->failed(lit(assumption)); }

 private:
  Lit lit(Term term) const { return lits_[term.index()].negated_if(term.negated()); }
  Lit take_up(Term literal);
  std::span<const Lit> translate(std::span<const Term> literals);
  void add_definitions();

  Definitions& definitions_;
  SatOptions options_;
  Monitor& monitor_;
  std::optional<FrameProof>& proof_;
  Lists<Term> waiting_;
  std::vector<Term> expected_;
  std::unique_ptr<SolverProof> variables_;
  std::unique_ptr<SatSolver> sat_;
  std::vector<Lit> lits_ = {true_lit};         // By term.
  std::vector<bool> is_taken_ = {true, true};  // By literal.
  std::vector<Term> undefined_;
  std::size_t size_ = 0;  // Its variables.
  std::vector<Lit> clause_;
};

}  // namespace s5
