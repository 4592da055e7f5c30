#include "normal/normaliser.hpp"

#include <algorithm>
#include <utility>

#include "normal/proofs/form_proof.hpp"

namespace s5 {
namespace {

// A shared clause up to this length is cheaper to repeat than to name.
constexpr std::size_t longest_repeated = 8;

template <class T>
T pop(std::vector<T>& stack) {
  const T top = stack.back();
  stack.pop_back();
  return top;
}

}  // namespace

void Normaliser::report_to(FormProof& proof) {
  proof_ = &proof;
  terms_.report_to(proof.term_proof);
  rewriter_.report_to(proof.term_proof);
}

void Normaliser::require(Formula formula) {
  tasks_.push_back({rewriter_.term_of(formula, monitor_), Scope::Root, {}});
  if (proof_ != nullptr) proof_->require(formula, tasks_.back().term);
  finish_tasks();
}

void Normaliser::require_directly(Formula formula) {
  taken_.resize(2 * std::size_t{formulas_.size()});
  for (pending_.push_back(formula); !pending_.empty();) {
    monitor_.tick();
    const Formula next = pending_.back();
    const bool splits = !taken_[next.code()] && formulas_.is_conjunction(next);
    if (!taken_[next.code()] && !splits && !copy(next)) {
      tasks_.push_back({rewriter_.term_of(next, monitor_), Scope::Root, {}});
    }
    taken_[next.code()] = true;
    pending_.pop_back();
    if (splits)
      pending_.insert(pending_.end(),
                      {formulas_.second_conjunct(next), formulas_.first_conjunct(next)});
  }
  finish_tasks();
}

bool Normaliser::is_mostly_clauses(Formula formula) {
  const std::uint32_t sample = monitor_.tuning["copy_sample"];
  std::uint32_t clauses = 0;
  for (std::uint32_t i = 0; i < sample; ++i, formula = formulas_.first_conjunct(formula)) {
    if (!formulas_.is_conjunction(formula)) return false;
    clauses += gather_literals(~formulas_.second_conjunct(formula)) ? 1 : 0;
  }
  return 2 * clauses > sample;
}

// Is it a conjunction of a few literals? Then `parts_` has them.
bool Normaliser::gather_literals(Formula conjunction) {
  const std::size_t most_parts = monitor_.tuning["copy_longest"];
  parts_.clear();
  for (unopened_.assign(1, conjunction); !unopened_.empty();) {
    Formula part = pop(unopened_);
    for (; formulas_.is_conjunction(part); part = formulas_.first_conjunct(part)) {
      if (parts_.size() + unopened_.size() >= most_parts) return false;
      unopened_.push_back(formulas_.second_conjunct(part));
    }
    if (formulas_[part].kind != Kind::Atom) return false;
    parts_.push_back(part);
  }
  return true;
}

// Returns false, and does nothing that matters, unless it is a clause, box or diamond of literals.
bool Normaliser::copy(Formula formula) {
  const bool modal = is_modal(formulas_[formula].kind);
  const bool disjunction = !modal || formulas_.is_box(formula);
  if (!gather_literals((modal ? formulas_.body_of(formula) : formula).negated_if(disjunction)))
    return false;
  content_.clear();
  for (const Formula part : parts_)
    content_.push_back(
        literal_for(rewriter_.term_of(part, monitor_).negated_if(disjunction), Scope::Global));
  sort_unique(content_);
  clause_.clear();
  if (modal) {
    clause_.push_back(disjunction ? S5Literal::box(form_.boxes.add(content_))
                                  : S5Literal::diamond(form_.diamonds.add(content_)));
    form_.roots.push_back(form_.clauses.size());
  } else {
    for (const Literal literal : content_) clause_.push_back(S5Literal::of(literal));
  }
  form_.clauses.add(clause_);
  return true;
}

Literal Normaliser::selector(Formula formula) {
  const Literal literal = literal_for(rewriter_.term_of(formula, monitor_), Scope::Local);
  form_.atoms[literal.index()].is_selector = true;
  finish_tasks();
  return literal;
}

void Normaliser::record_sizes() const {
  monitor_.statistics.normal = {form_.atom_count(), form_.clauses.size(), form_.boxes.size(),
                                form_.diamonds.size()};
}

void Normaliser::finish_tasks() {
  while (next_task_ < tasks_.size()) {
    const Task task = tasks_[next_task_++];
    const std::uint32_t first = form_.clauses.size();
    write(task);
    if (task.scope == Scope::Local && form_.atoms[task.name.index()].is_modal_name) {
      form_.atoms[task.name.index()].first_clause = first;
      form_.atoms[task.name.index()].end_clause = form_.clauses.size();
    }
    monitor_.tick(1 + form_.clauses.size() - first);
  }
  tasks_.clear();
  next_task_ = 0;
  form_.occurrences.update(form_.boxes, form_.atom_count());
}

void Normaliser::write(const Task& task) {
  if (proof_ != nullptr) proof_->start(task.term, task.scope == Scope::Root);
  for (conjuncts_.assign(1, task.term); !conjuncts_.empty();) {
    const Term term = pop(conjuncts_);
    if (term == true_term) continue;
    const bool root = task.scope == Scope::Root;
    if (root && std::exchange(use(term).required, true)) continue;
    const bool splits = terms_.is_conjunction(term) || terms_.shape(term) == Shape::Iff;
    if (!splits || !(root || term == task.term || claim_inline(term))) {
      write_clause(task, term);
    } else if (terms_.is_conjunction(term)) {
      push_operands(term, conjuncts_);
      if (proof_ != nullptr) proof_->split(term, terms_.conjuncts(term));
    } else {
      const auto [first, second] = terms_.clauses_of_iff(term);
      conjuncts_.insert(conjuncts_.end(), {second, first});
      if (proof_ != nullptr) proof_->split(term, std::array{first, second});
    }
  }
}

void Normaliser::write_clause(const Task& task, Term disjunction) {
  clause_.clear();
  definition_.clear();
  if (task.scope == Scope::Local) clause_.push_back(S5Literal::of(~task.name));
  if (task.scope == Scope::Global) definition_.push_back(~task.name);

  if (terms_.is_disjunction(disjunction) &&
      (task.scope == Scope::Root || disjunction == task.term ||
       terms_.conjuncts(disjunction).size() <= longest_repeated)) {
    push_operands(disjunction, disjuncts_);
    if (proof_ != nullptr) proof_->expand_in_clause(disjunction);
  } else if (disjunction != false_term) {
    disjuncts_.push_back(disjunction);
  }
  while (!disjuncts_.empty()) add_disjunct(task, pop(disjuncts_));

  if (task.scope == Scope::Global) {
    sort_unique(definition_);
    clause_.push_back(S5Literal::box(form_.boxes.add(definition_)));
  }
  if (proof_ != nullptr) {
    proof_->add_clause(disjunction, clause_,
                       task.scope == Scope::Global ? &clause_.back() : nullptr);
  }
  sort_unique(clause_);
  is_false_ |= clause_.empty();
  const std::uint32_t clause = form_.clauses.add(clause_);
  if (task.scope != Scope::Local &&
      !std::ranges::all_of(clause_, [&](S5Literal s) { return form_.is_simple(s); })) {
    form_.roots.push_back(clause);
  }
}

// In the definition of a global name, what varies between worlds goes into one box with the name.
void Normaliser::add_disjunct(const Task& task, Term disjunct) {
  if (terms_.shape(disjunct) == Shape::Box) {
    clause_.push_back(modal_literal(disjunct));
    if (proof_ != nullptr) proof_->use_modal(disjunct);
  } else if (terms_.is_disjunction(disjunct) && claim_inline(disjunct)) {
    push_operands(disjunct, disjuncts_);
    if (proof_ != nullptr) proof_->expand_in_clause(disjunct);
  } else if (task.scope == Scope::Global && !(terms_.simplifies() && terms_.is_rigid(disjunct))) {
    definition_.push_back(literal_for(disjunct, Scope::Global));
  } else {
    const Scope scope = terms_.simplifies() ? Scope::Local : Scope::Global;
    clause_.push_back(S5Literal::of(literal_for(disjunct, scope)));
  }
}

S5Literal Normaliser::modal_literal(Term term) {
  const bool diamond = term.negated();
  const auto literal = [&] {
    return (diamond ? S5Literal::diamond : S5Literal::box)(use(term).global);
  };
  if (use(term).global == none) {
    // The conjuncts of a diamond are the negated disjuncts of the box that it negates.
    const Term whole = terms_.boxed(term);
    content_.clear();
    for (operands_.assign(1, whole); !operands_.empty();) {
      const Term part = pop(operands_);
      if (terms_.is_disjunction(part) &&
          (part == whole ||
           (terms_.is_propositional(part) && claim_inline(part.negated_if(diamond))))) {
        push_operands(part, operands_);
        if (proof_ != nullptr) proof_->expand_in_box(part);
      } else {
        content_.push_back(literal_for(part.negated_if(diamond), Scope::Global));
      }
    }
    sort_unique(content_);
    use(term).global = (diamond ? form_.diamonds : form_.boxes).add(content_);
    if (proof_ != nullptr) proof_->add_modal(term, literal());
  }
  return literal();
}

// The literal that the term is, or else a name that implies it in the scope.
Literal Normaliser::literal_for(Term term, Scope scope) {
  if (terms_.shape(term) == Shape::Atom) {
    std::uint32_t& atom = use(Term(term.index())).global;
    if (atom == none) atom = add_atom({terms_.atom_of(term)}, Term(term.index())).index();
    return Literal(atom, term.negated());
  }
  const bool modal = terms_.shape(term) == Shape::Box;
  if (!modal && use(term).global != none) return std::bit_cast<Literal>(use(term).global);
  const auto slot = scope == Scope::Local ? &Use::local : &Use::global;
  if (use(term).*slot == none) {
    // If one atom names both signs of a term, values propagate through it in both directions.
    // Without that, a chain of <-> is hard for a SAT solver.
    const bool asks_more = scope == Scope::Local && !terms_.is_propositional(term);
    const bool two_sided = terms_.simplifies() && !asks_more && use(~term).*slot != none;
    const Literal name =
        two_sided ? ~std::bit_cast<Literal>(use(~term).*slot) : add_atom({none, asks_more}, term);
    use(term).*slot = name.code();
    tasks_.push_back({term, scope, name});
  }
  return std::bit_cast<Literal>(use(term).*slot);
}

Literal Normaliser::add_atom(NormalAtom atom, Term meaning) {
  if (proof_ != nullptr) proof_->add_atom(meaning);
  form_.atoms.push_back(atom);
  return Literal(form_.atom_count() - 1);
}

Normaliser::Use& Normaliser::use(Term term) {
  if (term.code() >= uses_.size()) uses_.resize(2 * std::size_t{terms_.size()});
  return uses_[term.code()];
}

bool Normaliser::claim_inline(Term term) { return !std::exchange(use(term).inlined, true); }

// The conjuncts of a conjunction or the disjuncts of a disjunction, with the first on top.
void Normaliser::push_operands(Term term, std::vector<Term>& stack) const {
  const std::span<const Term> operands = terms_.conjuncts(term);
  for (auto operand = operands.rbegin(); operand != operands.rend(); ++operand) {
    stack.push_back(operand->negated_if(term.negated()));
  }
}

}  // namespace s5
