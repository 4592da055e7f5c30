#include "sat/sat_solver.hpp"

#include <algorithm>
#include <cadical.hpp>
#include <mutex>
#include <optional>
#include <string_view>

#include "base/error.hpp"
#include "base/limits.hpp"
#include "sat/trace.hpp"

#ifdef S5SAT_WRAP_GETENV
// CaDiCaL takes options and the names of trace files from CADICAL_* variables. The linker sends its
// calls of getenv here, which hides those without touching the environment of a host program.
// NOLINTBEGIN(bugprone-reserved-identifier, readability-identifier-naming)
extern "C" char* __real_getenv(const char* name);
extern "C" __attribute__((used)) char* __wrap_getenv(const char* name) {
  return std::string_view(name).starts_with("CADICAL") ? nullptr : __real_getenv(name);
}
// NOLINTEND(bugprone-reserved-identifier, readability-identifier-naming)
#endif

namespace s5 {
namespace {

// CaDiCaL's constructor writes to a static table of its own, so two must not run at once.
std::unique_ptr<CaDiCaL::Solver> construct() {
  static std::mutex construction;
  const std::lock_guard lock(construction);
  return std::make_unique<CaDiCaL::Solver>();
}

// 3.0 renamed this call.
template <class Solver>
void declare(Solver& solver, int variables) {
  if constexpr (requires { solver.resize(variables); }) {
    solver.resize(variables);
  } else {
    solver.reserve(variables);
  }
}

void configure(CaDiCaL::Solver& solver, SatOptions options) {
  using Style = SatOptions::Style;
  if (options.style == Style::Stable) solver.set("stabilizeonly", 1);
  if (options.style == Style::Focused) solver.set("stabilize", 0);
  if (options.style == Style::Queries) solver.set("elim", 0);
  solver.set("quiet", 1);
  // Since 3.0 this adds variables of its own, whose numbers would clash with ours.
  solver.set("factor", 0);
  // Profiling and process time cost system calls on every solve.
  solver.set("profile", 0);
  solver.set("realtime", 1);
  // A box or diamond that is true without need is work for the rest of the search.
  solver.set("phase", 0);
  solver.set("lucky", 0);
  // On our CNFs, this takes more time than it saves.
  solver.set("eagersubsume", 0);
  if (!options.thorough) {
    solver.set("shrink", 0);
    solver.set("bumpreason", 0);
  }
  if (options.seed != 0) {
    constexpr std::uint32_t largest_seed = 2'000'000'000;
    solver.set("seed", static_cast<int>(options.seed % largest_seed));
    // By itself, the seed changes little but the random walks.
    solver.set("shuffle", 1);
    solver.set("shufflerandom", 1);
  }
}

}  // namespace

class SatSolver::Backend final : CaDiCaL::Terminator, CaDiCaL::Learner {
 public:
  Backend(SatOptions options, Monitor& monitor, Tracer* tracer)
      : monitor_(monitor), solver_(construct()) {
    configure(*solver_, options);
    if (tracer != nullptr) {
      // The trace calls an eliminated clause deleted, and says nothing when a later call restores
      // it.
      if (!options.one_call) solver_->set("elim", 0);
      solver_->set("binary", 1);
      solver_->trace_proof(trace_.emplace(*tracer).file(), "trace");
    }
    solver_->connect_terminator(this);
    solver_->connect_learner(this);
  }

  ~Backend() override {
    if (trace_) trace_->close();
    // CaDiCaL is not exception-safe: once it has run out of memory, even its destructor may crash.
    if (inside_) static_cast<void>(solver_.release());  // NOLINT(bugprone-unused-return-value)
  }

  // For each call that may allocate.
  template <class Call>
  void change(Call call) {
    if (inside_) throw std::bad_alloc();
    inside_ = true;
    call(*solver_);
    inside_ = false;
  }

  void keep_in_trace(std::span<const Lit> clause) {
    if (trace_) trace_->keep(clause);
  }

  void flush_trace() {
    if (trace_) trace_->flush();
  }

  CaDiCaL::Solver& solver() { return *solver_; }

  bool stopped = false;

 private:
  bool terminate() override {
    return stopped = stopped || (trace_ && trace_->has_failed()) || monitor_.should_stop();
  }

  // CaDiCaL offers no count of conflicts, but it learns a clause from each.
  bool learning(int /*size*/) override {
    ++monitor_.statistics.effort.conflicts;
    return false;
  }
  void learn(int /*literal*/) override {}

  Monitor& monitor_;
  std::optional<TraceFile> trace_;
  std::unique_ptr<CaDiCaL::Solver> solver_;
  bool inside_ = false;
};

SatSolver::SatSolver(SatOptions options, Monitor& monitor, Tracer* tracer)
    : monitor_(monitor),
      tracer_(tracer),
      next_count_(options.first_count),
      count_interval_(options.first_count),
      backend_(std::make_unique<Backend>(options, monitor, tracer)) {}

SatSolver::~SatSolver() = default;

std::string SatSolver::version() { return CaDiCaL::Solver::version(); }

Lit SatSolver::new_variables(std::size_t count) {
  check_cnf_size(variables_ + count, 0);
  monitor_.statistics.effort.cnf_variables += count;
  const Lit first(variables_ + 1);
  variables_ += static_cast<std::uint32_t>(count);
  return first;
}

void SatSolver::freeze(Lit lit) {
  if (lit.index() == 0) return;
  backend_->change([&](CaDiCaL::Solver& solver) { solver.freeze(to_dimacs(lit)); });
}

void SatSolver::consume(std::span<const Lit> clause) {
  bool has_constant = false;
  for (const Lit lit : clause) has_constant |= lit.index() == 0;
  if (has_constant) {
    if (std::ranges::find(clause, true_lit) != clause.end()) return;
    clause_.clear();
    std::ranges::remove_copy(clause, std::back_inserter(clause_), false_lit);
    clause = clause_;
  }
  ++monitor_.statistics.effort.cnf_clauses;
  // No argument would be found among more.
  constexpr std::size_t most_kept = 20'000'000;
  if (clauses_.total_length() < most_kept) clauses_.add(clause);
  backend_->keep_in_trace(clause);
  backend_->change([&](CaDiCaL::Solver& solver) {
    if (reserved_ < variables_) declare(solver, static_cast<int>(reserved_ = variables_));
    for (const Lit lit : clause) solver.add(to_dimacs(lit));
    solver.add(0);
  });
}

Verdict SatSolver::solve(std::span<const Lit> assumptions, int conflict_limit) {
  monitor_.poll();
  assumed_false_ = std::ranges::find(assumptions, false_lit) != assumptions.end();
  if (assumed_false_) return Verdict::Unsatisfiable;
  ++monitor_.statistics.effort.sat_calls;
  const std::size_t end = conflict_limit < 0 ? SIZE_MAX : conflicts_ + conflict_limit;
  // New clauses may bring the exclusions that were missing.
  if (counted_length_ > 0 && 4 * clauses_.total_length() > 5 * counted_length_) {
    next_count_ = std::min(next_count_, conflicts_ + conflicts_ / 4 + 1);
  }
  for (;;) {
    if (conflicts_ >= next_count_ && try_counting(assumptions)) return Verdict::Satisfiable;
    const std::size_t stop = std::min({end, next_count_, conflicts_ + (1 << 30)});
    const Verdict verdict =
        search(assumptions, static_cast<int>(stop - std::min(stop, conflicts_)));
    if (verdict != Verdict::Unknown) return verdict;
    conflicts_ = std::max(conflicts_, stop);
    if (conflicts_ >= end) return verdict;
  }
}

// Returns whether it has come upon a model.
bool SatSolver::try_counting(std::span<const Lit> assumptions) {
  constexpr std::size_t work_per_conflict = 1000;
  std::vector<Lit> fixed = {true_lit};
  for (std::uint32_t variable = 1; variable <= reserved_; ++variable) {
    for (const Lit lit : {Lit(variable), ~Lit(variable)}) {
      if (is_fixed(lit)) fixed.push_back(lit);
    }
  }
  const std::size_t work =
      work_per_conflict * std::max<std::size_t>(conflicts_, 100) + 20 * clauses_.total_length();
  const Propagator<Lit> clauses(variables_ + 1, clauses_);
  Count found = count(clauses, fixed, assumptions, work, monitor_);
  counted_length_ = clauses_.total_length();
  // A refutation is likely to have company. Otherwise it waits longer each time.
  count_interval_ =
      found.refutes ? std::min<std::size_t>(count_interval_, 100) : 3 * count_interval_;
  next_count_ = conflicts_ + ++count_interval_;
  if (!found.guess.empty() && !found.refutes) {
    found.guess.insert(found.guess.begin(), assumptions.begin(), assumptions.end());
    if (search(found.guess, 20) == Verdict::Satisfiable) return true;
  }
  for (const CountedClause& lemma : found.lemmas) {
    if (tracer_ != nullptr) tracer_->counted(lemma);
    monitor_.statistics.effort.counted_lemmas += lemma.rows.empty() ? 0 : 1;
    add(lemma.clause);
  }
  return false;
}

Verdict SatSolver::search(std::span<const Lit> assumptions, int conflict_limit) {
  const std::size_t before = monitor_.statistics.effort.conflicts;
  int status = 0;
  backend_->stopped = false;
  backend_->change([&](CaDiCaL::Solver& solver) {
    for (const Lit lit : assumptions) {
      if (lit != true_lit) solver.assume(to_dimacs(lit));
    }
    solver.limit("conflicts", conflict_limit);
    status = solver.solve();
  });
  backend_->flush_trace();
  conflicts_ += monitor_.statistics.effort.conflicts - before;
  if (status == 10) return Verdict::Satisfiable;
  if (status == 20) return Verdict::Unsatisfiable;
  if (backend_->stopped) throw Stopped();
  return Verdict::Unknown;
}

bool SatSolver::is_fixed(Lit lit) const {
  return lit.index() == 0
             ? lit == true_lit
             : lit.index() <= reserved_ && backend_->solver().fixed(to_dimacs(lit)) > 0;
}

bool SatSolver::value(Lit lit) const {
  if (lit.index() == 0) return lit == true_lit;
  // The first call completes the model. What `val` returns for a negative literal differs between
  // versions.
  int value = 0;
  backend_->change(
      [&](CaDiCaL::Solver& solver) { value = solver.val(static_cast<int>(lit.index())); });
  return (value > 0) != lit.negated();
}

bool SatSolver::failed(Lit assumption) const {
  if (assumed_false_ || assumption.index() == 0) return assumption == false_lit;
  // The first call analyses the final conflict.
  bool failed = false;
  backend_->change([&](CaDiCaL::Solver& solver) { failed = solver.failed(to_dimacs(assumption)); });
  return failed;
}

void check_cnf_size(std::size_t variables, std::size_t clauses) {
  if (variables <= limits::cnf_variables && clauses <= limits::cnf_clauses) return;
  throw Error("the CNF would exceed the limit of " + std::to_string(limits::cnf_variables) +
              " variables or " + std::to_string(limits::cnf_clauses) +
              " clauses; lazy and reach make the smallest ones");
}

}  // namespace s5
