#pragma once

#include <memory>

#include "normal/normaliser.hpp"
#include "search/s5/clause_search.hpp"
#include "search/s5/proofs/search_proof.hpp"
#include "search/search.hpp"

namespace s5 {

// The search for S5 with one agent, by reduction to SAT (Alviano, Batsakis and Baryannis, "Modal
// Logic S5 Satisfiability in Answer Set Programming", 2021). The formulas become S5-NF, in which no
// modality is nested. A model of that needs at most a world for each diamond, besides the actual
// one, so a finite CNF decides it. The eager search builds all of that CNF, and the lazy one a
// part.
class S5Search final : public Search {
 public:
  S5Search(const Formulas& formulas, const SearchOptions& options, Monitor& monitor);

  void prove_to(Writer& out) override;
  bool solve(std::span<const Formula> assumptions) override;
  Model model() override { return search_->model(); }
  bool failed(std::size_t position) const override {
    return !normaliser_.is_false() && search_->failed(selectors_[position]);
  }
  const NormalForm* normal_form() const override { return &normaliser_.form(); }
  Support support() const override { return search_->support(); }

 private:
  struct Proof {
    Proof(const Formulas& formulas, std::span<const Formula> required, const Normaliser& normaliser,
          Writer& text)
        : numbering(formulas, required),
          out(text, numbering.nodes.size()),
          form(formulas, numbering, normaliser.terms(), normaliser.form(), out),
          search(normaliser.form(), form, out) {}

    Numbering numbering;
    ProofWriter out;
    FormProof form;
    SearchProof search;
  };

  bool is_lazy() const { return options_.clauses.encoding == Encoding::Lazy; }
  void normalise(std::span<const Formula> assumptions);

  const Formulas& formulas_;
  SearchOptions options_;
  Monitor& monitor_;
  Normaliser normaliser_;
  std::size_t normalised_ = 0;      // How many of those that were added.
  std::vector<Literal> selectors_;  // By assumption.
  std::unique_ptr<Proof> proof_;
  std::unique_ptr<ClauseSearch> search_;
};

}  // namespace s5
