#pragma once

#include <optional>
#include <span>
#include <vector>

#include "search/frames/frame_proof.hpp"
#include "search/frames/probe_queue.hpp"
#include "search/frames/towers.hpp"
#include "search/frames/trail.hpp"

namespace s5 {

// Where its trigger is relevant, so is one of its supports, unless one of its guards is true.
struct Justification {
  std::uint32_t start;  // Of the supports, best first, and then the guards.
  std::uint32_t supports;
  std::uint32_t size;
  // The dormant clause that says that a support is true. Without one, a watched clause does.
  std::uint32_t clause;
  std::uint32_t next;  // Of the same trigger.
  bool is_lemma;
  Term excuse = false_term;  // Nothing is asked where this is relevant. See Towers.
};

// What the connectives mean, and what a box says of its own world. A term is defined when it is
// first asked for, so the parts of a problem that no world needs cost nothing.
class Definitions {
 public:
  Definitions(const Formulas& formulas, const Terms& terms, Trail& trail, Monitor& monitor,
              std::optional<FrameProof>& proof)
      : probes(terms, monitor.tuning),
        towers_(formulas, terms, proof),
        formulas_(formulas),
        terms_(terms),
        trail_(trail),
        monitor_(monitor),
        proof_(proof) {}

  // Makes room for the terms that are new.
  void grow();

  // The first justification of a trigger, or `none`. Those of `true_term` are for every world.
  std::uint32_t first_of(Term trigger) {
    if (!is_defined_[trigger.code()]) define(trigger);
    return first_[trigger.code()];
  }
  const Justification& operator[](std::uint32_t id) const { return justifications_[id]; }
  std::span<const Term> literals_of(const Justification& justification) const {
    return {literals_.data() + justification.start, justification.size};
  }

  // The watched clauses must see to it that a support or a guard is possible.
  void add_lemma(Term trigger, std::span<const Term> supports, std::span<const Term> guards);

  // The term, which is no conjunction, is true at level 0. Makes it relevant wherever it could
  // fail.
  void add_global(Term term);

  // It is offered each term that is defined, and each of their supports.
  ProbeQueue probes;

 private:
  std::uint32_t weigh(Term term) const;
  void define(Term term);
  void define_box(Term box);
  void add_definition(Term term, Hint hint);
  void add(Term trigger, std::span<const Term> literals, std::size_t supports, std::uint32_t clause,
           bool is_lemma);

  void excuse_last(Term excuse);

  Towers towers_;
  std::vector<std::uint32_t> excused_;  // The justifications that have an excuse.
  bool has_excuses_ = true;
  const Formulas& formulas_;
  const Terms& terms_;
  Trail& trail_;
  Monitor& monitor_;
  std::optional<FrameProof>& proof_;
  std::vector<Justification> justifications_;
  std::vector<Term> literals_;
  // These three are by literal.
  std::vector<std::uint32_t> first_;
  std::vector<std::uint32_t> weights_;  // A guess at what it costs to justify it.
  std::vector<std::uint8_t> is_defined_;
  std::vector<Term> supports_;
};

}  // namespace s5
