#pragma once

#include <span>
#include <vector>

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
// With axiom 5, both ends of an edge agree on all the agent's modalities, so a witness must have
// just its viewer's signature. If a further modality m of the agent becomes relevant in the
// witness, it is sought again with m false. Should that fail, the viewer's signature implies one
// of these outside modalities, by axioms 4 and 5, and from then on a viewer must make one relevant.
// If the witness needs m with either sign, a viewer must choose a sign. In both cases, the viewer
// comes back without a part of the dead signature, or with a larger one.
class FrameWitnesses {
 public:
  FrameWitnesses(const Terms& terms, WorldGraph& graph, WorldSolver& solver, TableauStyle style,
                 Monitor& monitor, std::optional<FrameProof>& proof)
      : terms_(terms),
        graph_(graph),
        solver_(solver),
        monitor_(monitor),
        proof_(proof),
        style_(style),
        merger_(terms, graph, solver, monitor) {}

  // Finds a candidate for the actual world. After a yes, it is the last of the graph.
  Verdict make_root(std::span<const Term> actual, std::uint64_t stop);

  // Gives the demand a live witness, or else marks it refuted. The viewer's `others` signatures
  // may get the same witness. Unknown only once the monitor has counted `stop` steps.
  Verdict serve(std::uint32_t signature, std::size_t demand, std::span<const std::uint32_t> others,
                std::uint64_t stop);

  // Lemmas wait for this, as they make the solver lose its context.
  void add_lemmas();

 private:
  struct Lemma {
    Term anchor;
    std::vector<Term> guards;
    std::vector<Term> outside;
    bool is_clause = true;
  };
  using DemandId = std::pair<std::uint32_t, std::size_t>;

  template <class Visit>
  void for_each_passed(const WorldGraph::Signature& signature, Visit visit) const;
  Term body_of(Term diamond) const {
    return diamond == true_term ? diamond : terms_.body_of(diamond);
  }
  bool has_witness(std::uint32_t signature, std::size_t demand);
  Verdict solve(std::uint32_t signature, Term diamond, std::uint64_t stop);
  void follow(std::uint32_t signature, std::uint64_t stop);
  void merge(std::uint32_t signature, std::size_t demand, std::span<const std::uint32_t> others);
  std::uint32_t add_world(std::uint32_t made_for, std::uint64_t cost);
  std::span<const Term> clause_of(const Lemma& lemma);
  void learn(const WorldGraph::Signature& signature, Term diamond);

  const Terms& terms_;
  WorldGraph& graph_;
  WorldSolver& solver_;
  Monitor& monitor_;
  std::optional<FrameProof>& proof_;
  TableauStyle style_;
  Merger merger_;

  // What passes from one signature to its witnesses.
  std::uint32_t gathered_ = none;
  std::vector<Term> context_;
  WorldGraph::Passed passed_;
  Marks is_passed_;
  std::vector<Term> origins_;  // By literal that passes: the one of the viewer that asks for it.
  Marks followed_;
  // The signature for which the solver has that context, and its count of entries then.
  std::pair<std::uint32_t, std::uint64_t> entered_ = {none, 0};
  std::vector<Term> assumptions_;  // The body, and the denials of outside modalities.
  std::vector<DemandId> served_;   // By the world that is being made.
  std::vector<Lemma> lemmas_;
  std::vector<Term> scratch_;
};

}  // namespace s5
