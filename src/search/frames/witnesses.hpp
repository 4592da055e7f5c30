#pragma once

#include <functional>
#include <span>
#include <vector>

#include "search/frames/lemmas.hpp"
#include "search/frames/merger.hpp"

namespace s5 {

struct TableauStyle {
  bool merges = false;  // See Merger.
  // A world justifies only so many terms beyond those that it is given. Such *narrow* worlds make
  // no model, but their lemmas hold, and cost little along a chain of large worlds.
  std::size_t width = WorldSolver::any_width;
};

// Finds or makes the witness of a demand, or else the lemma that says why there is none.
//
// Two axioms limit the modalities that a witness may have. With 5, they must be those on which its
// viewer says that the cluster agrees. With B, the viewer must have the bodies of its boxes. If a
// modality m outside that limit becomes relevant, the witness is sought again with m false. Should
// that fail, a lemma makes the viewer allow one such m. If the witness needs m with either sign, a
// viewer must choose a sign. In both cases, the viewer comes back without a part of the dead
// signature, or with a larger one.
class FrameWitnesses {
 public:
  FrameWitnesses(Terms& terms, WorldGraph& graph, WorldSolver& solver, TableauStyle style,
                 Monitor& monitor, std::optional<FrameProof>& proof)
      : terms_(terms),
        graph_(graph),
        solver_(solver),
        monitor_(monitor),
        style_(style),
        merger_(terms, graph, solver, monitor),
        lemmas_(terms, graph, solver, monitor, proof) {}

  // Finds a candidate for the actual world. After a yes, it is the last of the graph.
  Verdict make_root(std::span<const Term> actual, std::uint64_t stop);

  // Gives the demand a live witness, or else marks it refuted. The viewer's `others` signatures
  // may get the same witness. Unknown only once the monitor has counted `stop` steps.
  Verdict serve(std::uint32_t signature, std::size_t demand, std::span<const std::uint32_t> others,
                std::uint64_t stop);

  // Why there is no witness with some terms.
  struct Failure {
    std::vector<Term> origins;  // As FrameLemmas::learn takes these two.
    std::vector<Term> outside;
    std::vector<Term> assumed;  // What those give the witness.
    std::vector<Term>
        core;  // Of all that it was to have. Empty if `assumed` has a complementary pair.
  };
  // The parts of `serve`, for a path. The first returns `none` if it knows no world with the goal.
  std::uint32_t find_known(WorldGraph::DemandId demand);
  // Looks for a world that the demand's viewer may see, with these terms. It learns no lemma.
  // A world that `will_do` is taken even if it has outside modalities.
  Verdict seek(WorldGraph::DemandId demand, std::span<const Term> needs, std::uint64_t stop,
               Failure& failure, const std::function<bool()>& will_do);
  std::uint32_t keep_found(WorldGraph::DemandId demand);
  FrameLemmas& lemmas() { return lemmas_; }

  // To be called before a signature with a refuted demand is killed.
  void add_lemmas() { lemmas_.add_to_solver(); }

 private:
  using Demand = WorldGraph::Demand;
  using DemandId = std::pair<std::uint32_t, std::size_t>;
  using ContextId = std::pair<std::uint32_t, bool>;  // A signature, and whether it is the inner.

  template <class Visit>
  void for_each_passed(const WorldGraph::Signature& signature, bool is_inner, Visit visit) const;
  Term goal_of(Term diamond) const {
    return diamond == true_term ? diamond : terms_.goal_of(diamond);
  }
  void gather(ContextId context) {
    if (gathered_ != context) gather_anew(context);
  }
  void gather_anew(ContextId context);
  void enter(ContextId context);
  void explain(std::span<const Term> needs, Failure& failure) const;
  bool has_witness(std::uint32_t signature, std::size_t demand);
  Verdict solve(std::uint32_t signature, const Demand& demand, std::uint64_t stop);
  void find_outside(const WorldGraph::Signature& signature);
  std::optional<Term> needed_with_either_sign(std::size_t needs);
  bool refute_outside(const WorldGraph::Signature& signature, const Demand& demand);
  void learn(const WorldGraph::Signature& signature, const Demand& demand);
  void follow(std::uint32_t signature, std::uint64_t stop);
  void merge(std::uint32_t signature, std::size_t demand, std::span<const std::uint32_t> others);
  std::uint32_t add_world(ContextId made_for, std::uint64_t cost);

  const Terms& terms_;
  WorldGraph& graph_;
  WorldSolver& solver_;
  Monitor& monitor_;
  TableauStyle style_;
  Merger merger_;
  FrameLemmas lemmas_;

  // What passes from one signature to its witnesses.
  ContextId gathered_ = {none, false};
  std::vector<Term> context_;
  WorldGraph::Passed passed_;
  Marks is_passed_;
  std::vector<Term> origins_;  // By literal that passes: the one of the viewer that asks for it.
  // The context that the solver has, and its count of entries then.
  std::pair<ContextId, std::uint64_t> entered_ = {gathered_, 0};
  std::vector<Term> assumptions_;  // The body, and the denials of outside modalities.
  std::vector<Term> outside_;
  std::vector<Term> unavoidable_;  // Outside modalities that are alone in a lemma.
  Failure failure_;
  Marks followed_;
  std::vector<DemandId> served_;  // By the world that is being made.
  std::vector<Term> scratch_;
};

}  // namespace s5
