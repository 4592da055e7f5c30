#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "base/lists.hpp"
#include "formula/model.hpp"
#include "search/frames/world_solver.hpp"

namespace s5 {

// The worlds that have been found, and what they ask of each other.
class WorldGraph {
 public:
  struct Demand {
    Formula diamond;  // `verum` if the frame's being serial is all that asks for a world.
    std::uint32_t witness = none;
  };

  // The boxes and diamonds of one agent that a world marks, with any [*] that it marks. Worlds with
  // the same outlook share its demands; in a Euclidean frame, they are one cluster.
  struct Outlook {
    Agent agent;
    std::vector<Formula> literals;
    std::vector<Demand> demands = {};
    std::vector<std::uint32_t> worlds = {};
    bool is_dead = false;
    std::uint32_t pass = 0;  // The last that has come here.
  };

  struct World {
    std::vector<Formula> marks;
    std::vector<std::uint32_t> outlooks = {};  // Those that have a demand.
    bool is_dead = false;
    std::uint32_t pass = 0;
  };

  explicit WorldGraph(const Formulas& formulas) : formulas_(formulas) {}

  // Keeps the world that the solver has just found.
  std::uint32_t add(const WorldSolver& solver);

  // A live world that marks all of `needed`, and in a cluster has the outlook too. It looks only at
  // a few, and may return `none` although there is one.
  std::uint32_t find(std::uint32_t outlook, std::span<const Formula> needed);

  // No world can have this outlook.
  void kill(std::uint32_t outlook);

  bool is_cluster(const Outlook& outlook) const {
    return formulas_.logic().euclidean && outlook.agent != everyone;
  }

  // The witnesses of these worlds' demands must be among them.
  Model model(std::span<const std::uint32_t> chosen) const;

  std::vector<World> worlds;
  std::vector<Outlook> outlooks;

 private:
  std::uint32_t intern(Outlook outlook);
  void stamp(std::span<const Formula> literals);
  void add_edges(const Outlook& outlook, std::span<const std::uint32_t> numbers,
                 std::vector<Edge>& edges) const;

  const Formulas& formulas_;
  IdTable outlook_table_;
  std::vector<std::vector<std::uint32_t>>
      marking_;  // By literal: worlds, if it has been looked for.
  std::vector<bool> is_sought_;
  Marks stamped_;
  std::vector<std::vector<Formula>> by_agent_;  // Empty between calls.
};

}  // namespace s5
