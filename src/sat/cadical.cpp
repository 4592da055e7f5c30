#include "sat/cadical.hpp"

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
  solver.set("phase", options.starts_true ? 1 : 0);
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

class Cadical::Backend final : CaDiCaL::Terminator, CaDiCaL::Learner {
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

Cadical::Cadical(SatOptions options, Monitor& monitor, Tracer* tracer)
    : monitor_(monitor), backend_(std::make_unique<Backend>(options, monitor, tracer)) {}

Cadical::~Cadical() = default;

std::string Cadical::version() { return CaDiCaL::Solver::version(); }

Lit Cadical::new_variables(std::size_t count) {
  check_cnf_size(variables_ + count, 0);
  monitor_.statistics.effort.cnf_variables += count;
  const Lit first(variables_ + 1);
  variables_ += static_cast<std::uint32_t>(count);
  return first;
}

void Cadical::freeze(Lit lit) {
  if (lit.index() == 0) return;
  backend_->change([&](CaDiCaL::Solver& solver) { solver.freeze(to_dimacs(lit)); });
}

void Cadical::add(std::span<const Lit> clause) {
  ++monitor_.statistics.effort.cnf_clauses;
  backend_->keep_in_trace(clause);
  backend_->change([&](CaDiCaL::Solver& solver) {
    if (reserved_ < variables_) declare(solver, static_cast<int>(reserved_ = variables_));
    for (const Lit lit : clause) solver.add(to_dimacs(lit));
    solver.add(0);
  });
}

Verdict Cadical::solve(std::span<const Lit> assumptions, int conflict_limit) {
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
  if (status == 10) return Verdict::Satisfiable;
  if (status == 20) return Verdict::Unsatisfiable;
  if (backend_->stopped) throw Stopped();
  return Verdict::Unknown;
}

bool Cadical::is_fixed(Lit lit) const {
  return lit.index() == 0
             ? lit == true_lit
             : lit.index() <= reserved_ && backend_->solver().fixed(to_dimacs(lit)) > 0;
}

bool Cadical::value(Lit lit) const {
  if (lit.index() == 0) return lit == true_lit;
  // The first call completes the model. What `val` returns for a negative literal differs between
  // versions.
  int value = 0;
  backend_->change(
      [&](CaDiCaL::Solver& solver) { value = solver.val(static_cast<int>(lit.index())); });
  return (value > 0) != lit.negated();
}

bool Cadical::failed(Lit assumption) const {
  if (assumption.index() == 0) return false;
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
