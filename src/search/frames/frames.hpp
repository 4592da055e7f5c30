#pragma once

#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "search/frames/definitions.hpp"
#include "search/frames/world_graph.hpp"
#include "search/search.hpp"

namespace s5 {

// The search for several agents, and for the logics other than S5: a tableau with global caching
// and clause learning, as in Goré and Kikkert, "CEGAR-Tableaux" (2021). It finds a candidate for
// the actual world, and then a witness for each demand of each world that it reaches. A demand
// without one gives a lemma, and the worlds with its signature die.
//
// Invariant: each clause holds in every world of every model, so a refutation of the actual world
// is final. And each live world justifies its relevant formulas but for their modalities. So once
// all demands that the root reaches have live witnesses, each relevant formula is true in its
// world, by induction on the formula.
//
// It is complete and ends, because a step either serves a demand or kills a signature. There are
// finitely many signatures, and what is learnt keeps a dead one from coming back.
//
// With axiom 5, both ends of an edge agree on all the agent's modalities, so a witness must have
// just its viewer's signature. If a further modality m of the agent becomes relevant in the
// witness, it is sought again with m false. Should that fail, the viewer's signature implies one
// of these outside modalities, by axioms 4 and 5, and from then on a viewer must make one relevant.
// If the witness needs m with either sign, a viewer must choose a sign. In both cases, the viewer
// comes back without a part of the dead signature, or with a larger one.
class FrameSearch final : public Search {
 public:
  FrameSearch(const Formulas& formulas, const SearchOptions& options, Monitor& monitor)
      : formulas_(formulas),
        monitor_(monitor),
        solver_(formulas, options.sat, monitor, proof_),
        definitions_(formulas, solver_, monitor, proof_),
        graph_(std::make_unique<WorldGraph>(formulas, monitor.tuning)) {}

  void prove_to(Writer& out) override { proof_.emplace(formulas_, added(), out); }
  bool solve(std::span<const Formula> assumptions) override;
  Model model() override { return graph_->model(visited_); }
  bool failed(std::size_t position) const override {
    return std::ranges::binary_search(core_, assumptions_[position]);
  }

 private:
  // A signature whose witnesses are being visited, for the sake of a world.
  struct Task {
    std::uint32_t world;
    std::uint32_t signature;
    std::size_t demand = 0;
  };

  void require(Formula formula);
  Verdict search(std::span<const Formula> actual, std::size_t effort);
  void probe(std::size_t effort);
  Verdict explore(std::uint32_t root, std::size_t stop);
  std::uint32_t add_world();
  void visit(std::uint32_t world);
  bool serve(std::uint32_t signature, std::size_t demand);
  std::uint32_t make_witness(std::uint32_t signature, Formula diamond);
  void gather_needs(const WorldGraph::Signature& signature, Formula diamond);
  std::string describe(std::span<const Formula> literals, std::string_view between) const;
  void learn(const WorldGraph::Signature& signature, Formula diamond, std::size_t needed);

  const Formulas& formulas_;
  Monitor& monitor_;
  std::optional<FrameProof> proof_;
  WorldSolver solver_;
  Definitions definitions_;
  std::unique_ptr<WorldGraph> graph_;
  std::size_t taken_ = 0;          // How many of those that were added.
  std::vector<Formula> required_;  // Of the actual world.
  std::vector<Formula> assumptions_;
  std::vector<Formula> core_;

  std::size_t effort_ = 0;  // The worlds that have been asked for.
  std::uint32_t pass_ = 0;
  bool has_killed_ = false;
  std::vector<Task> tasks_;
  std::vector<std::uint32_t> visited_;

  // What a witness is assumed to make true, and for each the literal of its viewer that asks for
  // it.
  std::vector<Formula> needs_;
  std::vector<Formula> origins_;
  Marks seen_;
};

}  // namespace s5
