#include <bit>
#include <memory>
#include <vector>

#include "encode/closure.hpp"
#include "solve/demands.hpp"
#include "solve/one_world.hpp"
#include "solve/search.hpp"
#include "solve/skeleton.hpp"
#include "solve/witnesses.hpp"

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
        skeleton_(form, with_conflicts(options.clauses.relations), options.sat, monitor),
        demands_(form, skeleton_),
        witnesses_(form, skeleton_, options.repair_conflicts, monitor),
        closure_(form) {}

  bool solve(std::span<const Literal> assumptions) override {
    monitor_.enter(Phase::Encode);
    skeleton_.update();
    histories_.resize(form_.diamonds.size());
    // Without diamonds, the skeleton is the search for a single world already.
    single_world_ = form_.diamonds.size() > 0 ? Verdict::Unknown : Verdict::Unsatisfiable;

    monitor_.enter(Phase::Search);
    for (std::size_t round = 1;; ++round) {
      ++monitor_.statistics.effort.rounds;
      if (propose(assumptions) == Verdict::Unsatisfiable) return false;
      if (single_world_ == Verdict::Satisfiable) return true;
      demands_.collect(assumptions);
      const std::vector<Witnesses::Refutation>& refutations = witnesses_.find(demands_);
      if (refutations.empty()) return true;
      for (const auto& [diamond, boxes] : refutations) {
        add_lemma(diamond, boxes);
        if (deserves_world(diamond)) add_world(diamond);
      }
      // A long list of hopeless alternatives would otherwise take a round for each.
      if (round < options_.first_probe || !std::has_single_bit(round)) continue;
      for (const auto& [diamond, boxes] : witnesses_.probe_others(demands_))
        add_lemma(diamond, boxes);
    }
  }

  Model model() override {
    return single_world_ == Verdict::Satisfiable ? one_world_->model() : witnesses_.model(demands_);
  }

  bool failed(Literal assumption) const override {
    return skeleton_.sat().failed(skeleton_.in_actual(assumption));
  }

 private:
  struct History {
    std::uint32_t lemmas = 0;       // Since it last got a world.
    std::uint32_t known_boxes = 0;  // How many boxes there were when it got the last.
  };

  // The one relation that pays: each of its clauses is a lemma that costs no round.
  static Relations with_conflicts(Relations relations) {
    relations.conflicts = true;
    return relations;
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

  void add_lemma(std::uint32_t j, std::span<const std::uint32_t> boxes) {
    std::vector<Lit> lemma = {~skeleton_.d(j)};
    for (const std::uint32_t i : boxes) lemma.push_back(~skeleton_.b(i));
    skeleton_.sat().add(lemma);
    ++monitor_.statistics.effort.lemmas;
  }

  // Lemmas are rent, and a world is a purchase: the larger it is, the longer we wait. A diamond
  // that has its world can fail again only through boxes that were added since.
  bool deserves_world(std::uint32_t j) {
    constexpr std::size_t literals_per_lemma = 8;
    History& history = histories_[j];
    if (history.known_boxes == form_.boxes.size()) return false;
    const std::size_t affordable =
        ++history.lemmas > options_.patience ? SIZE_MAX : (history.lemmas - 1) * literals_per_lemma;
    if (!closure_.compute_given(form_.diamonds[j], affordable)) return false;
    history = {0, form_.boxes.size()};
    return true;
  }

  // The clauses of `reach` for one diamond, whose closure has just been computed. Its own literals
  // go in as constants.
  void add_world(std::uint32_t j) {
    const std::span<const Literal> diamond = form_.diamonds[j];
    world_.resize(form_.atom_count());
    placed_.clear(form_.atom_count());
    for (const Literal literal : diamond) {
      placed_.insert(literal.index());
      world_[literal.index()] = true_lit.negated_if(literal.negated());
    }
    for (const Literal literal : closure_.literals()) {
      if (placed_.insert(literal.index())) world_[literal.index()] = skeleton_.sat().new_variable();
    }
    for (const std::uint32_t i : closure_.boxes()) {
      monitor_.tick();
      skeleton_.add_box(i, ~skeleton_.d(j),
                        [&](Literal l) { return world_[l.index()].negated_if(l.negated()); });
    }
    ++monitor_.statistics.effort.encoded_worlds;
  }

  const NormalForm& form_;
  SearchOptions options_;
  Monitor& monitor_;
  Skeleton skeleton_;
  Demands demands_;
  Witnesses witnesses_;
  std::unique_ptr<OneWorld> one_world_;
  Verdict single_world_ = Verdict::Unknown;  // Is there a model of one world, in this call?
  Closure closure_;
  std::vector<History> histories_;
  std::vector<Lit> world_;  // By atom, in the world that is being added.
  Marks placed_;
};

}  // namespace

std::unique_ptr<Search> make_lazy_search(const NormalForm& form, const SearchOptions& options,
                                         Monitor& monitor) {
  return std::make_unique<LazySearch>(form, options, monitor);
}

}  // namespace s5
