#pragma once

#include <array>
#include <optional>
#include <span>
#include <vector>

#include "normal/relational_boxes.hpp"
#include "normal/rewriter.hpp"
#include "search/frames/s5_turn.hpp"
#include "search/frames/tableau.hpp"
#include "search/search.hpp"

namespace s5 {

// The search for several agents, and for the logics other than S5: a tableau with global caching
// and clause learning, as in Goré and Kikkert, "CEGAR-Tableaux" (2021). It finds a candidate for
// the actual world, and then a witness for each demand of each world that it reaches. A demand
// without one gives a lemma, and the worlds with its signature die.
//
// Invariant: each clause holds in every world of every model, so a refutation of the actual world
// is final. And each live world justifies its relevant terms but for their modalities. So once
// all demands that the root reaches have live witnesses, each relevant term is true in its
// world, by induction on the term.
//
// It is complete and ends, because a step either serves a demand or kills a signature. There are
// finitely many signatures, and what is learnt keeps a dead one from coming back.
//
// No one order of the work suits all problems. So three tableaux that share their lemmas take
// turns, with each other, with probing and with the search for S5. Each round is twice as long as
// the last.
class FrameSearch final : public Search {
 public:
  FrameSearch(const Formulas& formulas, const SearchOptions& options, Monitor& monitor)
      : formulas_(formulas),
        monitor_(monitor),
        boxes_(formulas, terms_, monitor),
        rewriter_(formulas, terms_, &boxes_),
        solver_(formulas, terms_, options.sat, monitor, proof_),
        seed_(options.sat.seed),
        s5_(formulas, options.sat, monitor) {}

  void prove_to(Writer& out) override;
  bool solve(std::span<const Formula> assumptions) override;
  Model model() override { return s5_model_ ? *s5_model_ : winner_->model(); }
  bool failed(std::size_t position) const override {
    return std::ranges::binary_search(solver_.core(), assumptions_[position]);
  }

 private:
  struct Yield {
    std::uint64_t worlds = 0;
    std::uint64_t lemmas = 0;
    std::uint64_t merges = 0;
  };
  // A tableau that gets a share of each round.
  struct Turn {
    TableauStyle style;
    std::optional<Tableau> tableau = {};
    // These two are for one question.
    std::uint32_t root = none;
    Yield yield = {};
  };

  void require(Formula formula);
  void require_everywhere(Term box);
  bool take_turns(std::span<const Term> actual, std::span<const Formula> assumptions);
  Tableau& tableau_of(Turn& turn);
  Verdict take_turn(Turn& turn, std::span<const Term> actual, std::uint64_t steps);
  Verdict take_narrow_turn(std::span<const Term> actual, std::uint64_t steps);
  bool is_plain_idle() const;
  void probe(Tableau& tableau, std::uint64_t steps);
  void finish_proof();

  const Formulas& formulas_;
  Monitor& monitor_;
  Terms terms_{true};
  RelationalBoxes boxes_;
  Rewriter rewriter_;
  std::optional<FrameProof> proof_;
  WorldSolver solver_;
  Turn merging_ = {{.merges = true}};
  Turn narrow_;
  Turn plain_;
  std::uint32_t seed_;
  // These two are for one question.
  std::uint32_t turns_ = 0;
  double narrow_hope_ = 1;  // What is left of its share.
  S5Turn s5_;

  std::size_t taken_ = 0;        // How many of those that were added.
  std::vector<Term> required_;   // Of the actual world.
  std::vector<bool> is_global_;  // By literal.
  std::vector<Term> assumptions_;
  Tableau* winner_ = nullptr;
  std::optional<Model> s5_model_;
};

}  // namespace s5
