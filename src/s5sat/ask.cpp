// The calls that pose the whole problem anew, as the program does.

#include "base/text.hpp"
#include "s5sat/state.hpp"
#include "verify/verify.hpp"

namespace s5sat {

using detail::alive;

namespace {

// Puts the conjuncts of the first statement in its place.
void split_first(s5::Problem& problem) {
  const s5::Statement whole = problem.statements.front();
  if (whole.role == s5::Role::Goal) return;
  std::vector<s5::Statement> parts;
  s5::Formula rest = whole.formula;
  for (; !rest.negated() && problem.formulas[rest].kind == s5::Kind::And;
       rest = problem.formulas[rest].left) {
    parts.push_back({problem.formulas[rest].right, whole.role});
  }
  problem.statements.front().formula = rest;
  problem.statements.insert(problem.statements.begin() + 1, parts.rbegin(), parts.rend());
}

Statement expose(s5::Statement statement, detail::Store& store) {
  const s5::Node node = store.formulas[statement.formula];
  const bool starred = node.agent == s5::everyone;
  return {store.wrap(starred ? node.left : statement.formula),
          starred || statement.role == s5::Role::Global, statement.role == s5::Role::Goal};
}

}  // namespace

Answer Solver::ask(const Wishes& wishes, const std::vector<Formula>& assumptions) {
  State& s = alive(state_);
  if (wishes.smallest_model)
    s.need_one_agent("a smallest model counts worlds that all see each other");
  return s.answer(assumptions,
                  [&](const std::vector<s5::Formula>& assumed) { return s.ask(wishes, assumed); });
}

Answer Solver::State::ask(const Wishes& wishes, const std::vector<s5::Formula>& assumptions) {
  failed = assumptions;
  Answer answer;
  s5::Writer proof([&](std::string_view text) { answer.proof += text; });
  run([&] {
    s5::Problem& problem = pose(assumptions);
    const std::vector<s5::Formula> as_written = s5::requirements(problem);
    const bool lone = added.size() == 1 || problem.statements.size() == 1;
    if (lone && (wishes.core || wishes.explanation)) split_first(problem);
    s5::Inquiry inquiry(formulas, {}, monitor);
    for (const s5::Formula formula : s5::requirements(problem)) inquiry.add(formula);
    inquiry.answer({},
                   {.smallest_model = wishes.smallest_model,
                    .core = wishes.core,
                    .proof = wishes.proof ? &proof : nullptr,
                    .as_written = as_written,
                    .explained = wishes.explanation ? &problem : nullptr},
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

Verification Solver::verify(std::string_view proof, const std::vector<Formula>& assumptions) {
  State& s = alive(state_);
  const std::vector<s5::Formula> assumed = s.unwrap(assumptions);
  Verification verification;
  s.run([&] {
    const std::optional<s5::verify::Rejection> rejection =
        s5::verify::check_proof(s.formulas, s5::requirements(s.pose(assumed)), proof, s.monitor);
    verification.verified = !rejection;
    if (!rejection) return;
    verification.cause = "line " + std::to_string(rejection->line) +
                         " of the proof: " + s5::printable(rejection->cause);
  });
  return verification;
}

}  // namespace s5sat
