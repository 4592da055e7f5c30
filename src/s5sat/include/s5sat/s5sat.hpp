// s5sat decides satisfiability and validity in modal logic S5, and in the logics next to it.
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
//   // A formula follows if its denial is unsatisfiable.
//   const s5sat::Formula goal = solver.parse("<>wet");
//   const bool follows = solver.solve({denial(goal)}) == s5sat::Result::Unsatisfiable;
//
// The library never prints, exits or aborts. Misuse and bad input throw s5sat::Error, and leave the
// solver fit for use, with its last answer.
//
// A solver also stays right after std::bad_alloc, or an Error that names a size limit or an
// internal error. The call that failed has added nothing, though an agent that it names may count.
// A failed `solve` or `ask` leaves no answer, and the solver may have to learn anew. If memory ran
// out within the SAT solver, what that one held is never freed.
//
// Solvers are independent, so each thread may have its own. One solver and its formulas belong to
// one thread at a time, except for Solver::interrupt.

#pragma once

#include <chrono>
#include <cstddef>
#include <cstdint>
#include <functional>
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
struct Goals;
struct Input;
}  // namespace detail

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
  // Equal formulas have the same.
  std::size_t hash() const { return code_; }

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
// True where the formula is not: assume this to ask whether the formula follows. It is `~formula`,
// except in IPC. There ~ says more, and a denial can be added or assumed, but is no operand.
S5SAT_API Formula denial(const Formula& formula);
// True in every world, or in some world, that the agent "r1" sees. In S5 with one agent, that is
// all worlds.
S5SAT_API Formula box(const Formula& formula);
S5SAT_API Formula diamond(const Formula& formula);
// The same for any agent. Names are as for atoms, but "2" is "r2", and "*" is refused.
S5SAT_API Formula box_for(std::string_view agent, const Formula& formula);
S5SAT_API Formula diamond_for(std::string_view agent, const Formula& formula);

// Each of the agents knows it. An empty list stands for all agents of the solver.
S5SAT_API Formula everyone(const Formula& formula, const std::vector<std::string>& agents = {});
// It is common knowledge among them: it holds after any path of one or more of their steps.
S5SAT_API Formula common(const Formula& formula, const std::vector<std::string>& agents = {});
// The agent knows the formula, or knows its negation.
S5SAT_API Formula whether(const Formula& formula, std::string_view agent = "r1");
// If `announced` is true, the formula holds once the worlds where that is false are removed.
S5SAT_API Formula after(const Formula& announced, const Formula& formula);

// What it is built from, in order. A negation has one operand, and an atom none.
S5SAT_API std::vector<Formula> operands(const Formula& formula);

// As plain text, for a person. After `longest` bytes, it is cut with "...".
S5SAT_API std::string plain_text(const Formula& formula, std::size_t longest = 1000);

struct ReadOptions {
  std::string format;                  // As for --format. By default it is told from the content.
  bool global = false;                 // The formulas hold in all worlds.
  bool valid = false;                  // They are the goal.
  std::optional<std::size_t> problem;  // Which formula of an LWB file.
};

// A file or text in any syntax that the program reads. It belongs to no solver.
class S5SAT_API Problem {
 public:
  static Problem from_file(const std::string& path, const ReadOptions& options = {});
  static Problem from_text(std::string_view text, const ReadOptions& options = {});

  // The logic that it names, if it does.
  std::optional<std::string> logic() const;
  // Does it ask whether something follows?
  bool has_goal() const;
  // Places that may not mean what their author thinks. Show these to your user.
  std::vector<std::string> warnings() const;

 private:
  friend class Solver;

  explicit Problem(std::shared_ptr<const detail::Input> input);
  const detail::Input& input() const;

  std::shared_ptr<const detail::Input> input_;
};

enum class Result {
  Satisfiable,
  Unsatisfiable,
  Unknown,  // The time limit passed, or the solver was interrupted.
};

// The names of the atoms that are true in a world, in the order in which the solver first saw them.
using World = std::vector<std::string>;

// In the world at position `from`, the agent sees the one at `to`.
struct Edge {
  std::string agent;
  std::size_t from = 0;
  std::size_t to = 0;
};

// Something that was added or assumed.
struct Statement {
  Formula formula;
  bool global = false;  // It is about every world.
  bool goal = false;    // It is, or is part of, a problem's goal.
};

// What an agent sees, as Solver::sees takes it.
struct Sight {
  std::string agent;
  std::vector<Formula> formulas;
};

// What Solver::ask is to find beyond the result.
struct Wishes {
  bool smallest_model = false;  // Needs S5 with one agent.
  bool core = false;
  bool proof = false;
  bool explanation = false;
};

// What was not wished for, or does not fit the result, stays empty.
struct Answer {
  Result result = Result::Unknown;
  // No model has fewer worlds.
  std::size_t lower_bound = 0;
  // Statements that are unsatisfiable together. A lone formula counts as its conjuncts.
  std::vector<Statement> core;
  // Is the model proved smallest, or the core minimal? A limit leaves the best one so far.
  bool minimal = false;
  // Of Unsatisfiable, for Solver::verify or `s5sat verify`.
  std::string proof;
  // Why the result is right, in lines for a person. A limit may leave it empty.
  std::string explanation;
};

// What Solver::pairwise finds. Only the result is set unless that is Satisfiable.
struct Suite {
  Result result = Result::Unknown;  // Unsatisfiable if no product obeys the rules.
  std::size_t pairs = 0;            // How many the rules allow.
  std::size_t lower_bound = 0;      // No suite has fewer products.
  std::vector<std::string> never;   // The features that no product can have,
  std::vector<std::string> always;  // and those that each must.
};

struct Verification {
  std::optional<bool> verified;  // Empty if a limit ended the check.
  std::string cause;             // If it is false: which line fails, and why.
};

struct ResultInLogic {
  std::string logic;
  Result result = Result::Unknown;
  bool weakest = false;  // It is Unsatisfiable, and no weaker logic is known to be.
};

// A knowledge base that only grows, and that keeps what it learns from one question to the next.
class S5SAT_API Solver {
 public:
  Solver();  // In S5.
  // Any logic that --logic takes, such as "kd45", "s5,bob=kd45" or "ipc". An agent counts from when
  // the first formula with it is built.
  explicit Solver(std::string_view logic);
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
  // What `parse` last found doubtful, as in Problem::warnings.
  std::vector<std::string> warnings() const;
  // A formula of any solver, as one of this.
  Formula copy(const Formula& formula);

  std::string logic() const;

  // From now on, the formula holds in the actual world.
  void add(const Formula& formula);
  // From now on, the formula holds in every world, whoever sees it.
  void add_global(const Formula& formula);
  // From now on the model is given, and there is no search. Its worlds are all valuations of the
  // solver's atoms that obey the global formulas. The agent can tell two apart just if they differ
  // on one of these formulas. Each agent needs such a call, if only with an empty list.
  void sees(std::string_view agent, const std::vector<Formula>& formulas);
  // Adds its formulas, and denies its goal: Unsatisfiable then means valid. Throws Error if it
  // names another logic, or brings a second goal.
  void add_problem(const Problem& problem);

  // What has been added.
  std::vector<Statement> statements() const;
  std::vector<Sight> sights() const;
  // For a person: what `solve` will answer, in which logic, and with which agents and atoms.
  std::string question() const;

  // Is there a model of all that was added, in whose actual world the assumptions hold too?
  // Assumptions last for this call. Satisfiable is returned only after the model has been
  // evaluated against the formulas as they were given. What a call has learnt is kept, even if it
  // returns Unknown.
  Result solve(const std::vector<Formula>& assumptions = {});

  // A `solve` that finds more. It starts afresh, as the program does, and keeps nothing it learns.
  Answer ask(const Wishes& wishes, const std::vector<Formula>& assumptions = {});
  // A smallest test suite, as --pairwise finds it. All that was added holds in every world, and
  // each choice for two atoms that this allows holds in some. `model` then has the products; a
  // limit leaves the best so far. Throws Error if there is a goal.
  Suite pairwise(const std::vector<Formula>& assumptions = {});
  // A `solve` in each of the fifteen modal logics, from K to S5, whatever the solver's own is. It
  // leaves no model, and a time limit is for all together.
  std::vector<ResultInLogic> solve_in_each_logic(const std::vector<Formula>& assumptions = {});
  // Does the proof show that `solve` must return Unsatisfiable? This does not use the search.
  Verification verify(std::string_view proof, const std::vector<Formula>& assumptions = {});

  // The worlds of the model. The first is the actual world. In S5 with one agent, no two are equal.
  // Throws Error unless the last `solve` returned Satisfiable, and nothing was added since.
  std::vector<World> model() const;
  // An agent's relation is the least that has its edges, and is reflexive, symmetric, transitive
  // and Euclidean as far as its logic demands. In S5 with one agent this is std::nullopt: all
  // worlds see each other.
  std::optional<std::vector<Edge>> edges() const;
  // That model as a picture for Graphviz, as --dot writes it.
  std::string dot() const;
  // And as a table, as --csv writes it.
  std::string csv() const;
  // Is the formula true in the actual world of that model? Atoms that are new to it are false.
  // This, `edges`, `dot` and `csv` throw as `model` does, and this also if the formula has an agent
  // that was named after the model was found, unless that is the first agent in S5.
  bool holds(const Formula& formula) const;
  // The positions of all worlds of that model in which it is true. Throws as `holds` does.
  std::vector<std::size_t> worlds_where(const Formula& formula) const;

  // Some of the last call's assumptions, in their order, that are unsatisfiable together with what
  // was added. The set need not be minimal. If it is empty, the assumptions played no part.
  // Throws Error unless the last `solve` returned Unsatisfiable, and nothing was added since.
  std::vector<Formula> failed_assumptions() const;

  // Each later `solve`, `ask` or `verify` gives up after this much wall-clock time. std::nullopt,
  // the default, lifts the limit. Throws Error if the limit is negative or not a number.
  void set_time_limit(std::optional<std::chrono::duration<double>> limit);

  // They also give up once this returns true. It is called very often, and must leave the solver
  // alone. What it throws is passed on.
  void stop_when(std::function<bool()> condition);

  // Makes one of them give up soon: the running one, or the next if none is running or it
  // finishes first. Any thread may call this, and so may a signal handler, but not while the solver
  // is being moved or destroyed.
  void interrupt() noexcept;

  // Writes what was added as a CNF that is satisfiable exactly if it is: the paper's `reach`.
  // Comments say what the variables stand for. Throws Error if the stream fails. It needs S5 with
  // one agent.
  void write_dimacs(std::ostream& stream) const;

 private:
  friend struct detail::Goals;
  struct State;

  std::unique_ptr<State> state_;
};

}  // namespace s5sat

#undef S5SAT_API
