// Uses each call that is new in 1.1. Every question has just one answer.

#include <iostream>
#include <s5sat/s5sat.hpp>

using s5sat::Result;

namespace {

void agents() {
  s5sat::Solver solver("k");
  const s5sat::Formula p = solver.atom("p");
  const s5sat::Formula dead_end = solver.parse("[ann]false");
  solver.add(~p & diamond_for("ann", solver.constant(true)) & box_for("ann", p & dead_end));
  std::cout << solver.logic() << ' ' << (solver.solve() == Result::Satisfiable) << '\n';
  const std::vector<s5sat::Edge> edges = solver.edges().value();
  for (const s5sat::Edge& edge : edges) {
    std::cout << edge.agent << ": " << edge.from << " -> " << edge.to << '\n';
  }
  std::cout << "holds: " << solver.holds(p) << ' ' << solver.holds(box_for("ann", p)) << '\n';

  s5sat::Solver other;
  const s5sat::Formula copy = other.copy(p & dead_end);
  const s5sat::Formula parsed = other.parse("p & [ann]false");
  std::cout << plain_text(copy) << ", same hash: " << (copy.hash() == parsed.hash())
            << ", warnings: " << other.warnings().size() << '\n';
}

void wishes() {
  s5sat::Solver solver;
  solver.add(solver.parse("<>p & <>~p"));
  solver.add_global(solver.parse("p -> q"));
  s5sat::Wishes wishes;
  wishes.smallest_model = true;
  s5sat::Answer answer = solver.ask(wishes);
  std::cout << "worlds: " << solver.model().size() << ", at least " << answer.lower_bound
            << ", minimal: " << answer.minimal << ", edges: " << solver.edges().has_value() << '\n';

  wishes = {false, true, true, true};
  const s5sat::Formula never = solver.parse("[]~q");
  answer = solver.ask(wishes, {never});
  for (const s5sat::Statement& member : answer.core) {
    std::cout << "core: " << plain_text(member.formula) << ", global: " << member.global
              << ", goal: " << member.goal << '\n';
  }
  std::cout << "explained: " << !answer.explanation.empty() << '\n';
  const s5sat::Verification wrong = solver.verify(answer.proof);
  std::cout << "verified: " << solver.verify(answer.proof, {never}).verified.value() << ' '
            << wrong.verified.value() << ", cause: " << !wrong.cause.empty() << '\n';

  solver.stop_when([] { return true; });
  std::cout << "stopped: " << (solver.solve() == Result::Unknown) << '\n';
}

void decide(const s5sat::Problem& problem) {
  s5sat::Solver solver(problem.logic().value_or("s5"));
  solver.add_problem(problem);
  std::cout << solver.logic() << ", goal: " << problem.has_goal()
            << ", warnings: " << problem.warnings().size()
            << ", unsatisfiable: " << (solver.solve() == Result::Unsatisfiable) << '\n';
}

}  // namespace

int main() {
  std::cout << std::boolalpha;
  agents();
  wishes();
  decide(s5sat::Problem::from_file("inputs/belief.p"));
  decide(s5sat::Problem::from_file("inputs/two.lwb", {"lwb", false, false, 2}));
  decide(s5sat::Problem::from_text("p; <>~p", {"plain", true, false, std::nullopt}));
  decide(s5sat::Problem::from_text("p -> []p", {"", false, true, std::nullopt}));
  try {
    s5sat::Solver("nonsense").solve();
  } catch (const s5sat::Error&) {
    std::cout << "an unknown logic is refused\n";
  }
}
