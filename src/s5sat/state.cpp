#include "s5sat/state.hpp"

#include <utility>

namespace s5sat {

void Solver::State::add(std::span<const s5::Statement> statements) {
  added.insert(added.end(), statements.begin(), statements.end());
  for (const auto [formula, role] : statements) {
    has_goal |= role == s5::Role::Goal;
    has_global_goal |= role == s5::Role::Goal && formulas[formula].agent == s5::everyone;
  }
  forget_answer();
}

void Solver::State::set_sights(s5::Formulas::Sights sights) {
  inquiry_.reset();
  formulas.set_sights(std::move(sights));
  forget_answer();
}

std::vector<s5::Formula> Solver::State::unwrap(const std::vector<Formula>& handles) const {
  std::vector<s5::Formula> unwrapped;
  unwrapped.reserve(handles.size());
  for (const Formula& handle : handles) unwrapped.push_back(store->unwrap(handle));
  return unwrapped;
}

s5::Problem& Solver::State::pose(std::span<const s5::Formula> assumptions,
                                 s5::Problem& problem) const {
  problem.statements = added;
  problem.parts = 0;
  for (const s5::Formula formula : assumptions) problem.statements.push_back({formula});
  s5::settle_goals(problem);
  return problem;
}

void Solver::State::solve(std::span<const s5::Formula> assumptions) {
  try {
    s5::Inquiry& inquiry = kept_inquiry();
    inquiry.answer(assumptions, {}, findings);
    for (const std::size_t i : inquiry.failed()) failed.push_back(assumptions[i]);
  } catch (const s5::Stopped&) {
    throw;
  } catch (...) {
    // Only a stop leaves the search in order. The next question builds it anew from `added`.
    inquiry_.reset();
    throw;
  }
}

s5::Inquiry& Solver::State::kept_inquiry() {
  // A new agent changes what a model is, and what "in all worlds" takes.
  const std::pair<s5::Agent, bool> needs(formulas.has_relations() ? formulas.agent_count() : 0,
                                         formulas.has_knowledge());
  if (!inquiry_ || needs != made_for_) {
    // Most calls are easy, and CaDiCaL makes its decisions faster before it turns to stable mode.
    inquiry_.emplace(formulas, s5::SearchOptions{.sat = {s5::SatOptions::Style::Balanced}},
                     monitor);
    made_for_ = needs;
    inquired_ = 0;
  }
  s5::Problem& news = store->problem;
  news.statements.assign(added.begin() + static_cast<std::ptrdiff_t>(inquired_), added.end());
  s5::settle_goals(news);
  for (const s5::Formula formula : s5::requirements(news)) inquiry_->add(formula);
  inquired_ = added.size();
  return *inquiry_;
}

void Solver::State::run(const std::function<void()>& work) {
  // With two, such a goal also has to hold in worlds that nobody sees, so it might cease to follow.
  if (has_global_goal && !formulas.has_relations())
    store->one_agent_as = "a goal about all worlds has been asked with one";
  start_ = s5::Clock::now();
  has_stopped_ = false;
  try {
    monitor.poll();
    detail::guarded(work);
  } catch (const s5::Stopped&) {
    interrupted = false;
  } catch (...) {
    // What the stop condition threw came first, and must not be left for the next call.
    if (!thrown_) throw;
  }
  if (thrown_) std::rethrow_exception(std::exchange(thrown_, nullptr));
}

bool Solver::State::should_stop() {
  // CaDiCaL calls this too, and no exception may pass through it.
  try {
    has_stopped_ = has_stopped_ || interrupted ||
                   (time_limit && s5::seconds_since(start_) >= time_limit->count()) ||
                   (stop_condition && stop_condition());
  } catch (...) {
    thrown_ = std::current_exception();
    has_stopped_ = true;
  }
  return has_stopped_;
}

void Solver::State::forget_answer() {
  evaluator.reset();
  findings = {};
  failed.clear();
  agents_in_model = formulas.agent_count();
}

Result Solver::State::result() const { return detail::result_of(findings.verdict); }

const s5::Model& Solver::State::model() const {
  if (findings.model) return *findings.model;
  throw Error("there is no model: solve must return Satisfiable, with nothing added since");
}

}  // namespace s5sat
