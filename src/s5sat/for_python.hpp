#pragma once

#include "s5sat/s5sat.hpp"

// What the Python module needs beyond the public interface.
namespace s5sat::detail {

// Solver::holds for a formula of another solver. If it is refused, its agents do not count.
bool holds_foreign(Solver& solver, const Formula& formula);

struct Goals {
  // Solver::ask for an explanation of whether the goal follows, in the program's words.
  static Answer explain(Solver& solver, const Formula& goal);
};

// How a model with these edges is drawn.
struct Drawing {
  std::vector<std::string> legend;
  std::vector<bool> is_mutual;  // By edge: it is a line, and not an arrow.
};
Drawing drawing_of(std::string_view logic, const std::vector<Edge>& edges);

}  // namespace s5sat::detail
