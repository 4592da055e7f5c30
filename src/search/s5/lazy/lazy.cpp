#include <bit>
#include <memory>
#include <vector>

#include "search/s5/clause_search.hpp"
#include "search/s5/lazy/demands.hpp"
#include "search/s5/lazy/refinement.hpp"
#include "search/s5/lazy/witnesses.hpp"
#include "search/s5/parts/abstraction.hpp"
#include "search/s5/parts/one_world.hpp"

namespace s5 {
namespace {

// Counterexample-guided abstraction refinement (Clarke, Grumberg, Jha, Lu and Veith, 2000), with
// `reach` as the whole encoding. The abstraction is a SAT solver that knows only the actual world,
// and proposes which boxes and diamonds hold. If each relevant diamond then has a witness that
// obeys the relevant boxes, those worlds are a model. If one has none, the abstraction is refined.
//
// Invariant: every model of the normal form extends to a solution of the abstraction. So its
// "unsatisfiable" is final.
//
// It is complete and ends, because each refinement is new, and there are finitely many: a lemma
// rules out the choice of boxes and diamond that caused it, and a diamond whose world is encoded
// cannot fail again.
class LazySearch final : public ClauseSearch {
 public:
  LazySearch(const NormalForm& form, const SearchOptions& options, Monitor& monitor,
             SearchProof* proof)
      : form_(form),
        sat_options_(options.sat),
        monitor_(monitor),
        abstraction_(form, with_conflicts(options.clauses.entailments), options.sat, monitor,
                     proof),
        demands_(form, abstraction_),
        witnesses_(form, abstraction_, monitor),
        refinement_(form, abstraction_, monitor) {}

  bool solve(std::span<const Literal> assumptions) override {
    monitor_.enter(Phase::Encode);
    abstraction_.update();
    // Without diamonds, the abstraction is the search for a single world already.
    single_world_ = form_.diamonds.size() > 0 ? Verdict::Unknown : Verdict::Unsatisfiable;

    monitor_.enter(Phase::Search);
    for (std::size_t round = 1;; ++round) {
      ++monitor_.statistics.effort.rounds;
      if (propose(assumptions) == Verdict::Unsatisfiable) return false;
      if (single_world_ == Verdict::Satisfiable) return true;
      demands_.collect(assumptions);
      monitor_.trace([&] {
        return "round " + std::to_string(round) + ": boxes " +
               std::to_string(demands_.boxes().size()) + ", diamonds " +
               std::to_string(demands_.diamonds().size());
      });
      const std::vector<Refutation>& refutations = witnesses_.find(demands_);
      if (refutations.empty()) return true;
      for (const Refutation& refutation : refutations) refinement_.learn(refutation);
      const std::size_t usual = monitor_.tuning["probe_round"];
      const bool is_large = form_.boxes.size() > monitor_.tuning["probe_early_boxes"];
      if (round >= (is_large ? std::min<std::size_t>(usual, 2) : usual) &&
          std::has_single_bit(round))
        look_further(std::max(round, usual));
    }
  }

  Model model() override {
    return single_world_ == Verdict::Satisfiable ? one_world_->model() : witnesses_.model(demands_);
  }

  Support support() const override {
    return single_world_ == Verdict::Satisfiable ? one_world_->support() : demands_.support();
  }

  bool failed(Literal assumption) const override {
    return abstraction_.sat().failed(abstraction_.in_actual(assumption));
  }

 private:
  // The one entailment that pays: each of its clauses is a lemma that costs no round.
  static Entailments with_conflicts(Entailments entailments) {
    entailments.conflicts = true;
    return entailments;
  }

  // Many rounds mean that it learns too little from each. The effort grows with their number.
  void look_further(std::size_t round) {
    // A long list of hopeless alternatives would otherwise take a round for each.
    for (const Refutation& other : witnesses_.probe_others(demands_)) refinement_.add_lemma(other);
    const std::size_t size = form_.atom_count() + form_.boxes.size() + form_.clauses.size();
    for (const Refutation& other : witnesses_.probe_ahead(round * size / 4)) {
      refinement_.add_lemma(other);
      ++monitor_.statistics.effort.lemmas_ahead;
    }
    if (round >= 4 * monitor_.tuning["probe_round"])
      refinement_.add_worlds(round * size / form_.diamonds.size() / 2);
  }

  // Solves the abstraction. Its freedom to put off a diamond weakens propagation, and can make an
  // easy problem hard. So when it takes long, it takes turns with a search that has no such
  // freedom.
  Verdict propose(std::span<const Literal> assumptions) {
    std::vector<Lit> assumed;
    for (const Literal literal : assumptions) assumed.push_back(abstraction_.in_actual(literal));
    const std::size_t waits = 1 + form_.atom_count() / monitor_.tuning["one_world_atoms"];
    const auto first_turn = static_cast<int>(
        std::min<std::size_t>(waits * monitor_.tuning["one_world_conflicts"], 1 << 30));
    for (int turn = first_turn; single_world_ == Verdict::Unknown; turn = doubled(turn)) {
      const Verdict verdict = abstraction_.sat().solve(assumed, turn);
      if (verdict != Verdict::Unknown) return verdict;
      if (!one_world_) one_world_ = std::make_unique<OneWorld>(form_, sat_options_, monitor_);
      const std::uint64_t conflicts =
          std::uint64_t{monitor_.tuning["one_world_factor"]} * std::max(turn, 1);
      single_world_ = one_world_->solve(
          assumptions, static_cast<int>(std::min<std::uint64_t>(conflicts, 1 << 30)));
    }
    return single_world_ == Verdict::Satisfiable ? single_world_
                                                 : abstraction_.sat().solve(assumed);
  }

  const NormalForm& form_;
  SatOptions sat_options_;
  Monitor& monitor_;
  Abstraction abstraction_;
  Demands demands_;
  Witnesses witnesses_;
  Refinement refinement_;
  std::unique_ptr<OneWorld> one_world_;
  Verdict single_world_ = Verdict::Unknown;  // Is there a model of one world, in this call?
};

}  // namespace

std::unique_ptr<ClauseSearch> make_lazy_search(const NormalForm& form, const SearchOptions& options,
                                               Monitor& monitor, SearchProof* proof) {
  return std::make_unique<LazySearch>(form, options, monitor, proof);
}

}  // namespace s5
