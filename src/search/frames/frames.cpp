#include "search/frames/frames.hpp"

#include <algorithm>

namespace s5 {
namespace {

constexpr std::uint64_t longest_round = std::uint64_t{1} << 50;

}  // namespace

void FrameSearch::prove_to(Writer& out) {
  S5_ASSERT(taken_ == 0);
  proof_.emplace(formulas_, terms_, added(), out);
  rewriter_.report_to(proof_->rewriting);
  boxes_.report_to(proof_->boxes);
}

bool FrameSearch::solve(std::span<const Formula> assumptions) {
  monitor_.enter(Phase::Normalise);
  for (const Formula formula : added().subspan(taken_)) rewriter_.term_of(formula, monitor_);
  assumptions_.clear();
  for (const Formula formula : assumptions)
    assumptions_.push_back(rewriter_.term_of(formula, monitor_));
  monitor_.enter(Phase::Encode);
  solver_.grow();
  for (; taken_ < added().size(); ++taken_) require(added()[taken_]);
  std::vector<Term> actual = required_;
  actual.insert(actual.end(), assumptions_.begin(), assumptions_.end());
  monitor_.enter(Phase::Search);
  if (take_turns(actual, assumptions)) return true;
  if (proof_) finish_proof();
  return false;
}

void FrameSearch::require(Formula formula) {
  const Term whole = rewriter_.term_of(formula, monitor_);
  const bool splits = terms_.is_conjunction(whole);
  const std::span<const Term> parts = splits ? terms_.conjuncts(whole) : std::span(&whole, 1);
  for (std::uint32_t i = 0; i < parts.size(); ++i) {
    if (!terms_.is_box(parts[i]) || terms_.agent_of(parts[i]) != everyone) {
      required_.push_back(parts[i]);
      continue;
    }
    if (proof_) {
      proof_->cite_given(formula);
      if (splits) proof_->out.cite_part({proof_->item(whole), i + 1});
      proof_->add(parts.subspan(i, 1), Rule::in(actual_world));
    }
    require_everywhere(parts[i]);
  }
}

void FrameSearch::require_everywhere(Term box) {
  // The worlds so far need not obey it.
  for (Turn* turn : {&merging_, &narrow_, &plain_}) turn->tableau.reset();
  is_global_.resize(2 * std::size_t{terms_.size()});
  const auto derive = [&](Term term, Term from, std::uint32_t part) {
    if (!proof_) return;
    proof_->out.cite_part({proof_->item(from), part});
    proof_->add({&term, 1});
  };
  derive(terms_.body_of(box), box, 0);
  for (std::vector<Term> stack = {terms_.body_of(box)}; !stack.empty();) {
    const Term next = stack.back();
    stack.pop_back();
    if (is_global_[next.code()]) continue;
    is_global_[next.code()] = true;
    if (!terms_.is_conjunction(next)) {
      solver_.add_global(next);
      continue;
    }
    std::uint32_t part = 0;
    for (const Term conjunct : terms_.conjuncts(next)) {
      derive(conjunct, next, ++part);
      stack.push_back(conjunct);
    }
  }
}

Tableau& FrameSearch::tableau_of(Turn& turn) {
  if (!turn.tableau) turn.tableau.emplace(formulas_, terms_, solver_, turn.style, monitor_, proof_);
  return *turn.tableau;
}

bool FrameSearch::take_turns(std::span<const Term> actual, std::span<const Formula> assumptions) {
  // The shares may change meanwhile, when other threads start.
  const Tuning& tuning = monitor_.tuning;
  s5_.reopen();
  s5_model_.reset();
  turns_ = 0;
  narrow_hope_ = 1;
  if (!narrow_.tableau) narrow_.style.width = tuning["narrow_width"];
  for (Turn* turn : {&merging_, &narrow_, &plain_}) {
    turn->root = none;
    turn->yield = {};
  }

  std::uint64_t round = tuning["first_round_per_term"] * std::uint64_t{terms_.size()};
  for (round += tuning["first_round_steps"];; round = std::min(2 * round, longest_round)) {
    const auto steps = [&](std::uint32_t share) { return round * share / 100; };
    const std::uint32_t plain_share =
        std::max(tuning["plain_share"], tuning["merging_share"] > 0 ? 0U : 1U);
    Verdict verdict = take_turn(merging_, actual, steps(tuning["merging_share"]));
    if (verdict == Verdict::Unknown)
      verdict = take_narrow_turn(actual, steps(tuning["narrow_share"]));
    if (verdict == Verdict::Unknown)
      verdict = take_turn(plain_, actual, steps(plain_share) / (is_plain_idle() ? 8 : 1));
    if (verdict != Verdict::Unknown) return verdict == Verdict::Satisfiable;

    probe(tableau_of(plain_), steps(tuning["probe_share"]));
    s5_model_ = s5_.search(added(), assumptions, steps(tuning["s5_share"]));
    if (s5_model_) {
      ++monitor_.statistics.effort.s5_models;
      return true;
    }
  }
}

// The demand that fails may lie beside a vast part that does not. So each turn but the first starts
// with a few dives in other orders.
Verdict FrameSearch::take_turn(Turn& turn, std::span<const Term> actual, std::uint64_t steps) {
  if (steps == 0) return Verdict::Unknown;
  winner_ = &tableau_of(turn);
  const std::uint32_t dives = turns_++ == 0 ? 0 : monitor_.tuning["dives"];
  const Effort& now = monitor_.statistics.effort;
  const Effort before = now;
  Verdict verdict = Verdict::Unknown;
  for (std::uint32_t i = 0; i <= dives && verdict == Verdict::Unknown; ++i) {
    const bool is_dive = i < dives;
    winner_->set_order(is_dive ? mix(seed_, turns_ * dives + i) : seed_);
    verdict = winner_->search(actual, turn.root, monitor_.steps() + (is_dive ? steps / 8 : steps));
  }
  turn.yield.worlds += now.encoded_worlds - before.encoded_worlds;
  turn.yield.lemmas += now.lemmas - before.lemmas;
  turn.yield.merges += now.merges - before.merges;
  return verdict;
}

// Where hardly any demands merge, the plain tableau repeats the work of the merging one. And if it
// has more worlds than a chain could, and learns far less from each, it is probably lost in a tree.
bool FrameSearch::is_plain_idle() const {
  const Yield& merging = merging_.yield;
  const Yield& plain = plain_.yield;
  const bool is_lost = plain.worlds > terms_.size() &&
                       8 * (plain.lemmas + 1) * merging.worlds < merging.lemmas * plain.worlds;
  return monitor_.tuning["merging_share"] > 0 && (8 * merging.merges < merging.worlds || is_lost);
}

// It pays soon or never. And where all worlds are small, it repeats the plain tableau's work.
Verdict FrameSearch::take_narrow_turn(std::span<const Term> actual, std::uint64_t steps) {
  const Verdict verdict = take_turn(
      narrow_, actual, static_cast<std::uint64_t>(narrow_hope_ * static_cast<double>(steps)));
  const bool has_cut = narrow_.tableau && narrow_.tableau->has_cut();
  narrow_hope_ *= has_cut && verdict == Verdict::Unknown ? 0.875 : 0.5;
  if (verdict != Verdict::Satisfiable || !has_cut) return verdict;
  narrow_.style.width = 4 * narrow_.style.width + 1;
  narrow_.tableau.reset();
  narrow_.root = none;
  return Verdict::Unknown;
}

// A small term that cannot hold is cheap to refute by itself, and dear within each large world
// in which it is relevant. It goes on for as long as that pays.
void FrameSearch::probe(Tableau& tableau, std::uint64_t steps) {
  const std::size_t steps_per_probe = monitor_.tuning["steps_per_probe"];
  for (std::uint64_t stop = monitor_.steps() + steps; monitor_.steps() < stop;) {
    std::vector<Term> tried = solver_.probes().take();
    if (tried.empty()) return;
    std::uint32_t root = none;
    if (tableau.search(tried, root, monitor_.steps() + steps_per_probe) != Verdict::Unsatisfiable)
      continue;
    for (Term& term : tried) term = ~term;
    if (proof_) proof_->add(tried);
    solver_.add_clause(tried);
    ++monitor_.statistics.effort.lemmas_ahead;
    stop += 2 * steps_per_probe;
  }
}

void FrameSearch::finish_proof() {
  for (const Formula formula : added()) {
    const Term whole = rewriter_.term_of(formula, monitor_);
    proof_->cite_given(formula);
    if (terms_.is_conjunction(whole)) proof_->cite(whole);
  }
  proof_->add({}, Rule::in(actual_world));
}

}  // namespace s5
