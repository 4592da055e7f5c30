#include "search/given/valuations.hpp"

#include <optional>

#include "base/error.hpp"
#include "base/limits.hpp"
#include "formula/numbering.hpp"
#include "sat/gates.hpp"
#include "sat/propagator.hpp"
#include "sat/sat_solver.hpp"

namespace s5 {
namespace {

// Atom i is variable i + 1.
Propagator<Lit> clauses_of(const Formulas& formulas, std::span<const Formula> rules) {
  Lists<Lit> clauses;
  CallingSink sink([&](std::span<const Lit> clause) { clauses.add(clause); });
  std::vector<Lit> lits(formulas.size(), true_lit);
  const auto lit = [&](Formula f) { return lits[f.index()].negated_if(f.negated()); };
  std::uint32_t variables = formulas.atom_count() + 1;
  for (const std::uint32_t index : Numbering(formulas, rules).nodes) {
    const Node& node = formulas[Formula(index)];
    if (node.kind == Kind::Atom) lits[index] = Lit(node.atom() + 1);
    if (!has_operands(node.kind)) continue;
    S5_ASSERT(is_connective(node.kind));
    add_gate(sink, node.kind, lits[index] = Lit(variables++), lit(node.left), lit(node.right));
  }
  sink.add({true_lit});
  for (const Formula rule : rules) sink.add({lit(rule)});
  return {variables, std::move(clauses)};
}

// Splits on one atom after another, with unit propagation. A blocking clause for each valuation
// would be quadratic.
class Splitter {
 public:
  Splitter(const Propagator<Lit>& clauses, Atom atoms, Monitor& monitor)
      : clauses_(clauses), atoms_(atoms), monitor_(monitor), values_(clauses.literal_count()) {}

  // `visit` gets the values of each valuation.
  template <class Visit>
  void run(Visit visit) {
    for (std::uint32_t c = 0; c < clauses_.clauses().size(); ++c) {
      if (clauses_.clauses()[c].size() == 1 && !assume(clauses_.clauses()[c][0])) return;
    }
    for (std::uint32_t next = 1;;) {
      while (next <= atoms_ && values_[Lit(next).code()] + values_[(~Lit(next)).code()] > 0) ++next;
      if (next > atoms_) {
        visit(values_);
        dead_ends_ = 0;
      } else if (decide(~Lit(next))) {
        continue;
      }
      if (!backtrack()) return;
      next = decisions_.back().index();
    }
  }

 private:
  bool assume(Lit lit) {
    std::size_t work = 1;
    const bool is_consistent = clauses_.assume({&lit, 1}, values_, trail_, work);
    monitor_.tick(work);
    return is_consistent;
  }

  bool decide(Lit lit) {
    starts_.push_back(trail_.size());
    decisions_.push_back(lit);
    if (assume(lit) && (dead_ends_ < monitor_.tuning["split_dead_ends"] || has_valuation()))
      return true;
    ++dead_ends_;
    return false;
  }

  // Turns to the next case that may have a valuation.
  bool backtrack() {
    while (!decisions_.empty()) {
      const Lit last = decisions_.back();
      Propagator<Lit>::retract(values_, trail_, starts_.back());
      decisions_.pop_back();
      starts_.pop_back();
      if (last.negated() && decide(~last)) return true;
    }
    return false;
  }

  // Splitting alone could take any time over a case without one.
  bool has_valuation() {
    if (!sat_) {
      sat_.emplace(SatOptions{SatOptions::Style::Queries}, monitor_);
      sat_->new_variables(clauses_.atom_count());
      for (std::uint32_t c = 0; c < clauses_.clauses().size(); ++c)
        sat_->add(clauses_.clauses()[c]);
    }
    return sat_->solve(decisions_) == Verdict::Satisfiable;
  }

  const Propagator<Lit>& clauses_;
  Atom atoms_;
  Monitor& monitor_;
  Values values_;
  std::vector<Lit> trail_;
  std::vector<Lit> decisions_;
  std::vector<std::size_t> starts_;  // Of each decision, in the trail.
  std::size_t dead_ends_ = 0;        // Since the last valuation.
  std::optional<SatSolver> sat_;
};

}  // namespace

Model all_valuations(const Formulas& formulas, std::span<const Formula> rules, Monitor& monitor) {
  const Propagator<Lit> clauses = clauses_of(formulas, rules);
  const Atom atoms = formulas.atom_count();
  // Counting takes no memory.
  std::size_t count = 0;
  Splitter(clauses, atoms, monitor).run([&](const Values&) {
    if (++count <= limits::given_worlds) return;
    throw Error(
        "with 'sees', each valuation of the atoms that obeys the [*] formulas is a world, and "
        "there are more than " +
        std::to_string(limits::given_worlds) + " of them, which is the limit");
  });
  Model model;
  std::vector<Atom> true_atoms;
  Splitter(clauses, atoms, monitor).run([&](const Values& values) {
    monitor.tick(atoms);
    true_atoms.clear();
    for (Atom atom = 0; atom < atoms; ++atom) {
      if (values[Lit(atom + 1).code()] != 0) true_atoms.push_back(atom);
    }
    model.add_world(true_atoms);
  });
  return model;
}

}  // namespace s5
