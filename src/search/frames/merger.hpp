#pragma once

#include <span>
#include <vector>

#include "search/frames/world_graph.hpp"

namespace s5 {

// Lets the world that a solver has just found serve further demands, where that is easy. Nothing
// depends on its success. It makes models small, and lets one path carry many demands to where one
// of them fails.
class Merger {
 public:
  Merger(const Terms& terms, const WorldGraph& graph, WorldSolver& solver, Monitor& monitor)
      : terms_(terms), graph_(graph), solver_(solver), monitor_(monitor) {}

  // The world is new. It is a witness for the signature, if there is one.
  void start(const WorldGraph::Signature* viewer);

  // Adds the terms, unless that would change a cluster that the world is in, or ask more of a
  // viewer.
  bool add(std::span<const Term> terms);
  // The same for all that a witness needs of another agent's signature.
  bool add_for(const WorldGraph::Signature& signature, std::span<const Term> needs);
  // Tries to serve the world's own demands in the world itself.
  void serve_own_demands();

 private:
  void bind(Agent agent, const WorldGraph::Signature* viewer);
  bool may_have(Term modality) const;
  bool add_bodies(std::size_t first_box);
  template <class Visit>
  void for_each_modality(WorldSolver::Progress since, Visit visit) const;
  WorldSolver::Progress progress() const {
    return {.boxes = solver_.boxes().size(), .diamonds = solver_.diamonds().size()};
  }

  const Terms& terms_;
  const WorldGraph& graph_;
  WorldSolver& solver_;
  Monitor& monitor_;
  Marks bound_;  // The agents whose modalities depend on a viewer,
  std::vector<const WorldGraph::Signature*> viewers_;  // and by agent, its signature or null.
  Marks mentioned_;                                    // Those that have some, up to `scanned_`.
  WorldSolver::Progress scanned_;
  // Without axiom T, a loop is tried for as long as that pays.
  std::size_t loops_skipped_ = 0;
  std::size_t loops_failed_ = 0;
};

}  // namespace s5
