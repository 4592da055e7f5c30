#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "base/lists.hpp"
#include "formula/model.hpp"
#include "search/frames/world_solver.hpp"
#include "search/modal_rules.hpp"

namespace s5 {

// The worlds that have been found, and what they ask of each other.
class WorldGraph {
 public:
  struct Demand {
    Formula diamond;  // `verum` if the frame's being serial is all that asks for a world.
    std::uint32_t witness = none;
  };

  // A world's modal signature for one agent: the relevant boxes and diamonds of that agent, and any
  // relevant [*]. Worlds with one signature share its demands. With axiom 5, they are one cluster.
  struct Signature {
    Agent agent;
    std::vector<Formula> literals;
    std::vector<Demand> demands = {};
    std::vector<std::uint32_t> worlds = {};
    bool is_dead = false;
    std::uint32_t pass = 0;  // The last that has come here.
  };

  struct World {
    std::vector<Formula> relevant;
    std::vector<std::uint32_t> signatures = {};  // Those that have a demand.
    bool is_dead = false;
    std::uint32_t pass = 0;
  };

  WorldGraph(const Formulas& formulas, const Tuning& tuning)
      : formulas_(formulas), most_tried_(tuning["witness_candidates"]) {}

  // Keeps the world that the solver has just found.
  std::uint32_t add(const WorldSolver& solver);

  // A live world in which all of `needed` are relevant, and that in a cluster has the signature
  // too. It looks only at a few, and may return `none` although there is one.
  std::uint32_t find(std::uint32_t signature, std::span<const Formula> needed);

  // No world can have this signature.
  void kill(std::uint32_t signature);

  bool is_cluster(const Signature& signature) const {
    return rules_of(signature.agent).forms_clusters;
  }

  // The witnesses of these worlds' demands must be among them.
  Model model(std::span<const std::uint32_t> chosen) const;

  std::vector<World> worlds;
  std::vector<Signature> signatures;

 private:
  ModalRules rules_of(Agent agent) const { return ModalRules::of(formulas_, agent); }
  void check_closed(std::span<const std::uint32_t> chosen,
                    std::span<const std::uint32_t> numbers) const;
  std::uint32_t intern(Signature signature);
  void stamp(std::span<const Formula> literals);
  void add_edges(const Signature& signature, std::span<const std::uint32_t> numbers,
                 std::vector<Edge>& edges) const;

  const Formulas& formulas_;
  std::size_t most_tried_;
  IdTable signature_table_;
  // By literal, from when it is first looked for: the worlds in which it is relevant.
  std::vector<std::vector<std::uint32_t>> relevant_in_;
  std::vector<bool> is_sought_;
  Marks stamped_;
  std::vector<std::vector<Formula>> by_agent_;  // Empty between calls.
};

}  // namespace s5
