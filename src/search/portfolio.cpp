#include "search/portfolio.hpp"

#include <array>
#include <atomic>
#include <deque>
#include <exception>
#include <utility>

#include "base/error.hpp"
#include "base/spool.hpp"
#include "base/threads.hpp"

namespace s5 {
namespace {

// The odd threads do what the first does least. In S5, they start from the opposite phase, spend
// more on each conflict and on counting, and give diamonds their worlds at once. With relations,
// they take over all turns but that of the merging tableau. Further threads have other seeds.
void vary(SearchOptions& options, Tuning& tuning, std::uint32_t thread) {
  using Style = SatOptions::Style;
  options.sat.seed += thread / 2;
  if (thread % 2 == 0) {
    if (thread > 0) options.sat.style = Style::Focused;
    return;
  }
  options.sat.style = Style::Balanced;
  options.sat.thorough = options.sat.starts_true = true;
  tuning["lemmas_before_world"] = thread % 4 == 1 ? 0 : 5;
  tuning["one_world_conflicts"] = 1'000'000;
  tuning["count_work_per_conflict"] *= 8;
  tuning["merging_share"] = 0;
}

// What the first thread leaves to the second, once that runs.
void hand_over(Tuning& tuning) {
  tuning["plain_share"] = tuning["narrow_share"] = tuning["s5_share"] = 0;
  tuning["probe_share"] /= 4;
  tuning["one_world_factor"] *= 16;
}

// One thread's proof waits in a temporary file, as only the winner's is wanted.
struct SpooledProof {
  Spool spool;
  Writer text{[this](std::string_view piece) { spool.append(piece); }};
};

class Portfolio final : public Search {
 public:
  Portfolio(const SearchOptions& options, Monitor& monitor, MakeSearch make)
      : options_(options), monitor_(monitor), make_(std::move(make)) {
    workers_.emplace_back([this] { return lead(); }, monitor.tuning).monitor.tracer =
        monitor.tracer;
  }

  void prove_to(Writer& out) override { proof_ = &out; }

  bool solve(std::span<const Formula> assumptions) override {
    assumptions_ = assumptions;
    start_ = Clock::now();
    started_ = false;
    stop_ = false;
    winner_ = nullptr;

    Worker& leader = workers_.front();
    leader.monitor.tuning = monitor_.tuning;
    run(leader, 0);
    // Without the leader, nobody would watch the limits.
    stop_ = true;
    threads_.join();
    started_ = true;  // Reading the model polls the leader's monitor, and must start no thread.

    report(winner_ != nullptr ? *winner_ : leader);
    for (const Worker& worker : workers_) {
      if (worker.fault) std::rethrow_exception(worker.fault);
    }
    if (winner_ == nullptr) std::rethrow_exception(leader.failure);
    Worker& winner = *winner_;
    if (winner.proof && !winner.satisfiable) pass_on(*winner.proof);
    return winner.satisfiable;
  }

  Model model() override {
    stop_ = false;
    return winner().model();
  }
  bool failed(std::size_t position) const override { return winner().failed(position); }
  const NormalForm* normal_form() const override { return winner().normal_form(); }
  Support support() const override { return winner().support(); }

 private:
  struct Worker {
    Worker(std::function<bool()> should_stop, const Tuning& tuning)
        : monitor(std::move(should_stop)) {
      monitor.tuning = tuning;
    }

    Monitor monitor;
    std::unique_ptr<SpooledProof> proof;
    std::unique_ptr<Search> search;
    bool satisfiable = false;
    std::exception_ptr failure;
    std::exception_ptr fault;  // A failure that no other thread's answer may hide.
  };

  Search& winner() const { return *winner_.load()->search; }

  void prepare(Worker& worker, std::uint32_t thread) {
    const bool is_new = !worker.search;
    if (is_new) {
      SearchOptions options = options_;
      vary(options, worker.monitor.tuning, thread);
      worker.search = make_(options, worker.monitor);
    }
    for (const Formula formula : added().subspan(worker.search->added().size()))
      worker.search->add(formula);
    if (is_new && proof_ != nullptr) {
      worker.proof = std::make_unique<SpooledProof>();
      worker.search->prove_to(worker.proof->text);
    }
  }

  void run(Worker& worker, std::uint32_t thread) {
    try {
      prepare(worker, thread);
      worker.satisfiable = worker.search->solve(assumptions_);
      Worker* nobody = nullptr;
      winner_.compare_exchange_strong(nobody, &worker);
      stop_ = true;
    } catch (const Stopped&) {
      worker.failure = std::current_exception();
    } catch (const InternalError&) {
      worker.fault = worker.failure = std::current_exception();
      stop_ = true;
    } catch (...) {
      // Probably out of memory. The others may still answer, but this search cannot be trusted.
      worker.failure = std::current_exception();
      worker.search.reset();
    }
  }

  void pass_on(SpooledProof& proof) {
    proof.text.flush();
    proof.spool.replay([&](std::string_view piece) {
      monitor_.poll();
      *proof_ << piece;
    });
  }

  void report(const Worker& worker) {
    monitor_.statistics.normal = worker.monitor.statistics.normal;
    monitor_.statistics.effort = worker.monitor.statistics.effort;
    if (worker.monitor.phase() != std::exchange(reported_phase_, worker.monitor.phase()))
      monitor_.enter(reported_phase_);
  }

  // The leader's test for stopping. It runs in the caller's thread, so it may use its monitor.
  bool lead() {
    report(workers_.front());
    if (stop_ || monitor_.should_stop()) return true;
    // A problem that is large but easy should not be held in memory once for each thread.
    if (reported_phase_ == Phase::Normalise) start_ = Clock::now();
    if (!started_ && 1000 * seconds_since(start_) >= monitor_.tuning["head_start_ms"])
      start_others();
    return false;
  }

  // The threads that do start are enough for a right answer. No exception may pass through CaDiCaL.
  void start_others() {
    started_ = true;
    try {
      while (workers_.size() < options_.threads)
        workers_.emplace_back([this] { return stop_.load(); }, monitor_.tuning);
    } catch (const std::bad_alloc&) {
      return;
    }
    for (std::uint32_t thread = 1; thread < workers_.size(); ++thread) {
      if (!threads_.start([this, &worker = workers_[thread], thread] { run(worker, thread); }))
        return;
      if (thread == 1) hand_over(workers_.front().monitor.tuning);
    }
  }

  SearchOptions options_;
  Monitor& monitor_;
  MakeSearch make_;
  Writer* proof_ = nullptr;
  std::deque<Worker> workers_;

  std::span<const Formula> assumptions_;
  Clock::time_point start_;
  Phase reported_phase_ = Phase::Read;
  bool started_ = false;
  std::atomic<bool> stop_ = false;
  std::atomic<Worker*> winner_ = nullptr;
  Threads threads_;
};

}  // namespace

std::unique_ptr<Search> make_portfolio(const SearchOptions& options, Monitor& monitor,
                                       MakeSearch make) {
  return std::make_unique<Portfolio>(options, monitor, std::move(make));
}

}  // namespace s5
