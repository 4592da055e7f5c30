#pragma once

#include <cstdint>
#include <vector>

#include "normal/normal_form.hpp"
#include "normal/rewriter.hpp"
#include "normal/terms.hpp"

namespace s5 {

class FormProof;

// The transformation `tr`. `Terms` applies rules 1 to 4, and this class rules 5 and 6.
//
// A term is written out in place the first time it is met, and gets a name if it is met again or
// does not fit there. So each is expanded a bounded number of times, and the result is linear in
// the size of the DAG. Names only imply what they stand for, so any model of the input extends to
// one of the normal form with the same worlds.
//
// A call that is stopped leaves its work queued, and the next call finishes it.
class Normaliser {
 public:
  Normaliser(const Formulas& formulas, bool simplify, Monitor& monitor)
      : formulas_(formulas), monitor_(monitor), terms_(simplify), rewriter_(formulas, terms_) {}

  // From now on, it is told of all work. There must have been none, and no selector may follow.
  void report_to(FormProof& proof);
  void apply_axiom_t() { terms_.apply_axiom_t(); }
  const Terms& terms() const { return terms_; }

  // Adds clauses that make the formula hold in the actual world.
  void require(Formula formula);
  // The same, but top-level clauses, boxes and diamonds of literals become no terms on their way.
  // That saves most of their time and memory. It numbers them otherwise, and proves nothing.
  void require_directly(Formula formula);
  // By a sample: is it a long conjunction, mostly of clauses of literals?
  bool is_mostly_clauses(Formula formula);

  // A literal that implies the formula in the actual world, and by itself requires nothing.
  Literal selector(Formula formula);

  // Each of those ends with this. After one was stopped, the normal form is unfit for use without
  // it.
  void finish_tasks();

  const NormalForm& form() const { return form_; }
  // Has it written the empty clause?
  bool is_false() const { return is_false_; }
  // Notes the sizes of the normal form in the monitor's statistics.
  void record_sizes() const;

 private:
  enum class Scope : std::uint8_t { Root, Local, Global };

  // To be written as clauses: `term` at the root, or else `name` implies `term`.
  struct Task {
    Term term;
    Scope scope;
    Literal name;
  };

  // What has been made of a term so far.
  struct Use {
    std::uint32_t local = none;   // Its local name.
    std::uint32_t global = none;  // Its global name, or its atom, box or diamond if it is one.
    bool inlined = false;
    bool required = false;
  };

  bool gather_literals(Formula conjunction);
  bool copy(Formula formula);
  void write(const Task& task);
  void write_clause(const Task& task, Term disjunction);
  void add_disjunct(const Task& task, Term disjunct);
  S5Literal modal_literal(Term term);
  Literal literal_for(Term term, Scope scope);
  Literal add_atom(NormalAtom atom, Term meaning);

  Use& use(Term term);
  bool claim_inline(Term term);
  void push_operands(Term term, std::vector<Term>& stack) const;

  const Formulas& formulas_;
  Monitor& monitor_;
  Terms terms_;
  Rewriter rewriter_;
  NormalForm form_;
  FormProof* proof_ = nullptr;
  std::vector<Use> uses_;
  std::vector<Task> tasks_;
  std::size_t next_task_ = 0;
  bool is_false_ = false;
  std::vector<Formula> pending_;  // Conjuncts for `require_directly`.
  std::vector<bool> taken_;       // By formula: it has been among them.
  std::vector<Formula> parts_;
  std::vector<Formula> unopened_;
  std::vector<Term> conjuncts_;
  std::vector<Term> disjuncts_;
  std::vector<Term> operands_;
  std::vector<S5Literal> clause_;
  std::vector<Literal> definition_;
  std::vector<Literal> content_;
};

}  // namespace s5
