#pragma once

#include <atomic>
#include <exception>
#include <memory>
#include <vector>

#include "s5sat/model_evaluator.hpp"
#include "s5sat/store.hpp"
#include "solve/inquiry.hpp"

namespace s5sat {

struct __attribute__((visibility("hidden"))) Solver::State {
  // Adds all of them, or none.
  void add(std::span<const s5::Statement> statements);
  void set_sights(s5::Formulas::Sights sights);
  // Throws unless there is a model that knows the agents of the formula.
  void check_evaluable(s5::Formula formula) const;
  std::vector<s5::Formula> unwrap(const std::vector<Formula>& handles) const;

  // What was added and these assumptions, as the store's problem.
  s5::Problem& pose(std::span<const s5::Formula> assumptions) {
    return pose(assumptions, store->problem);
  }
  // The same in a copy of that.
  s5::Problem& pose(std::span<const s5::Formula> assumptions, s5::Problem& problem) const;
  // Asks the inquiry that keeps what it learns.
  void solve(std::span<const s5::Formula> assumptions);
  // Asks a new one. If `denies_goal`, the last assumption is posed as the denial of a goal.
  Answer ask(const Wishes& wishes, const std::vector<s5::Formula>& assumptions,
             bool denies_goal = false);

  // Runs the work until it ends, or a limit ends it.
  void run(const std::function<void()>& work);
  // A question that is refused keeps the last answer, and one that fails later on leaves none.
  template <class Question>
  auto answer(const std::vector<Formula>& assumptions, Question question) {
    for (const Formula& handle : assumptions) store->unwrap(handle);
    forget_answer();
    try {
      // The question may bring the agent r1.
      s5::settle_agents(formulas);
      agents_in_model = formulas.agent_count();
      return question(unwrap(assumptions));
    } catch (...) {
      forget_answer();
      throw;
    }
  }
  void forget_answer();
  Result result() const;
  const s5::Model& model() const;

  std::shared_ptr<detail::Store> store = std::make_shared<detail::Store>();
  s5::Formulas& formulas = store->formulas;
  std::vector<s5::Statement> added;
  bool has_goal = false;
  bool has_global_goal = false;
  std::vector<std::string> warnings;

  std::atomic<bool> interrupted = false;
  std::optional<std::chrono::duration<double>> time_limit;
  std::function<bool()> stop_condition;
  s5::Monitor monitor{[this] { return should_stop(); }};

  // The last answer.
  s5::Findings findings;
  std::vector<s5::Formula> failed;
  s5::Agent agents_in_model = 0;
  std::optional<detail::ModelEvaluator> evaluator;

 private:
  s5::Inquiry& kept_inquiry();
  bool should_stop();

  s5::Clock::time_point start_;
  bool has_stopped_ = false;
  std::exception_ptr thrown_;
  std::optional<s5::Inquiry> inquiry_;
  std::size_t inquired_ = 0;  // How many of `added` it has.
  // What it was made for: the agents, if there are relations, and whether it lowers.
  std::pair<s5::Agent, bool> made_for_;
};

namespace detail {

inline Result result_of(s5::Verdict verdict) {
  if (verdict == s5::Verdict::Unknown) return Result::Unknown;
  return verdict == s5::Verdict::Satisfiable ? Result::Satisfiable : Result::Unsatisfiable;
}

template <class State>
State& alive(const std::unique_ptr<State>& state) {
  if (!state) throw Error("the solver has been moved from");
  return *state;
}

}  // namespace detail
}  // namespace s5sat
