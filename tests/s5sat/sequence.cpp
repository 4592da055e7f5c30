#include "s5sat/sequence.hpp"

#include <algorithm>
#include <set>
#include <stdexcept>

#include "s5sat/pigeons.hpp"
#include "support/text.hpp"

namespace s5::test {

Sequence::Sequence(std::uint32_t seed, unsigned atoms)
    : seed_(seed), random_(small_.formulas, seed, atoms) {}

void Sequence::run(unsigned steps) {
  for (; steps > 0; --steps) random_.one_in(2) ? add() : ask({});
}

void Sequence::run_pigeons(unsigned holes) {
  Formulas& large = large_.formulas;
  Pigeons pigeons(large, holes);
  const bool global = random_.one_in(2);
  const auto somewhere = [&](Formula f) { return global ? large.modal(Kind::Diamond, f) : f; };
  add_large(pigeons.rules(), global);

  // Without other assumptions, so that no easy contradiction spares the solver the hard one.
  const Formula overfull = somewhere(pigeons.all_seated());
  expect(solve({large_(overfull)}) == s5sat::Result::Unsatisfiable, "too many pigeons are seated");
  run(6);

  // p1 and p2 become two pigeons in one hole. All that this says about them is ~(p1 & p2), and the
  // solver knows it only if it still has the rules for atoms that it may have eliminated.
  const unsigned hole = random_.below(holes);
  add_large(large.binary(Kind::Iff, large.atom("p1"), pigeons.sits(0, hole)), global);
  add_large(large.binary(Kind::Iff, large.atom("p2"), pigeons.sits(1, hole)), global);
  Formulas& small = small_.formulas;
  const Formula both = small.binary(Kind::And, small.atom("p1"), small.atom("p2"));
  small_added_.push_back(global ? small.modal(Kind::Box, ~both) : ~both);
  ask({{small_(both), both}});

  const Formula full = somewhere(pigeons.all_but_the_last_seated());
  for (int round = 0; round < 4; ++round) {
    ask({{large_(full), verum, full}});
    run(4);
  }
  ask({{large_(overfull), falsum}});
}

Formula Sequence::random_formula() {
  // What was once an assumption is later added, and the other way round.
  if (!used_.empty() && random_.one_in(5)) {
    const Formula old = used_[random_.below(used_.size())];
    return old.negated_if(random_.one_in(2));
  }
  switch (random_.below(8)) {
    case 0: return used_.emplace_back(random_.literal());
    case 1: return used_.emplace_back(random_.box(1 + random_.below(3)));
    case 2: return used_.emplace_back(random_.diamond(1 + random_.below(3)));
    case 3: return used_.emplace_back(random_.alternatives());
    case 4:
    case 5: return used_.emplace_back(random_.clause());
    default: return used_.emplace_back(random_.nested(1 + random_.below(10)));
  }
}

s5sat::Formula Sequence::hand_over(Formula formula) {
  return random_.one_in(8) ? solver_.parse(show(small_.formulas, {&formula, 1})) : small_(formula);
}

void Sequence::add() {
  const Formula formula = random_formula();
  const bool global = random_.one_in(3);
  small_added_.push_back(global ? small_.formulas.modal(Kind::Box, formula) : formula);
  // After a contradiction all answers are the same, so few sequences may run into one.
  if (!brute_force({}) && !random_.one_in(30)) return small_added_.pop_back();
  global ? solver_.add_global(hand_over(formula)) : solver_.add(hand_over(formula));
}

void Sequence::add_large(Formula formula, bool global) {
  large_added_.push_back(global ? large_.formulas.modal(Kind::Box, formula) : formula);
  global ? solver_.add_global(large_(formula)) : solver_.add(large_(formula));
}

// Asks with these assumptions and some random ones.
void Sequence::ask(std::vector<Assumption> assumptions) {
  for (unsigned count = random_.below(4); count > 0; --count) {
    const Formula formula = random_formula();
    assumptions.push_back({hand_over(formula), formula});
  }
  std::vector<s5sat::Formula> given(assumptions.size());
  std::ranges::transform(assumptions, given.begin(), &Assumption::given);

  const bool expected = brute_force(assumptions);
  ++(expected ? satisfiable : unsatisfiable);
  expect(solve(given) == (expected ? s5sat::Result::Satisfiable : s5sat::Result::Unsatisfiable),
         expected ? "the answer is not Satisfiable" : "the answer is not Unsatisfiable");
  expected ? check_model(assumptions) : check_failed(assumptions);
}

s5sat::Result Sequence::solve(const std::vector<s5sat::Formula>& assumptions) {
  for (std::chrono::duration<double> limit(1e-6); stop_often_; limit *= 1.5) {
    solver_.set_time_limit(limit);
    const s5sat::Result result = solver_.solve(assumptions);
    if (result != s5sat::Result::Unknown) return result;
    ++stopped;
  }
  return solver_.solve(assumptions);
}

void Sequence::check_model(const std::vector<Assumption>& assumptions) {
  std::vector<Formula> small = small_added_;
  std::vector<Formula> large = large_added_;
  for (const Assumption& assumption : assumptions) {
    small.push_back(assumption.small);
    large.push_back(assumption.large);
  }
  expect(small_.model_satisfies(small) && large_.model_satisfies(large), "the model is wrong");
  const std::vector<s5sat::World> worlds = solver_.model();
  expect(std::set(worlds.begin(), worlds.end()).size() == worlds.size(), "two worlds are equal");
  const Formula probe = random_formula();
  expect(solver_.holds(small_(probe)) == small_.model_satisfies({&probe, 1}), "holds is wrong");
}

void Sequence::check_failed(const std::vector<Assumption>& assumptions) {
  std::vector<Assumption> failed;
  auto next = assumptions.begin();
  for (const s5sat::Formula& formula : solver_.failed_assumptions()) {
    next = std::ranges::find(next, assumptions.end(), formula, &Assumption::given);
    expect(next != assumptions.end(), "a failed assumption is out of order, or was not assumed");
    failed.push_back(*next++);
  }
  expect(!brute_force(failed), "the failed assumptions are satisfiable");
}

bool Sequence::brute_force(const std::vector<Assumption>& assumptions) const {
  std::vector<Formula> roots = small_added_;
  for (const Assumption& assumption : assumptions) roots.push_back(assumption.small);
  return is_satisfiable(small_.formulas, roots);
}

void Sequence::expect(bool condition, const std::string& what) const {
  if (condition) return;
  throw std::logic_error("seed " + std::to_string(seed_) + ": " + what + ", after adding\n" +
                         show(small_.formulas, small_added_));
}

}  // namespace s5::test
