#include <bit>
#include <memory>
#include <vector>

#include "search/lazy/demands.hpp"
#include "search/lazy/lessons.hpp"
#include "search/lazy/witnesses.hpp"
#include "search/parts/one_world.hpp"
#include "search/parts/skeleton.hpp"
#include "search/search.hpp"

namespace s5 {
namespace {

// The skeleton proposes an actual world, boxes and diamonds. If each diamond then has a witness,
// that is a model. If not, the skeleton learns why. It only ever learns what every S5 model
// satisfies, so its "unsatisfiable" is final; and each lemma rules out the proposal that caused it,
// so the search ends.
class LazySearch final : public Search {
 public:
  LazySearch(const NormalForm& form, const SearchOptions& options, Monitor& monitor)
      : form_(form),
        options_(options),
        monitor_(monitor),
        skeleton_(form, with_conflicts(options.clauses.relations), options.sat, monitor,
                  options.proof),
        demands_(form, skeleton_),
        witnesses_(form, skeleton_, options.repair_conflicts, monitor),
        lessons_(form, skeleton_, options.patience, monitor) {}

  bool solve(std::span<const Literal> assumptions) override {
    monitor_.enter(Phase::Encode);
    skeleton_.update();
    // Without diamonds, the skeleton is the search for a single world already.
    single_world_ = form_.diamonds.size() > 0 ? Verdict::Unknown : Verdict::Unsatisfiable;

    monitor_.enter(Phase::Search);
    for (std::size_t round = 1;; ++round) {
      ++monitor_.statistics.effort.rounds;
      if (propose(assumptions) == Verdict::Unsatisfiable) return false;
      if (single_world_ == Verdict::Satisfiable) return true;
      demands_.collect(assumptions);
      const std::vector<Refutation>& refutations = witnesses_.find(demands_);
      if (refutations.empty()) return true;
      for (const Refutation& refutation : refutations) lessons_.learn(refutation);
      // The rounds of a large problem are too dear to wait for many.
      const std::size_t first_probe =
          form_.boxes.size() > 4000 ? std::min(options_.first_probe, 2U) : options_.first_probe;
      if (round >= first_probe && std::has_single_bit(round))
        look_further(std::max<std::size_t>(round, options_.first_probe));
    }
  }

  Model model() override {
    return single_world_ == Verdict::Satisfiable ? one_world_->model() : witnesses_.model(demands_);
  }

  Support support() const override { return demands_.support(); }

  bool failed(Literal assumption) const override {
    return skeleton_.sat().failed(skeleton_.in_actual(assumption));
  }

 private:
  // The one relation that pays: each of its clauses is a lemma that costs no round.
  static Relations with_conflicts(Relations relations) {
    relations.conflicts = true;
    return relations;
  }

  // Many rounds mean that it learns too little from each. The effort grows with their number.
  void look_further(std::size_t round) {
    // A long list of hopeless alternatives would otherwise take a round for each.
    for (const Refutation& other : witnesses_.probe_others(demands_)) lessons_.add_lemma(other);
    const std::size_t size = form_.atom_count() + form_.boxes.size() + form_.clauses.size();
    for (const Refutation& other : witnesses_.probe_ahead(round * size / 4)) {
      lessons_.add_lemma(other);
      ++monitor_.statistics.effort.lemmas_ahead;
    }
    if (round >= 4 * options_.first_probe)
      lessons_.add_worlds(round * size / form_.diamonds.size() / 2);
  }

  // Solves the skeleton. Its freedom to put off a diamond weakens propagation, and can make an easy
  // problem hard. So when it takes long, it takes turns with a search that has no such freedom.
  Verdict propose(std::span<const Literal> assumptions) {
    std::vector<Lit> assumed;
    for (const Literal literal : assumptions) assumed.push_back(skeleton_.in_actual(literal));
    // A large problem meets conflicts in proportion to its size, however easy it is.
    const int first_turn = options_.first_turn * static_cast<int>(1 + form_.atom_count() / 4000);
    for (int turn = first_turn; single_world_ == Verdict::Unknown; turn = doubled(turn)) {
      const Verdict verdict = skeleton_.sat().solve(assumed, turn);
      if (verdict != Verdict::Unknown) return verdict;
      if (!one_world_) one_world_ = std::make_unique<OneWorld>(form_, options_.sat, monitor_);
      single_world_ = one_world_->solve(assumptions, doubled(turn));
    }
    return single_world_ == Verdict::Satisfiable ? single_world_ : skeleton_.sat().solve(assumed);
  }

  const NormalForm& form_;
  SearchOptions options_;
  Monitor& monitor_;
  Skeleton skeleton_;
  Demands demands_;
  Witnesses witnesses_;
  Lessons lessons_;
  std::unique_ptr<OneWorld> one_world_;
  Verdict single_world_ = Verdict::Unknown;  // Is there a model of one world, in this call?
};

}  // namespace

std::unique_ptr<Search> make_lazy_search(const NormalForm& form, const SearchOptions& options,
                                         Monitor& monitor) {
  return std::make_unique<LazySearch>(form, options, monitor);
}

}  // namespace s5
