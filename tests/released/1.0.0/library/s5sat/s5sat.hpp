// s5sat decides satisfiability and validity in modal logic S5.
//
//   s5sat::Solver solver;
//   const s5sat::Formula rain = solver.atom("rain");
//   const s5sat::Formula wet = solver.atom("wet");
//   solver.add_global(implies(rain, wet));  // In every world.
//   solver.add(diamond(rain) & ~wet);       // In the actual world.
//
//   if (solver.solve() == s5sat::Result::Satisfiable) {
//     for (const s5sat::World& world : solver.model()) {
//       // The first is the actual world, {}. Another is {"rain", "wet"}.
//     }
//   }
//
//   // A formula follows if its negation is unsatisfiable.
//   const bool follows = solver.solve({~solver.parse("<>wet")}) == s5sat::Result::Unsatisfiable;
//
// The library never prints, exits or aborts. Misuse and bad input throw s5sat::Error, and leave the
// solver fit for use, with its last answer. After std::bad_alloc, or an Error from `solve` that
// names a size limit, a solver can only be destroyed or assigned to.
//
// Solvers are independent, so each thread may have its own. One solver and its formulas belong to
// one thread at a time, except for Solver::interrupt.

#pragma once

#include <chrono>
#include <cstddef>
#include <cstdint>
#include <iosfwd>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#define S5SAT_API __attribute__((visibility("default")))

namespace s5sat {

namespace detail {
class Store;
}

// `what()` gives the cause, and for a syntax error also the line and column.
class S5SAT_API Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// A handle on a formula of one solver: cheap to copy, and safe to keep after the solver has gone.
// Formulas come from Solver::atom, Solver::constant, Solver::parse and the operators below.
// Using an empty formula, or one of another solver, throws Error.
class S5SAT_API Formula {
 public:
  // An empty formula, to be assigned to.
  Formula() = default;

  // Were the two built in the same way? This is not logical equivalence.
  bool operator==(const Formula& other) const {
    return store_ == other.store_ && (!store_ || code_ == other.code_);
  }
  bool operator!=(const Formula& other) const { return !(*this == other); }

 private:
  friend class detail::Store;

  std::shared_ptr<detail::Store> store_;
  std::uint32_t code_ = 0;
};

// C++ gives these the precedence that logic does: ~ binds tightest, then &, then |.
S5SAT_API Formula operator~(const Formula& formula);
S5SAT_API Formula operator&(const Formula& left, const Formula& right);
S5SAT_API Formula operator|(const Formula& left, const Formula& right);
S5SAT_API Formula implies(const Formula& left, const Formula& right);
S5SAT_API Formula iff(const Formula& left, const Formula& right);
// True in every world.
S5SAT_API Formula box(const Formula& formula);
// True in some world.
S5SAT_API Formula diamond(const Formula& formula);

enum class Result {
  Satisfiable,
  Unsatisfiable,
  Unknown,  // The time limit passed, or the solver was interrupted.
};

// The names of the atoms that are true in a world, in the order in which the solver first saw them.
using World = std::vector<std::string>;

// A knowledge base that only grows, and that keeps what it learns from one question to the next.
class S5SAT_API Solver {
 public:
  Solver();
  ~Solver();
  // Formulas follow their solver. Using the solver that was moved from throws Error.
  Solver(Solver&& other) noexcept;
  Solver& operator=(Solver&& other) noexcept;

  // The same name gives the same atom. A name is any UTF-8 text that is not empty and has no
  // control characters.
  Formula atom(std::string_view name);
  Formula constant(bool value);

  // Reads plain text, such as "[](p -> q) & <>p", or InToHyLo. Several formulas are conjoined.
  // Atoms are those of `atom`, by their exact names. Nothing is added until you call `add`.
  Formula parse(std::string_view text);

  // From now on, the formula holds in the actual world.
  void add(const Formula& formula);
  // From now on, the formula holds in every world. The same as add(box(formula)).
  void add_global(const Formula& formula);

  // Is there a model of all that was added, in whose actual world the assumptions hold too?
  // Assumptions last for this call. Satisfiable is returned only after the model has been
  // evaluated against the formulas as they were given. What a call has learnt is kept, even if it
  // returns Unknown.
  Result solve(const std::vector<Formula>& assumptions = {});

  // The worlds of the model, no two of them equal. The first is the actual world.
  // Throws Error unless the last `solve` returned Satisfiable, and nothing was added since.
  std::vector<World> model() const;
  // Is the formula true in the actual world of that model? Atoms that are new to it are false.
  // Throws as `model` does.
  bool holds(const Formula& formula) const;

  // Some of the last call's assumptions, in their order, that are unsatisfiable together with what
  // was added. The set need not be minimal. If it is empty, the assumptions played no part.
  // Throws Error unless the last `solve` returned Unsatisfiable, and nothing was added since.
  std::vector<Formula> failed_assumptions() const;

  // Each later `solve` returns Unknown after this much wall-clock time. std::nullopt, which is the
  // default, lifts the limit. Throws Error if the limit is negative or not a number.
  void set_time_limit(std::optional<std::chrono::duration<double>> limit);

  // Makes one `solve` return Unknown soon: the running one, or the next if none is running or it
  // finishes first. Any thread may call this, and so may a signal handler, but not while the solver
  // is being moved or destroyed.
  void interrupt() noexcept;

  // Writes what was added as a CNF that is satisfiable exactly if it is: the paper's `reach`.
  // Comments say what the variables stand for. Throws Error if the stream fails.
  void write_dimacs(std::ostream& stream) const;

 private:
  struct State;

  std::unique_ptr<State> state_;
};

}  // namespace s5sat

#undef S5SAT_API
