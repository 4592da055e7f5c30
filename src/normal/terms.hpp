#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <unordered_map>
#include <vector>

#include "base/lists.hpp"
#include "base/monitor.hpp"
#include "base/signed.hpp"
#include "formula/formulas.hpp"

namespace s5 {

// A disjunction is a negated conjunction, and a diamond a negated box: that is rule 1 of `tr`.
using Term = Signed<struct TermTag>;

inline constexpr Term true_term(0);
inline constexpr Term false_term = ~true_term;

class TermProof;

enum class Shape : std::uint8_t { True, Atom, And, Iff, Box, Common };

// Common knowledge X is the greatest solution of: X = each agent's box of `body & (way -> X)`.
struct CommonKnowledge {
  Formula node;
  Term body;
  Term way;
  Term self = {};
  Term goes_on = {};  // way & ~X
  std::vector<Term> boxes = {};
  Term unfolding = {};  // Their conjunction.
};

// Rewritten formulas, as a hash-consed DAG with n-ary conjunctions. Each constructor returns a term
// that is equivalent in S5 to what it was asked for, with rules 2 to 4 of `tr` applied and
// constants folded. With `simplify`, it also applies our own rules. All but `box` and axiom T hold
// in every logic.
class Terms {
 public:
  explicit Terms(bool simplify) : simplify_(simplify) {}

  // From now on, it is told how each box is rewritten.
  void report_to(TermProof& proof) { proof_ = &proof; }

  // From now on, []a & ~a is false. A stored CNF was made without this rule.
  void apply_axiom_t() { applies_t_ = simplify_; }

  // To be called once per atom.
  Term atom(Atom atom) { return add({atom, Shape::Atom, false, true}); }
  // These two use the vector as scratch space.
  Term conjunction(std::vector<Term>& operands);
  Term disjunction(std::vector<Term>& operands);
  Term iff(Term a, Term b);
  Term box(Term operand, Monitor& monitor);
  // With relations, in place of `box`. It rewrites nothing.
  Term plain_box(Agent agent, Term operand);
  std::optional<Term> find_box(Agent agent, Term operand) const;

  // With relations too. To be called once per node.
  Term common(Formula node, Term body, Term way, std::span<const Agent> agents);
  // It has just these sorted conjuncts, even if they contradict each other.
  Term plain_conjunction(std::span<const Term> operands);

  // Two disjunctions whose conjunction is the given Iff, negated or not.
  std::array<Term, 2> clauses_of_iff(Term term);

  bool simplifies() const { return simplify_; }
  std::uint32_t size() const { return static_cast<std::uint32_t>(entries_.size()); }
  Shape shape(Term term) const { return entry(term).shape; }
  bool is_conjunction(Term term) const { return shape(term) == Shape::And && !term.negated(); }
  bool is_box(Term term) const { return shape(term) == Shape::Box && !term.negated(); }
  bool is_diamond(Term term) const { return is_box(~term); }
  bool is_disjunction(Term term) const { return is_conjunction(~term); }
  // All of its atoms are under a modality, so it has the same value in all worlds.
  bool is_rigid(Term term) const { return entry(term).rigid; }
  bool is_propositional(Term term) const { return entry(term).propositional; }

  // As an operand of a conjunction, is it replaced by its own? Copying longer conjunctions into
  // their parents would be quadratic on a chain.
  bool would_flatten(Term term) const {
    return is_conjunction(term) && conjuncts(term).size() <= 8;
  }

  // These ignore the sign of the term.
  Atom atom_of(Term term) const { return entry(term).payload; }
  std::span<const Term> conjuncts(Term term) const { return conjunctions_[entry(term).payload]; }
  std::span<const Term> sides(Term iff) const { return iffs_[entry(iff).payload]; }
  Term boxed(Term term) const { return std::bit_cast<Term>(entry(term).payload); }
  Agent agent_of(Term modal) const { return entry(modal).agent; }

  bool is_modality_of(Term term, Agent agent) const {
    return shape(term) == Shape::Box && agent_of(term) == agent;
  }
  const CommonKnowledge& common_of(Term common) const { return commons_[entry(common).payload]; }
  // The negation of one of the boxes of common knowledge is an *eventuality*: only a path can meet
  // it. Null for any other term.
  const CommonKnowledge* eventuality_of(Term term) const {
    if (eventualities_.empty()) return nullptr;
    const auto found = eventualities_.find(term.code());
    return found != eventualities_.end() ? &commons_[found->second] : nullptr;
  }
  // What a world must have to serve the diamond by itself.
  Term goal_of(Term diamond) const {
    const CommonKnowledge* common = eventuality_of(diamond);
    return common != nullptr ? ~common->body : body_of(diamond);
  }
  // "Everyone knows": a conjunction of several boxes with one body.
  bool is_shared_knowledge(Term term) const;
  // What a box or a diamond says of a world.
  Term body_of(Term modal) const { return boxed(modal).negated_if(modal.negated()); }

 private:
  struct Entry {
    std::uint32_t payload;
    Shape shape;
    bool rigid : 1;
    bool propositional : 1;
    Agent agent = 0;
  };

  const Entry& entry(Term term) const { return entries_[term.index()]; }
  Term add(Entry entry);
  Term intern(Shape shape, std::span<const Term> operands);
  bool contradict(std::span<const Term> sorted) const;
  void flatten(std::vector<Term>& operands) const;

  std::uint32_t& box_slot(Term operand);
  bool try_box(Term operand);
  Term join_boxes(Term operand);
  bool leaves_box(Term disjunct) const;

  bool simplify_;
  bool applies_t_ = false;
  TermProof* proof_ = nullptr;
  std::vector<Entry> entries_ = {{0, Shape::True, true, true}};
  UniqueLists<Term> conjunctions_;
  UniqueLists<Term> iffs_;
  std::vector<Term> conjunction_terms_;
  std::vector<Term> iff_terms_;
  IdTable plain_boxes_;
  std::vector<CommonKnowledge> commons_;
  std::unordered_map<std::uint32_t, std::uint32_t> eventualities_;
  std::vector<std::uint32_t> boxes_;  // By operand: the result of `box`, or `none`.
  std::vector<Term> unboxed_;         // Operands that wait for the boxes of their parts.
  std::vector<Term> inside_;
  std::vector<Term> outside_;
  std::vector<Term> pair_;
};

}  // namespace s5
