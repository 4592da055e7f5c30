#pragma once

#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "search/frames/definitions.hpp"
#include "search/frames/world_graph.hpp"
#include "search/search.hpp"

namespace s5 {

// The search for several agents, and for the logics other than S5. It starts from a candidate for
// the actual world, and finds a witness for each demand. A demand without one gives a lemma that
// holds in all worlds, and the worlds that made it die. What survives is a model.
class FrameSearch {
 public:
  // With a proof, it is asked once.
  FrameSearch(const Formulas& formulas, const SearchOptions& options, Monitor& monitor,
              FrameProof* proof)
      : formulas_(formulas),
        monitor_(monitor),
        proof_(proof),
        solver_(formulas, options.sat, options.world_conflicts, monitor, proof),
        definitions_(formulas, solver_, monitor, proof),
        graph_(std::make_unique<WorldGraph>(formulas)),
        first_probe_(32 * std::size_t{options.first_probe}) {}

  // The formula must hold in the actual world, from now on.
  void require(Formula formula);

  // Throws Stopped, after which it may be called again.
  bool solve(std::span<const Formula> assumptions);

  // After a yes. The model is not yet checked.
  Model model() const { return graph_->model(visited_); }

  // After a no: is this assumption among those that were to blame?
  bool failed(Formula assumption) const { return std::ranges::binary_search(core_, assumption); }

 private:
  // An outlook whose witnesses are being visited, for the sake of a world.
  struct Task {
    std::uint32_t world;
    std::uint32_t outlook;
    std::size_t demand = 0;
  };

  Verdict search(std::span<const Formula> actual, std::size_t effort);
  void probe(std::size_t effort);
  Verdict explore(std::uint32_t root, std::size_t stop);
  void visit(std::uint32_t world);
  bool serve(std::uint32_t outlook, std::size_t demand);
  std::uint32_t make_witness(std::uint32_t outlook, Formula diamond);
  void gather_needs(const WorldGraph::Outlook& outlook, Formula diamond);
  void learn(const WorldGraph::Outlook& outlook, Formula diamond, std::size_t needed);

  const Formulas& formulas_;
  Monitor& monitor_;
  FrameProof* proof_;
  WorldSolver solver_;
  Definitions definitions_;
  std::unique_ptr<WorldGraph> graph_;
  std::vector<Formula> required_;
  std::vector<Formula> core_;

  std::size_t first_probe_;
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
