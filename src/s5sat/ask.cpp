// The calls that pose the whole problem anew, as the program does.

#include "base/text.hpp"
#include "s5sat/for_python.hpp"
#include "s5sat/state.hpp"
#include "solve/features.hpp"
#include "solve/survey.hpp"
#include "verify/verify.hpp"
#include "write/question.hpp"

namespace s5sat {

using detail::alive;

namespace {

Statement expose(s5::Statement statement, detail::Store& store) {
  const s5::Node node = store.formulas[statement.formula];
  const bool starred = node.agent == s5::everyone;
  return {store.wrap(starred ? node.left : statement.formula),
          starred || statement.role == s5::Role::Global, statement.role == s5::Role::Goal};
}

}  // namespace

std::vector<Statement> Solver::statements() const {
  const State& s = alive(state_);
  std::vector<Statement> statements;
  statements.reserve(s.added.size());
  for (const s5::Statement statement : s.added) statements.push_back(expose(statement, *s.store));
  return statements;
}

std::vector<Sight> Solver::sights() const {
  const State& s = alive(state_);
  std::vector<Sight> sights;
  for (const auto& [agent, seen] : s.formulas.sights()) {
    sights.push_back({s.formulas.agent_name(agent), {}});
    for (const s5::Formula formula : seen) sights.back().formulas.push_back(s.store->wrap(formula));
  }
  return sights;
}

std::string Solver::question() const { return s5::describe_reading(alive(state_).pose({}), false); }

Answer Solver::ask(const Wishes& wishes, const std::vector<Formula>& assumptions) {
  State& s = alive(state_);
  detail::guarded([&] {
    if (wishes.smallest_model)
      s5::check_allowed(s5::Feature::SmallestModel, "a smallest model", s.formulas);
    if (wishes.core || wishes.proof)
      s5::check_allowed(s5::Feature::Search, wishes.core ? "a core" : "a proof", s.formulas);
  });
  return s.answer(assumptions,
                  [&](const std::vector<s5::Formula>& assumed) { return s.ask(wishes, assumed); });
}

Answer detail::Goals::explain(Solver& solver, const Formula& goal) {
  Solver::State& s = alive(solver.state_);
  // Two goals would be denied together, which is another question.
  return s.answer({denial(goal)}, [&](const std::vector<s5::Formula>& denied) {
    return s.ask({.explanation = true}, denied, !s.has_goal);
  });
}

Answer Solver::State::ask(const Wishes& wishes, const std::vector<s5::Formula>& assumptions,
                          bool denies_goal) {
  failed = assumptions;
  Answer answer;
  s5::Writer proof([&](std::string_view text) { answer.proof += text; });
  run([&] {
    s5::Problem& problem = pose(assumptions);
    if (denies_goal) problem.statements.back() = {~assumptions.back(), s5::Role::Goal};
    const bool is_lone = added.size() == 1 || problem.statements.size() == 1;
    if (is_lone && (wishes.core || wishes.explanation) &&
        problem.statements.front().role != s5::Role::Goal)
      s5::split_first(problem, s5::conjuncts_in(formulas, problem.statements.front().formula));
    s5::Inquiry inquiry(formulas, {}, monitor);
    inquiry.pose(problem);
    inquiry.answer({},
                   {.smallest_model = wishes.smallest_model,
                    .core = wishes.core,
                    .explanation = wishes.explanation,
                    .proof = wishes.proof ? &proof : nullptr},
                   findings);
  });

  answer.result = result();
  answer.lower_bound = findings.lower_bound.value_or(0);
  answer.minimal = findings.minimal.value_or(false);
  proof.flush();
  if (answer.result != Result::Unsatisfiable) answer.proof.clear();
  if (findings.core) {
    const s5::Problem& problem = store->problem;
    for (const std::size_t i : s5::statements_behind(problem, *findings.core)) {
      // A goal as it was given, since [*] may since have become the box of an agent without a name.
      const bool goal = problem.statements[i].role == s5::Role::Goal;
      answer.core.push_back(expose(goal ? added[i] : problem.statements[i], *store));
    }
  }
  for (const std::string& line : findings.explanation.value_or(s5::Explanation()))
    answer.explanation += s5::printable(line) + "\n";
  return answer;
}

Suite Solver::pairwise(const std::vector<Formula>& assumptions) {
  State& s = alive(state_);
  detail::guarded([&] {
    s5::check_allowed(s5::Feature::SmallestModel, "a pairwise suite", s.formulas);
    s5::check_has_no_goal(s.pose({}));
  });
  return s.answer(assumptions, [&](const std::vector<s5::Formula>& assumed) {
    s.failed = assumed;
    s.run([&] {
      s5::Problem& problem = s.pose(assumed);
      for (s5::Statement& rule : std::span(problem.statements).first(s.added.size()))
        rule.role = s5::Role::Global;
      s5::Inquiry inquiry(s.formulas, {}, s.monitor);
      inquiry.pose(problem);
      inquiry.answer({}, {.pairwise = true}, s.findings);
    });
    const s5::Coverage coverage = s.findings.coverage.value_or(s5::Coverage());
    Suite suite = {s.result(), coverage.pairs, s.findings.lower_bound.value_or(0), {}, {}};
    for (const s5::Atom atom : coverage.never) suite.never.push_back(s.formulas.name(atom));
    for (const s5::Atom atom : coverage.always) suite.always.push_back(s.formulas.name(atom));
    return suite;
  });
}

std::vector<ResultInLogic> Solver::solve_in_each_logic(const std::vector<Formula>& assumptions) {
  State& s = alive(state_);
  if (s.formulas.is_intuitionistic()) throw Error("formulas of IPC have no modal logic");
  if (!s.formulas.sights().empty())
    throw Error("with 'sees' the logic is S5, but all are asked for");
  s5::Survey survey;
  s.answer(assumptions, [&](const std::vector<s5::Formula>& assumed) {
    s.run([&] {
      while (const std::optional<std::size_t> logic = survey.next()) {
        s5::Problem problem = s.store->problem;
        problem.formulas.set_logics({s5::modal_logics[*logic].logic});
        s5::Inquiry inquiry(s.pose(assumed, problem).formulas, {}, s.monitor);
        inquiry.pose(problem);
        s5::Findings findings;
        inquiry.answer({}, {}, findings);
        survey.record(*logic, findings.verdict);
      }
    });
  });
  std::vector<ResultInLogic> results;
  results.reserve(s5::modal_logics.size());
  for (std::size_t i = 0; i < s5::modal_logics.size(); ++i)
    results.push_back({std::string(s5::modal_logics[i].name), detail::result_of(survey.verdict(i)),
                       survey.is_weakest(i)});
  return results;
}

Verification Solver::verify(std::string_view proof, const std::vector<Formula>& assumptions) {
  State& s = alive(state_);
  const std::vector<s5::Formula> assumed = s.unwrap(assumptions);
  Verification verification;
  s.run([&] {
    s5::check_allowed(s5::Feature::Search, "a proof", s.formulas);
    const std::optional<s5::verify::Rejection> rejection =
        s5::verify::check_proof(s.formulas, s5::requirements(s.pose(assumed)), proof, s.monitor);
    verification.verified = !rejection;
    if (rejection) verification.cause = rejection->text();
  });
  return verification;
}

}  // namespace s5sat
