#pragma once

#include <optional>
#include <span>
#include <vector>

#include "search/frames/world_graph.hpp"

namespace s5 {

// What demands without a witness teach about their viewers, and the proof of that.
//
// A witness may fail because it cannot do without one of some *outside* modalities, which its
// viewer does not allow. Then the viewer must make relevant what allows one:
//
//   with axioms 4 and 5     the modality m itself
//   with 5 alone            []m, as the cluster that it sees agrees on m
//   with B                  f, for the box []f
class FrameLemmas {
 public:
  FrameLemmas(Terms& terms, const WorldGraph& graph, WorldSolver& solver, Monitor& monitor,
              std::optional<FrameProof>& proof)
      : terms_(terms), graph_(graph), solver_(solver), monitor_(monitor), proof_(proof) {}

  // No witness of the demand has what these `origins` of the viewer pass on, unless it has one of
  // the `outside` modalities. An inner demand may have a box in place of its diamond.
  void learn(const WorldGraph::Signature& viewer, const WorldGraph::Demand& demand,
             std::span<const Term> origins, std::span<const Term> outside);

  // What makes a viewer allow an outside modality.
  Term permit_of(Term outside);

  // Lemmas wait for this, as they make the solver lose its context.
  void add_to_solver();

 private:
  // Where the anchor is relevant, a guard is true or a permit is relevant.
  struct Lemma {
    Term anchor;
    std::vector<Term> guards;
    std::vector<Term> permits;
  };

  std::span<const Term> clause_of(const Lemma& lemma);
  void prove_with_symmetry(const Lemma& lemma, Rule rule, std::span<const Term> outside);

  Terms& terms_;
  const WorldGraph& graph_;
  WorldSolver& solver_;
  Monitor& monitor_;
  std::optional<FrameProof>& proof_;
  std::vector<Lemma> waiting_;
  std::vector<Term> clause_;
};

}  // namespace s5
