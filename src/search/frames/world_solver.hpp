#pragma once

#include <optional>
#include <span>
#include <vector>

#include "search/frames/hard_worlds.hpp"
#include "search/frames/trail.hpp"

namespace s5 {

// Finds one world, by clause learning with a justification frontier: a consistent set of *relevant*
// subformulas, in which each conjunction has all of its parts, and each disjunction one.
// Nothing else is decided, so a world costs what it needs, however large the problem is.
// An atom is true in the world if it is relevant. Boxes and diamonds are just literals here.
class WorldSolver {
 public:
  WorldSolver(const Formulas& formulas, SatOptions options, Monitor& monitor,
              std::optional<FrameProof>& proof)
      : formulas_(formulas),
        monitor_(monitor),
        proof_(proof),
        trail_(monitor),
        hard_(options, monitor, proof) {}

  // Makes room for the formulas that are new.
  void grow();

  // It holds in all worlds.
  void add_clause(std::span<const Formula> clause) {
    trail_.add(clause);
    hard_.add(clause);
    ++monitor_.statistics.effort.cnf_clauses;
  }

  // A justification clause: where `trigger` is relevant, so is one of the `supports`, best first,
  // unless a guard is true. The clauses must see to it that one of these is possible. `verum` is
  // relevant in every world.
  void add_justification(Formula trigger, std::span<const Formula> supports,
                         std::span<const Formula> guards = {}, bool is_lemma = false);

  // The first `needed` assumptions become relevant, and the others only true. It avoids further
  // modalities of the `settled` agent, and takes that agent's lemmas as met.
  bool solve(std::span<const Formula> assumptions, std::size_t needed,
             std::optional<Agent> settled);

  // After a yes.
  std::span<const Formula> relevant() const { return relevant_; }
  bool is_relevant(Formula formula) const { return is_relevant_[formula.code()] != 0; }

  // After a no: assumptions that suffice for it.
  std::span<const Formula> core() const { return core_; }

 private:
  struct Justification {
    std::uint32_t literals;  // In `justification_literals_`: the supports, and then the guards.
    std::uint32_t supports;
    std::uint32_t next;  // Of the same trigger.
    Formula first;
    bool is_lemma;
    bool is_choice;
  };
  // How far the justification had come before a decision.
  struct Progress {
    std::size_t relevant = 0;
    std::size_t choices = 0;
    std::size_t chosen = 0;
  };

  Verdict search(std::span<const Formula> assumptions, std::size_t needed, bool guided);
  void make_relevant(Formula formula);
  void expand();
  void meet(const Justification& justification, bool guided);
  void backtrack(Progress progress);
  void check_world() const;
  bool is_settled(Formula f) const {
    return is_modal(formulas_[f].kind) && formulas_[f].agent == settled_;
  }

  const Formulas& formulas_;
  Monitor& monitor_;
  std::optional<FrameProof>& proof_;
  Trail trail_;
  HardWorlds hard_;
  Lists<Formula> justification_literals_;
  std::vector<Justification> justifications_;
  std::vector<std::uint32_t> first_justification_;  // By trigger.

  std::optional<Agent> settled_;
  std::vector<std::uint8_t> is_relevant_;  // By literal.
  std::vector<Formula> relevant_;
  std::size_t expanded_ = 0;
  std::vector<std::uint32_t> choices_;  // The triggered justifications that leave a choice.
  std::size_t chosen_ = 0;
  std::vector<Progress> decisions_;
  std::vector<Formula> core_;
  std::vector<Formula> scratch_;
};

}  // namespace s5
