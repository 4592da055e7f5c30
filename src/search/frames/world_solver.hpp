#pragma once

#include <optional>
#include <span>
#include <vector>

#include "search/frames/hard_worlds.hpp"

namespace s5 {

// Finds one world, by clause learning with a justification frontier: a consistent set of *relevant*
// terms, in which each conjunction has all of its parts, and each disjunction one.
// Nothing else is decided, so a world costs what it needs, however large the problem is.
// An atom is true in the world if it is relevant. Boxes and diamonds are just literals here.
//
// Level 1 is a *context* that many worlds share, level 2 what one of them needs besides.
class WorldSolver {
 public:
  // How much is relevant, and how far its justification has come.
  struct Progress {
    std::size_t relevant = 0;
    std::size_t boxes = 0;
    std::size_t diamonds = 0;
    std::size_t choices = 0;
    std::size_t chosen = 0;
  };

  WorldSolver(const Formulas& formulas, const Terms& terms, SatOptions options, Monitor& monitor,
              std::optional<FrameProof>& proof)
      : formulas_(formulas),
        terms_(terms),
        monitor_(monitor),
        proof_(proof),
        trail_(monitor),
        definitions_(formulas, terms, trail_, monitor, proof),
        hard_(definitions_, options, monitor, proof) {}

  // Makes room for the terms that are new.
  void grow();

  // The clause holds in all worlds.
  void add_clause(std::span<const Term> clause);
  // So does the term, and it must be justified there.
  void add_global(Term term);
  // Where `trigger` is relevant, so is one of the `supports`, unless a guard is true. That must be
  // possible by the clauses.
  void add_justification(Term trigger, std::span<const Term> supports,
                         std::span<const Term> guards);
  ProbeQueue& probes() { return definitions_.probes; }

  // The next worlds have all of the context. They avoid further modalities of the `settled` agent,
  // and take that agent's lemmas as met. Past `width` further terms, nothing is justified.
  static constexpr std::size_t any_width = 1 << 30;
  void enter(std::span<const Term> context, std::optional<Agent> settled, std::size_t width);
  std::uint64_t entries() const { return entries_; }

  // The first `needed` assumptions become relevant, and the others only true. A hard world is
  // given up when the monitor has counted `stop` steps.
  Verdict solve(std::span<const Term> assumptions, std::size_t needed, std::uint64_t stop);

  // After a yes: makes these relevant too, if that is easy and undoes no choice.
  bool extend(std::span<const Term> more);
  // Undoes the extensions since it had this level.
  void retract(std::uint32_t level);
  std::uint32_t level() const { return trail_.level(); }

  // After a yes. Those that the context gives the settled agent are not among the modalities.
  std::span<const Term> relevant() const { return relevant_; }
  std::span<const Term> boxes() const { return boxes_; }
  std::span<const Term> diamonds() const { return diamonds_; }
  bool is_relevant(Term term) const { return is_relevant_[term.code()] != 0; }
  // Do the context and the assumptions imply this true literal by propagation alone? Then the core
  // is one for the assumption that it is false.
  bool is_forced(Term literal);
  // Has it left a term without justification?
  bool is_cut() const {
    return shared().relevant > given_ + width_ || relevant_.size() > last_justified_;
  }
  // The start of these lists is the same in all worlds with one number of the context.
  Progress shared() const { return progress_[1]; }
  std::uint64_t context_number() const { return context_number_; }

  // After a no: assumptions and terms of the context that suffice for it, sorted.
  std::span<const Term> core() const { return core_; }

 private:
  bool establish_context();
  void save_progress();
  void restore_progress();
  void assume(std::span<const Term> assumptions, std::size_t needed);
  Verdict solve_hard(std::span<const Term> assumptions, std::size_t needed, std::uint64_t stop);
  Verdict search(std::uint32_t most_conflicts);
  void make_relevant(Term term);
  bool expand();
  bool meet_if_forced(const Justification& justification);
  void meet(const Justification& justification);
  bool is_excused(const Justification& justification) const {
    return justification.excuse != false_term && is_relevant(justification.excuse);
  }
  bool is_doomed(Term support) const;
  bool is_local(Term term) const;
  std::pair<bool, std::uint32_t> risk(Term support) const;
  bool is_settled(Term term) const {
    return terms_.shape(term) == Shape::Box && terms_.agent_of(term) == settled_;
  }
  void check_world();

  const Formulas& formulas_;
  const Terms& terms_;
  Monitor& monitor_;
  std::optional<FrameProof>& proof_;
  Trail trail_;
  Definitions definitions_;
  HardWorlds hard_;
  std::vector<std::uint32_t> failures_;  // By literal: how many lemmas are against it.

  std::vector<Term> context_;
  std::optional<Agent> settled_;
  bool has_context_ = false;  // Level 1 is as the context says.
  std::uint64_t entries_ = 0;
  std::uint64_t context_number_ = 0;
  std::size_t given_ = 0;  // How many of the relevant terms the context names.
  std::size_t width_ = any_width;
  std::size_t last_justified_ = any_width;
  bool is_guided_ = false;

  std::vector<std::uint8_t> is_relevant_;  // By literal.
  std::vector<Term> relevant_;
  std::vector<Term> boxes_;
  std::vector<Term> diamonds_;
  std::size_t expanded_ = 0;
  std::vector<std::uint32_t> choices_;  // The triggered justifications that leave a choice.
  std::size_t chosen_ = 0;
  std::vector<Progress> progress_;  // At the end of each level but the last.
  std::vector<Term> core_;
};

}  // namespace s5
