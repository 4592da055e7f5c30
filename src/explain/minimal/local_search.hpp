#pragma once

#include <optional>
#include <vector>

#include "base/random.hpp"
#include "explain/minimal/cover.hpp"
#include "explain/minimal/mender.hpp"

namespace s5 {

// Drops a world, and moves the needs that this leaves open into the others, each where it does
// least harm. Needs that are often open gain weight.
class LocalSearch {
 public:
  LocalSearch(const Cover& cover, std::uint64_t seed, Monitor& monitor);

  // These worlds serve all needs. The weights stay.
  void start_from(Worlds worlds);

  // Goes on for about so much work, and no further than `fewest` worlds. Returns the smallest set
  // of worlds that it has found to serve all needs, if there is a new one.
  std::optional<Worlds> run(std::size_t work, std::size_t fewest);

  // The needs that at most one world serves, from the heaviest.
  std::vector<std::uint32_t> hardest_needs(std::size_t most) const;

 private:
  struct Need {
    std::uint32_t servers = 0;  // A world counts once for each alternative that it serves.
    std::uint32_t owner = 0;  // The exclusive or of their numbers; or, while it is open, its place.
    std::uint32_t served = 0;  // The exclusive or of those alternatives.
    std::int32_t weight;
  };
  // A need that has some literal. If it has just one more, that is `other`.
  struct Use {
    std::uint32_t need;
    Literal other;
  };

  std::int32_t& cost(Literal literal, std::size_t world) {
    return costs_[literal.code() * stride_ + world];
  }
  std::uint32_t& tabu(Literal literal, std::size_t world) {
    return tabu_[world * cover_.rules().atom_count() + literal.index()];
  }
  bool serves(const Values& world, Use use) const;
  void charge(std::uint32_t need, std::size_t world, std::int32_t weight);
  void gain(std::uint32_t need, std::uint32_t world);
  void lose(std::uint32_t need, std::uint32_t world);
  void flip(Literal literal, std::uint32_t world);
  void drop_world();
  struct Move {
    std::int64_t net = INT64_MAX / 2;
    std::uint32_t world = none;
  };
  void move();
  void consider(std::uint32_t need, std::int64_t possible_gain, Move& best);
  bool serves_any(const Values& world, std::uint32_t need) const;
  void check_costs() const;
  void rank_worlds(std::span<const Literal> forced);
  std::int64_t gain_of(std::span<const Literal> flips, std::uint32_t world);

  const Cover& cover_;
  Monitor& monitor_;
  Random random_;
  Mender mender_;
  Index<Use> uses_;  // By literal.
  std::vector<Need> needs_;
  std::vector<std::uint32_t> open_;
  Worlds worlds_;
  std::vector<std::uint32_t> alive_;
  std::size_t stride_ = 0;
  // By literal and world: what it costs to make the literal true. That is a little for the change
  // itself, and the weights of the needs that would lose their only server.
  std::vector<std::int32_t> costs_;
  std::vector<std::uint32_t> tabu_;  // By world and atom: the move from which it may change again.
  std::uint32_t moves_ = 0;
  std::vector<std::int32_t> estimates_;
  std::vector<std::uint64_t> ranking_;
  std::vector<Literal> best_flips_;
};

}  // namespace s5
