#include "explain/pairwise/sampler.hpp"

#include <array>
#include <numeric>

#include "base/random.hpp"
#include "sat/propagator.hpp"
#include "sat/sat_solver.hpp"

namespace s5 {
namespace {

Lists<Literal> clauses_of(const ProductLine& line) {
  Lists<Literal> clauses;
  for (const std::uint32_t i : line.rules) clauses.add(line.form.boxes[i]);
  return clauses;
}

// A pair is settled once a product has it, or it is refuted. Each product starts from an open pair,
// and then makes the choices that settle most, as in the density algorithm of Bryce and Colbourn.
// Unit propagation does nearly all the work. The SAT solver is asked only where that gets stuck.
class Sampler {
 public:
  Sampler(ProductLine& line, Monitor& monitor)
      : line_(line),
        monitor_(monitor),
        choices_(static_cast<std::uint32_t>(2 * line.features.size())),
        rules_(line.form.atom_count(), clauses_of(line)),
        features_(rules_.atom_count(), none),
        order_(line.features.size()),
        settled_(line.allowed),
        refuted_(line.features.size()),
        values_(rules_.literal_count()),
        made_(settled_.bits().words()),
        excluded_(settled_.bits().words()) {
    for (std::uint32_t i = 0; i < line.atoms.size(); ++i) features_[line.atoms[i]] = i;
    std::iota(order_.begin(), order_.end(), 0);
  }

  void run() {
    for (std::uint32_t c = 0; c < rules_.clauses().size(); ++c) {
      if (rules_.clauses()[c].size() == 1) assume(rules_.clauses()[c][0]);
    }
    std::vector<Choice> rows = propagate_each();
    // A choice that no product makes would otherwise be refuted along with each of the others.
    const std::size_t fixed = trail_.size();
    for (const Choice choice : rows) settle_alone(choice);
    if (trail_.size() > fixed) rows = propagate_each();
    for (std::size_t done = 0; done < rows.size(); ++done) {
      monitor_.statistics.percent_settled = 100 * done / rows.size();
      settle_row(rows[done]);
    }
    settled_.remove(refuted_);
    line_.allowed = std::move(settled_);
  }

 private:
  static Lit lit(Literal literal) { return Lit(literal.index() + 1, literal.negated()); }
  bool is_set(Literal l) const { return values_[l.code()] + values_[(~l).code()] > 0; }

  bool assume(Literal literal) {
    const std::size_t start = trail_.size();
    std::size_t work = 1;
    const bool is_consistent = rules_.assume({&literal, 1}, values_, trail_, work);
    monitor_.tick(work);
    note(start, set_bit);
    return is_consistent;
  }

  void retract(std::size_t size) {
    note(size, clear_bit);
    Propagator<Literal>::retract(values_, trail_, size);
  }

  void note(std::size_t from, void (*change)(Bits, std::size_t)) {
    for (const Literal literal : std::span(trail_).subspan(from)) {
      if (features_[literal.index()] == none) continue;
      const Choice choice(features_[literal.index()], literal.negated());
      change(made_, choice.code());
      change(excluded_, (~choice).code());
    }
  }

  // Settles what each choice excludes by unit propagation. Those that imply most are returned
  // first, as they fit worst into other products.
  std::vector<Choice> propagate_each() {
    BitMatrix refuted(choices_, choices_);
    std::vector<std::size_t> implied(choices_);
    std::vector<Choice> choices;
    for (std::uint32_t code = 0; code < choices_; ++code) {
      const std::size_t fixed = trail_.size();
      if (!assume(line_.literal(choice_at(code)))) {
        rule_out(choice_at(code));
        continue;
      }
      add_bits(refuted[code], excluded_);
      implied[code] = trail_.size() - fixed;
      choices.push_back(choice_at(code));
      retract(fixed);
    }
    refuted.make_symmetric();
    refuted_.add(refuted);
    settled_.add(refuted);
    std::ranges::stable_sort(choices, std::greater<>(),
                             [&](Choice c) { return implied[c.code()]; });
    return choices;
  }

  // Only what holds in all products is on the trail.
  void rule_out(Choice choice) {
    assume(~line_.literal(choice));
    for (std::uint32_t code = 0; code < choices_; ++code) refute(choice, choice_at(code));
  }

  void refute(Choice a, Choice b) {
    settled_.add(a, b);
    refuted_.add(a, b);
  }

  void settle_alone(Choice choice) {
    if (settled_.has(choice, choice)) return;
    const std::size_t fixed = trail_.size();
    const bool is_allowed = assume(line_.literal(choice)) && add_product(choice, choice);
    retract(fixed);
    if (is_allowed) return;
    learn(std::array{~line_.literal(choice)});
    rule_out(choice);
  }

  void settle_row(Choice a) {
    if (refuted_.has(a, a)) return;
    const std::size_t fixed = trail_.size();
    const Literal first = line_.literal(a);
    assume(first);
    // After one pair that only the SAT solver refutes, the next is likely to be such a one too.
    bool is_doubtful = false;
    for (std::uint32_t code = 0; code < choices_; ++code) {
      if (settled_.has(a, choice_at(code))) continue;
      const Choice b = choice_at(code);
      const Literal second = line_.literal(b);
      const std::size_t size = trail_.size();
      if (assume(second)) {
        is_doubtful =
            (is_doubtful && solve(std::array{lit(first), lit(second)}) == Verdict::Unsatisfiable) ||
            !add_product(a, b);
        retract(size);
        if (!is_doubtful) continue;
        learn(std::array{~first, ~second});
      }
      refute(a, b);
      assume(~second);
    }
    retract(fixed);
  }

  void learn(std::span<const Literal> clause) {
    // Very many would slow down whoever propagates them.
    if (clause.size() == 1 || line_.lemmas.size() < rules_.clauses().size())
      line_.lemmas.add(clause);
  }

  // Both choices are on the trail. Returns whether some product has them.
  bool add_product(Choice a, Choice b) {
    const std::size_t size = trail_.size();
    decisions_ = {lit(line_.literal(a)), lit(line_.literal(b))};
    const bool is_whole = complete();
    const bool exists = is_whole || solve_with_most_decisions();
    if (exists)
      record([&](Literal l) { return is_whole ? values_[l.code()] != 0 : sat_->value(lit(l)); });
    retract(size);
    return exists;
  }

  bool complete() {
    // After a conflict, the other decisions still guide the SAT solver.
    bool is_whole = true;
    for (std::size_t i = order_.size(); i > 1; --i)
      std::swap(order_[i - 1], order_[random_.below(i)]);
    for (const std::uint32_t feature : order_) {
      const Choice choice(feature, random_.below(2) == 0);
      if (is_set(line_.literal(choice))) continue;
      const std::size_t own = worth(choice);
      const std::size_t other = worth(~choice);
      // A choice that settles nothing could only stand in the way of one that does.
      if (own + other > 0) is_whole &= decide(line_.literal(own >= other ? choice : ~choice));
    }
    for (std::uint32_t atom = 0; is_whole && atom < rules_.atom_count(); ++atom) {
      const Literal literal(atom, features_[atom] == none || random_.below(2) == 0);
      is_whole = is_set(literal) || decide(literal);
    }
    return is_whole;
  }

  // Twice the open pairs that the choice can expect to settle.
  std::size_t worth(Choice choice) const {
    const ConstBits settled = settled_.bits()[choice.code()];
    std::size_t worth = 0;
    for (std::size_t i = 0; i < settled.size(); ++i) {
      std::uint64_t open = ~settled[i] & ~excluded_[i];
      if (64 * (i + 1) > choices_) open &= (std::uint64_t{1} << choices_ % 64) - 1;
      if (open != 0) worth += std::popcount(open) + std::popcount(open & made_[i]);
    }
    monitor_.tick(settled.size());
    return worth;
  }

  // The literal, or else its complement.
  bool decide(Literal literal) {
    if (!assume(literal)) return assume(~literal);
    decisions_.push_back(lit(literal));
    return true;
  }

  // The first two must stay. The others are not worth a long search.
  bool solve_with_most_decisions() {
    const auto most_conflicts = static_cast<int>(monitor_.tuning["pack_conflicts"]);
    for (;;) {
      const Verdict verdict = solve(decisions_, decisions_.size() > 2 ? most_conflicts : -1);
      if (verdict == Verdict::Satisfiable) return true;
      if (verdict == Verdict::Unknown) {
        decisions_.resize(std::max<std::size_t>(2, decisions_.size() / 2));
        continue;
      }
      const auto kept_end = std::remove_if(decisions_.begin() + 2, decisions_.end(),
                                           [&](Lit decision) { return sat_->failed(decision); });
      if (kept_end == decisions_.end()) return false;
      decisions_.erase(kept_end, decisions_.end());
    }
  }

  Verdict solve(std::span<const Lit> assumptions, int conflict_limit = -1) {
    if (!sat_) {
      sat_.emplace(SatOptions{SatOptions::Style::Queries}, monitor_);
      sat_->new_variables(rules_.atom_count());
      std::vector<Lit> clause;
      for (std::uint32_t c = 0; c < rules_.clauses().size(); ++c) {
        clause.clear();
        for (const Literal literal : rules_.clauses()[c]) clause.push_back(lit(literal));
        sat_->add(clause);
      }
    }
    return sat_->solve(assumptions, conflict_limit);
  }

  template <class IsTrue>
  void record(IsTrue is_true) {
    std::vector<std::uint64_t> product(settled_.bits().words());
    std::vector<Atom> true_atoms;
    for (std::uint32_t atom = 0; atom < rules_.atom_count(); ++atom) {
      const bool value = is_true(Literal(atom));
      const Atom origin = line_.form.atoms[atom].origin;
      if (value && origin != none) true_atoms.push_back(origin);
      if (features_[atom] != none) set_bit(product, Choice(features_[atom], !value).code());
    }
    if (!std::ranges::is_sorted(true_atoms)) std::ranges::sort(true_atoms);
    line_.sample.add_world(line_.sample.flip(true_atoms));
    settled_.add_product(product, monitor_);
  }

  ProductLine& line_;
  Monitor& monitor_;
  std::uint32_t choices_;
  Propagator<Literal> rules_;
  std::vector<std::uint32_t> features_;  // By atom, or `none`.
  std::vector<std::uint32_t> order_;
  Pairs settled_;
  Pairs refuted_;
  Random random_{0};
  std::optional<SatSolver> sat_;

  Values values_;
  std::vector<Literal> trail_;
  std::vector<std::uint64_t> made_;      // The choices on the trail,
  std::vector<std::uint64_t> excluded_;  // and their complements.
  std::vector<Lit> decisions_;
};

}  // namespace

void sample_products(ProductLine& line, Monitor& monitor) { Sampler(line, monitor).run(); }

}  // namespace s5
