#include "explain/minimal/minimal.hpp"

#include <atomic>
#include <utility>

#include "base/error.hpp"
#include "base/limits.hpp"
#include "base/threads.hpp"
#include "explain/minimal/bounded.hpp"
#include "explain/minimal/clique.hpp"
#include "explain/minimal/improver.hpp"
#include "explain/minimal/packing.hpp"
#include "formula/evaluator.hpp"
#include "search/s5/parts/one_world.hpp"

namespace s5 {
namespace {

// Threads that improve the records until they are told to stop.
class Workers {
 public:
  ~Workers() { stop_ = true; }

  void start(const Cover& chosen, const Cover& required, Records& records,
             const SearchOptions& options, const Tuning& tuning) {
    // The threads that do start are enough.
    for (bool room = true; room && threads_.size() + 1 < options.threads;) {
      room = threads_.start([&, seed = mix(options.sat.seed, threads_.size() + 1)] {
        work(chosen, required, records, seed, tuning);
      });
    }
  }

 private:
  void work(const Cover& chosen, const Cover& required, Records& records, std::uint64_t seed,
            const Tuning& tuning) {
    try {
      Monitor monitor([this] { return stop_.load(); });
      monitor.tuning = tuning;
      const std::size_t longest_slice = tuning["slice_work"];
      Improver improver(chosen, required, records, seed, monitor);
      for (std::size_t slice = 1;; ++slice) {
        monitor.poll();
        improver.shrink(longest_slice);
        if (std::has_single_bit(slice)) improver.bound(slice * longest_slice / 4);
      }
    } catch (const std::exception&) {
      // It was stopped, or memory is short. Whatever it has offered is checked before it counts.
    }
  }

  std::atomic<bool> stop_ = false;
  Threads threads_;
};

// The local search, the cliques and the exact search take turns, under growing budgets. So nothing
// hard holds up what is easy, and a run that is cut short has a good model to show.
class Minimiser {
 public:
  Minimiser(const Engine& engine, std::size_t known, const SearchOptions& search,
            const ProductLine* line, Monitor& monitor, const Improved& improved)
      : formulas_(engine.formulas()),
        engine_(engine),
        line_(line),
        form_(line != nullptr ? line->form : *engine.normal_form()),
        search_(search),
        monitor_(monitor),
        improved_(improved),
        lower_(monitor.statistics.lower_bound = 1),
        upper_(monitor.statistics.upper_bound = known),
        records_(known) {}

  void run(const MinimalOptions& options) {
    // Many formulas have a model of one world, and then there is nothing to set up.
    const bool small = form_.clauses.size() + form_.boxes.size() <
                       20 * std::size_t{form_.atom_count()} + monitor_.tuning["one_world_clauses"];
    if (line_ != nullptr && line_->needs_several_products()) report(2, std::nullopt);
    if (options.exact && small && lower_ == 1 && upper_ > 1) probe(1, conflicts_);
    if (lower_ >= upper_) return;
    try {
      set_up();
    } catch (const Cover::TooLarge&) {
      return;
    }
    records_.offer_clique(greedy_clique(*required_, monitor_));
    collect(0);
    Improver improver(*chosen_, *required_, records_, search_.sat.seed, monitor_);
    Workers workers;
    const std::size_t longest_slice = monitor_.tuning["slice_work"];
    const std::size_t longest_round =
        std::min<std::uint64_t>(1000 * std::uint64_t{longest_slice}, SIZE_MAX / 64);
    std::size_t work = std::min<std::size_t>(monitor_.tuning["first_work"], longest_round);
    for (std::size_t round = 0; round < options.rounds && lower_ < upper_;
         ++round, work = std::min(work + work / 2, longest_round)) {
      monitor_.poll();

      if (work > longest_slice / 16)
        workers.start(*chosen_, *required_, records_, search_, monitor_.tuning);
      const std::size_t upper = upper_;
      for (std::size_t done = 0; done < work && lower_ < upper_; done += longest_slice) {
        improver.shrink(std::min(work, longest_slice));
        collect(std::min(work, longest_slice));
      }
      if (lower_ < upper_) improver.bound(work / 3);
      collect(work / 3);
      // One model's choice of boxes is soon exhausted.
      const std::size_t share = chosen_ == required_ ? work / 2
                                : has_all_boxes_     ? 2 * work
                                                     : 32 * work;
      if (options.exact) search_exactly(upper_ < upper ? work / 8 : share);
      if (work == longest_round && !improver.has_search() &&
          exact_size(lower_) > limits::cnf_clauses)
        break;
    }
    collect(SIZE_MAX / 2);
  }

 private:
  void set_up() {
    Support support = engine_.support();
    support.actual.resize(form_.atom_count());
    if (line_ != nullptr) support.boxes = line_->rules;
    const Requests requests = requests_of(support, form_, true, monitor_);
    required_ = chosen_ = std::make_shared<Cover>(form_, support, requests, line_, monitor_);
    const Requests always = {form_.units(&S5Literal::is_diamond)};
    required_diamonds_ = always.diamonds.size();
    const std::size_t chosen_boxes =
        std::exchange(support.boxes, form_.units(&S5Literal::is_box)).size();
    has_all_boxes_ = support.boxes.size() == form_.boxes.size();
    if (support.boxes.size() == chosen_boxes && requests.choices.size() == 0 &&
        always.diamonds.size() == requests.diamonds.size())
      return;
    required_ = std::make_shared<Cover>(form_, support, always, line_, monitor_);
  }

  void report(std::size_t lower, std::optional<Model> model) {
    if (model) {
      certify(formulas_, engine_.added(), *model, monitor_);
      if (line_ != nullptr) line_->certify(*model, monitor_);
      upper_ = model->size();
    }
    lower_ = std::max(lower_, lower);
    if (lower_ > upper_) throw InternalError("a model has fewer worlds than were proved necessary");
    records_.narrow(lower_, upper_);
    improved_(lower_, std::move(model));
  }

  // Checking and printing a large model take time, which is kept to a part of the whole.
  void collect(std::size_t work) {
    const Records::Snapshot best = records_.read();
    const bool smaller = best.worlds && best.worlds->size() < upper_;
    if (!smaller && best.lower <= lower_) return;
    const std::size_t cost =
        (smaller ? 8 * std::size_t{formulas_.size()} * (1 + best.upper / 256) : 0) +
        (8 + (line_ != nullptr ? line_->features.size() / 32 : 0)) * best.upper *
            form_.atom_count();
    unreported_ += work;
    if (unreported_ < 2 * cost && best.lower < best.upper && best.upper > upper_ / 2) return;
    unreported_ = 0;
    report(best.lower, smaller ? std::optional(chosen_->model(*best.worlds)) : std::nullopt);
  }

  void prepare_exact_search(const std::vector<std::uint32_t>& clique) {
    Lists<Literal> needs;
    std::vector<bool> is_member(required_->needs().size());
    for (const std::uint32_t need : clique) {
      needs.add(required_->original(need));
      is_member[need] = true;
    }
    for (std::uint32_t need = 0; need < required_->actual_need(); ++need) {
      if (!is_member[need]) needs.add(required_->original(need));
    }
    SatOptions sat = search_.sat;
    sat.thorough = true;
    exact_ = std::make_unique<BoundedSearch>(form_, std::move(needs), clique.size(), sat, monitor_);
    pinned_ = clique.size();
  }

  // About how many clauses the exact search has.
  std::size_t exact_size(std::size_t worlds) const {
    const std::size_t open = form_.diamonds.size() - required_diamonds_ + required_->needs().size();
    return worlds * (form_.boxes.size() + 8 * open + form_.atom_count());
  }

  // A bisection in which small bounds come first, as they make small CNFs. Each probe has a budget,
  // and the next sweep waits until the other searches have had their share.
  void search_exactly(std::size_t work) {
    const std::int64_t work_per_clause = monitor_.tuning["exact_work_per_clause"];
    const std::vector<std::uint32_t> clique = records_.read().clique;
    credit_ += static_cast<std::int64_t>(work);
    const std::int64_t allowance = credit_ + monitor_.tuning["exact_free_work"];
    if (credit_ < 0) return;
    bool stuck = false;
    for (std::size_t from = std::max(lower_, clique.size()); from < upper_;) {
      const bool stale = !exact_ || clique.size() > pinned_;
      const std::size_t worlds =
          std::max(from, std::min((from + upper_ - 1) / 2, 2 * from - lower_));
      const std::size_t built = stale ? 0 : built_;
      const auto building =
          work_per_clause *
          static_cast<std::int64_t>(exact_size(std::max(worlds, built)) - exact_size(built));
      if (building > allowance) break;
      if (stale) prepare_exact_search(clique);
      if (!exact_->can_hold(worlds)) break;
      built_ = std::max(worlds, built);
      const std::size_t before = monitor_.statistics.effort.conflicts;
      const Verdict verdict = probe(worlds, conflicts_);
      const std::size_t work_per_conflict = 20'000 + exact_size(worlds) / 2;
      credit_ -=
          building + static_cast<std::int64_t>((monitor_.statistics.effort.conflicts - before) *
                                               work_per_conflict);
      if (verdict != Verdict::Satisfiable) from = worlds + 1;
      stuck |= verdict == Verdict::Unknown;
      // Where there is no other choice of boxes, the local search is better at coming from above.
      if (stuck && chosen_ == required_ && credit_ < 0) break;
    }
    if (stuck) conflicts_ = doubled(conflicts_);
  }

  Verdict probe(std::size_t worlds, int conflicts) {
    if (worlds == 1 && !one_world_)
      one_world_ = std::make_unique<OneWorld>(form_, search_.sat, monitor_);
    const Verdict verdict =
        worlds == 1 ? one_world_->solve({}, conflicts) : exact_->solve(worlds, conflicts);
    if (verdict == Verdict::Unsatisfiable) report(worlds + 1, std::nullopt);
    if (verdict == Verdict::Satisfiable)
      report(lower_, worlds == 1 ? one_world_->model() : exact_->model());
    return verdict;
  }

  const Formulas& formulas_;
  const Engine& engine_;
  const ProductLine* line_;
  const NormalForm& form_;
  const SearchOptions& search_;
  Monitor& monitor_;
  const Improved& improved_;
  std::size_t& lower_;  // These two have been reported.
  std::size_t& upper_;
  Records records_;
  std::size_t unreported_ = 0;
  std::shared_ptr<const Cover> chosen_;
  std::shared_ptr<const Cover> required_;
  std::size_t required_diamonds_ = 0;
  bool has_all_boxes_ = false;  // Each is required.
  std::unique_ptr<OneWorld> one_world_;
  std::unique_ptr<BoundedSearch> exact_;
  std::size_t pinned_ = 0;
  std::size_t built_ = 0;
  std::int64_t credit_ = 0;
  int conflicts_ = static_cast<int>(monitor_.tuning["exact_conflicts"]);
};

}  // namespace

void minimise_worlds(const Engine& engine, std::size_t known, const SearchOptions& search,
                     const MinimalOptions& options, Monitor& monitor, const Improved& improved) {
  monitor.enter(Phase::Minimise);
  Minimiser(engine, known, search, options.line, monitor, improved).run(options);
}

std::optional<Model> pack_worlds(const Engine& engine, std::size_t known, Monitor& monitor) {
  const NormalForm& form = *engine.normal_form();
  const Support support = engine.support();
  const Cover cover(form, support, requests_of(support, form, false, monitor), nullptr, monitor);
  const std::size_t work = 1000 * (form.boxes.total_length() + form.diamonds.total_length());
  const std::optional<Worlds> worlds =
      pack(cover, {}, std::min(known - 1, most_worlds(cover, monitor.tuning)), work, monitor);
  if (!worlds) return std::nullopt;
  Model model = cover.model(*worlds);
  certify(engine.formulas(), engine.added(), model, monitor);
  return model;
}

}  // namespace s5
