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
// solver fit for use. After std::bad_alloc, a solver can only be destroyed or assigned to.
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
    return store_ == other.store_ && code_ == other.code_;
  }

 private:
  friend class Store;

  std::shared_ptr<class Store> store_;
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
  // Atoms are those of `atom`, by their exact names.
  Formula parse(std::string_view text);

  // From now on, the formula holds in the actual world.
  void add(const Formula& formula);
  // From now on, the formula holds in every world. The same as add(box(formula)).
  void add_global(const Formula& formula);

  // Is there a model of all that was added, in whose actual world the assumptions hold too?
  // Assumptions last for this call. Satisfiable is returned only after the model has been
  // evaluated against the formulas as they were given. After Unknown, a new call goes on from
  // where this one stopped.
  Result solve(const std::vector<Formula>& assumptions = {});

  // The worlds of the model, no two of them equal. The first is the actual world.
  // Throws Error unless the last `solve` returned Satisfiable, and nothing was added since.
  std::vector<World> model() const;
  // Is the formula true in the actual world of that model? Atoms that are new to it are false.
  bool holds(const Formula& formula) const;

  // Some of the last call's assumptions, in their order, that are unsatisfiable together with what
  // was added. The set need not be minimal. If it is empty, the assumptions played no part.
  // Throws Error unless the last `solve` returned Unsatisfiable, and nothing was added since.
  std::vector<Formula> failed_assumptions() const;

  // Each later `solve` returns Unknown after this long. std::nullopt lifts the limit.
  void set_time_limit(std::optional<std::chrono::duration<double>> limit);

  // Makes the running `solve` return Unknown soon; if none is running, the next one.
  // Any thread may call this, and so may a signal handler.
  void interrupt() noexcept;

  // Writes what was added as a CNF that is satisfiable exactly if it is: the paper's `reach`.
  // Comments say what the variables stand for. Throws Error if the stream fails.
  void write_dimacs(std::ostream& stream) const;

 private:
  struct State;

  State& state() const;

  std::unique_ptr<State> state_;
};

}  // namespace s5sat
