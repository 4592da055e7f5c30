#pragma once

#include <span>
#include <vector>

#include "formula/model.hpp"
#include "search/frames/paths.hpp"

namespace s5 {

// A graph of worlds, and the order in which its demands are served: depth first from a root.
class Tableau {
 public:
  Tableau(const Formulas& formulas, Terms& terms, WorldSolver& solver, TableauStyle style,
          Monitor& monitor, std::optional<FrameProof>& proof)
      : terms_(terms),
        monitor_(monitor),
        graph_(formulas, terms, monitor),
        witnesses_(terms, graph_, solver, style, monitor, proof),
        paths_(terms, graph_, solver, witnesses_, monitor, proof) {}

  // Goes on from the world `root` if that lives, and keeps the last candidate there. Unknown once
  // the monitor has counted `stop` steps. After a no, the solver has the core.
  Verdict search(std::span<const Term> actual, std::uint32_t& root, std::uint64_t stop);

  // Has the last pass come to a world that lacks a justification? Then a yes means nothing.
  bool has_cut() const { return has_cut_; }

  // The next calls take the demands in another order. 0 is the order in which they were found.
  void set_order(std::uint64_t order) { order_ = order; }

  // After a yes.
  Model model();

 private:
  // A signature whose witnesses are being visited, for the sake of a world.
  struct Task {
    std::uint32_t world;
    std::uint32_t signature;
    std::size_t demand = 0;
  };
  // A signature with a refuted demand. Its other demands are tried for as long as its viewer took
  // to find, since each lemma that they give may save finding a viewer again.
  struct Doomed {
    std::size_t task;
    std::uint32_t signature;
    std::uint64_t deadline;
  };

  Verdict explore(std::uint32_t root);
  bool make_pass(std::uint32_t root);
  void advance();
  void visit(std::uint32_t world);
  bool serve(std::size_t demand, std::span<const std::uint32_t> others);
  bool serve_with_path(WorldGraph::DemandId demand);
  bool is_overdue() const {
    return !doomed_.empty() && monitor_.steps() >= doomed_.back().deadline;
  }
  void drop_tasks(std::size_t first);
  void kill_last_doomed();

  const Terms& terms_;
  Monitor& monitor_;
  WorldGraph graph_;
  FrameWitnesses witnesses_;
  Paths paths_;

  std::uint64_t order_ = 0;
  std::uint64_t stop_ = 0;
  std::uint32_t pass_ = 0;
  bool has_killed_ = false;
  bool has_cut_ = false;
  std::vector<Task> tasks_;
  std::vector<Doomed> doomed_;  // In the order of their tasks.
  std::vector<std::uint32_t> visited_;
  std::vector<std::uint32_t> signatures_;  // Of the world that is being visited.
};

}  // namespace s5
