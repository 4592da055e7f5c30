#include <atomic>
#include <deque>
#include <exception>
#include <system_error>
#include <thread>
#include <vector>

#include "base/error.hpp"
#include "search/proofs/branch.hpp"
#include "search/search.hpp"

namespace s5 {
namespace {

// Thread 0 runs the search that one thread would. The others differ from it in seed, in CaDiCaL's
// configuration and in how soon they give up on lemmas.
SearchOptions variation(SearchOptions options, std::uint32_t thread) {
  using Style = SatOptions::Style;
  if (thread == 0) return options;
  constexpr std::array styles = {Style::Stable, Style::Stable, Style::Balanced, Style::Focused};
  constexpr std::array<std::uint32_t, 3> patiences = {SearchOptions{}.patience, 5, 0};
  options.sat = {styles[thread % styles.size()], options.sat.seed + thread};
  options.patience = patiences[thread % patiences.size()];
  return options;
}

class Portfolio final : public Search {
 public:
  Portfolio(const NormalForm& form, const SearchOptions& options, Monitor& monitor)
      : form_(form), options_(options), monitor_(monitor) {
    workers_.emplace_back(Monitor([this] { return lead(); }));
  }

  bool solve(std::span<const Literal> assumptions) override {
    monitor_.enter(Phase::Search);
    assumptions_ = assumptions;
    start_ = Clock::now();
    started_ = false;
    stop_ = false;
    winner_ = nullptr;
    Worker& leader = workers_.front();
    run(leader, 0);
    // Without the leader, nobody would watch the limits.
    stop_ = true;
    threads_.clear();
    started_ = true;  // Reading the model polls the leader's monitor, and must start no thread.

    monitor_.statistics.effort = (winner_ != nullptr ? *winner_ : leader).monitor.statistics.effort;
    for (const Worker& worker : workers_) {
      if (worker.fault) std::rethrow_exception(worker.fault);
    }
    if (winner_ == nullptr) std::rethrow_exception(leader.failure);
    const Worker& winner = *winner_;
    if (winner.branch && !winner.satisfiable) winner.branch->join(monitor_);
    return winner.satisfiable;
  }

  Model model() override {
    stop_ = false;
    return winner_.load()->search->model();
  }

  Support support() const override { return winner_.load()->search->support(); }

  bool failed(Literal assumption) const override {
    return winner_.load()->search->failed(assumption);
  }

 private:
  struct Worker {
    explicit Worker(Monitor monitor) : monitor(std::move(monitor)) {}

    Monitor monitor;
    std::unique_ptr<Branch> branch;
    std::unique_ptr<Search> search;
    bool satisfiable = false;
    std::exception_ptr failure;
    std::exception_ptr fault;  // A failure that no other thread's answer may hide.
  };

  void run(Worker& worker, std::uint32_t thread) {
    try {
      if (!worker.search) {
        SearchOptions options = variation(options_, thread);
        if (options.proof != nullptr) {
          worker.branch = std::make_unique<Branch>(*options.proof);
          options.proof = &worker.branch->proof();
        }
        worker.search = make_single_search(form_, options, worker.monitor);
      }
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

  // The leader's test for stopping. It runs in the caller's thread, so it may use its monitor.
  bool lead() {
    monitor_.statistics.effort = workers_.front().monitor.statistics.effort;
    if (stop_ || monitor_.should_stop()) return true;
    if (!started_ && seconds_since(start_) >= options_.head_start_seconds) start_others();
    return false;
  }

  void start_others() {
    started_ = true;
    try {
      for (std::uint32_t thread = 1; thread < options_.threads; ++thread) {
        if (thread == workers_.size())
          workers_.emplace_back(Monitor([this] { return stop_.load(); }));
        Worker& worker = workers_[thread];
        threads_.emplace_back([this, &worker, thread] { run(worker, thread); });
      }
    } catch (const std::system_error&) {
      // The threads that did start are enough for a right answer.
    }
  }

  const NormalForm& form_;
  SearchOptions options_;
  Monitor& monitor_;
  std::deque<Worker> workers_;
  std::span<const Literal> assumptions_;
  Clock::time_point start_;
  bool started_ = false;
  std::atomic<bool> stop_ = false;
  std::atomic<Worker*> winner_ = nullptr;
  std::vector<std::jthread> threads_;
};

}  // namespace

std::unique_ptr<Search> make_portfolio(const NormalForm& form, const SearchOptions& options,
                                       Monitor& monitor) {
  return std::make_unique<Portfolio>(form, options, monitor);
}

}  // namespace s5
