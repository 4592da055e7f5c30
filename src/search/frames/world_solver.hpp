#pragma once

#include <optional>
#include <span>
#include <vector>

#include "search/frames/hard_worlds.hpp"
#include "search/frames/trail.hpp"

namespace s5 {

// Finds one world: a consistent set of *marked* subformulas, in which each has what it leans on.
// Nothing else gets a value, so a world costs what it needs, however large the problem is.
// An atom is true in the world if it is marked. Boxes and diamonds are just literals here.
class WorldSolver {
 public:
  // CaDiCaL takes over a world that meets more than `patience` conflicts.
  WorldSolver(const Formulas& formulas, SatOptions options, std::uint32_t patience,
              Monitor& monitor, FrameProof* proof)
      : formulas_(formulas),
        patience_(patience),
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

  // A world that marks `trigger` marks one of the `ways`, best first, or makes an escape true.
  // The clauses must see to it that one of these is possible. Every world marks `verum`.
  void add_duty(Formula trigger, std::span<const Formula> ways,
                std::span<const Formula> escapes = {}, bool is_lemma = false);

  // Marks the first `needed` of the assumptions, and only makes the others true. It avoids marking
  // other modalities of the `settled` agent, and takes that agent's lemmas as met.
  bool solve(std::span<const Formula> assumptions, std::size_t needed,
             std::optional<Agent> settled);

  // After a yes.
  std::span<const Formula> marks() const { return marks_; }
  bool is_marked(Formula formula) const { return marked_[formula.code()] != 0; }

  // After a no: assumptions that suffice for it.
  std::span<const Formula> core() const { return core_; }

 private:
  struct Duty {
    std::uint32_t literals;  // In `duty_literals_`: the ways, and then the escapes.
    std::uint32_t ways;
    std::uint32_t next;  // Of the same trigger.
    Formula first;
    bool is_lemma;
    bool is_choice;
  };
  // How far the marking had come before a decision.
  struct Progress {
    std::size_t marks = 0;
    std::size_t choices = 0;
    std::size_t chosen = 0;
  };

  Verdict search(std::span<const Formula> assumptions, std::size_t needed, bool guided);
  void mark(Formula formula);
  void expand();
  void meet(const Duty& duty, bool guided);
  void return_to(Progress progress);
  bool is_settled(Formula f) const {
    return is_modal(formulas_[f].kind) && formulas_[f].agent == settled_;
  }

  const Formulas& formulas_;
  std::uint32_t patience_;
  Monitor& monitor_;
  FrameProof* proof_;
  Trail trail_;
  HardWorlds hard_;
  Lists<Formula> duty_literals_;
  std::vector<Duty> duties_;
  std::vector<std::uint32_t> first_duty_;  // By trigger.

  std::optional<Agent> settled_;
  std::vector<std::uint8_t> marked_;  // By literal.
  std::vector<Formula> marks_;
  std::size_t expanded_ = 0;
  std::vector<std::uint32_t> choices_;  // The duties of the marks that leave a choice.
  std::size_t chosen_ = 0;
  std::vector<Progress> decisions_;
  std::vector<Formula> core_;
  std::vector<Formula> scratch_;
};

}  // namespace s5
