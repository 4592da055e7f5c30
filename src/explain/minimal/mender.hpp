#pragma once

#include <vector>

#include "base/tuning.hpp"
#include "explain/minimal/rules.hpp"

namespace s5 {

// Works out how to change a whole world so that a need holds in it, and the rules still do.
class Mender {
 public:
  Mender(const Rules& rules, const Tuning& tuning)
      : rules_(rules), most_conflicts_(tuning["local_conflicts"]), fixed_(rules.literal_count()) {}

  // Returns the need's literals, and what they imply.
  std::span<const Literal> take_up(std::span<const Literal> need);

  // Finds the literals to make true, and prefers those that `cost` calls cheap. Returns their cost,
  // or `enough` if it is no less or the rules are not mended with a little backtracking.
  // `cost[literal.code() * stride]` is the price of one.
  std::int64_t mend(const Values& world, const std::int32_t* cost, std::size_t stride,
                    std::int64_t enough);
  std::span<const Literal> flips() const { return flips_; }

  std::size_t work = 0;

 private:
  struct Level {
    Literal decision;
    std::size_t trail;
    std::size_t flips;
    std::size_t checked;
  };

  bool is_true(Literal l) const {
    return fixed_[l.code()] != 0 || (fixed_[(~l).code()] == 0 && (*world_)[l.code()] != 0);
  }
  std::int64_t price(Literal literal) const { return cost_[literal.code() * stride_]; }
  void note_flips(std::size_t from);
  std::span<const Literal> next_broken();
  Literal choose(std::span<const Literal> clause);

  const Rules& rules_;
  std::size_t most_conflicts_;
  Values fixed_;
  std::vector<Literal> trail_;
  std::size_t of_need_ = 0;  // The first so many of the trail.
  std::vector<Level> levels_;

  const Values* world_ = nullptr;
  const std::int32_t* cost_ = nullptr;
  std::size_t stride_ = 0;
  std::vector<Literal> flips_;
  std::size_t checked_ = 0;  // The first so many flips break no rule.
  std::int64_t total_ = 0;
};

}  // namespace s5
