#pragma once

#include <map>
#include <optional>
#include <vector>

#include "search/frames/induction.hpp"
#include "search/frames/witnesses.hpp"

namespace s5 {

// Serves an eventuality with a whole path of worlds to its goal, or else learns by induction that
// there is none. A path only ever joins one that reaches the goal, so no cycle passes for a path.
//
// It first tries a plain search in depth. Then it grows an inductive invariant, as
// property-directed reachability does (Bradley, "SAT-based model checking without unrolling",
// 2011). Each demand on the way becomes a *state*, whose *cube* is the part of its signature that
// keeps the goal from being the next world. A world is a step forward only if it is in no cube.
// When a state has no such step, what that rests on joins its cube, and the states that relied on
// the old cube are asked again. Cubes only grow, and signatures are finitely many, so this ends.
// Then no path from a cube leaves them all.
//
// Cubes that speak of outside modalities generalise badly. So the invariant is first sought as if
// a witness might have any. That can refute, but a path that it finds is not taken.
class Paths {
 public:
  enum class Outcome : std::uint8_t {
    Served,
    Changed,  // Signatures have died, or other demands have new witnesses.
    Unknown,
  };

  Paths(Terms& terms, WorldGraph& graph, WorldSolver& solver, FrameWitnesses& witnesses,
        Monitor& monitor, std::optional<FrameProof>& proof)
      : terms_(terms),
        graph_(graph),
        solver_(solver),
        witnesses_(witnesses),
        monitor_(monitor),
        proof_(proof) {}

  // The demand has no live witness. Unknown only once the monitor has counted `stop` steps.
  Outcome serve(WorldGraph::DemandId demand, std::uint64_t stop);

 private:
  using DemandId = WorldGraph::DemandId;
  enum class Stage : std::uint8_t { Dive, Relaxed, Exact };
  struct State : InductionCase {
    DemandId demand;
    std::uint32_t parent;   // The state whose witness has this demand,
    std::uint32_t world;    // and that witness.
    std::size_t tried = 0;  // In the plain search: for how many agents.
    std::vector<std::uint32_t> dependants = {};
    bool is_queued = false;
  };

  // In these, Satisfiable means that the path is laid.
  Verdict dive(DemandId first);
  Verdict grow_invariant(DemandId first);
  // A world in a cube of the `covered` agent is only to be avoided, so it need be no witness.
  Verdict seek(std::uint32_t state, std::span<const Term> needs, std::optional<Agent> covered = {});
  Verdict add_state(DemandId demand, std::uint32_t parent, std::uint32_t world);
  Verdict step_to_found(std::uint32_t state, std::size_t box, std::uint32_t& reached);
  Verdict close(std::uint32_t state, std::size_t box);

  bool needs_step(std::uint32_t state, std::size_t box);
  bool stays_in_cluster(std::uint32_t state, Agent agent) const;
  bool passes_cube(const State& state);
  std::optional<DemandId> continuation(DemandId from, std::span<const std::uint32_t> signatures,
                                       std::size_t box);
  bool reaches_goal(DemandId demand);
  void lay_path(std::uint32_t state, std::uint32_t world, std::optional<DemandId> next);
  std::uint32_t state_that_covers(Agent agent);
  Item absorb(std::uint32_t state);
  void update_cube(std::uint32_t state);
  void learn();

  Terms& terms_;
  WorldGraph& graph_;
  WorldSolver& solver_;
  FrameWitnesses& witnesses_;
  Monitor& monitor_;
  std::optional<FrameProof>& proof_;

  // These are for one call.
  const CommonKnowledge* common_ = nullptr;
  std::uint64_t stop_ = 0;
  Stage stage_ = Stage::Dive;
  bool has_rerouted_ = false;
  std::vector<State> states_;
  std::map<DemandId, std::uint32_t> state_of_;
  std::vector<std::uint32_t> queue_;
  FrameWitnesses::Failure failure_;
};

}  // namespace s5
