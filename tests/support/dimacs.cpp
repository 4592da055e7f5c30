#include "support/dimacs.hpp"

#include <sstream>
#include <utility>

#include "sat/sat_solver.hpp"

namespace s5::test {

SatOutput solve_dimacs(const std::string& text) {
  std::istringstream in(text.substr(text.find("\np cnf ") + 7));
  std::uint32_t variables = 0;
  std::size_t clauses = 0;
  in >> variables >> clauses;
  Monitor monitor;
  SatSolver sat({}, monitor);
  sat.new_variables(variables);
  std::vector<Lit> clause;
  for (int number = 0; in >> number;) {
    const auto variable = static_cast<std::uint32_t>(std::abs(number));
    if (variable > variables || (number == 0 && clause.empty()))
      throw std::logic_error("bad clause");
    if (number != 0) {
      clause.emplace_back(variable, number < 0);
      continue;
    }
    sat.add(std::exchange(clause, {}));
    --clauses;
  }
  if (clauses != 0) throw std::logic_error("wrong count of clauses");
  if (sat.solve({}) == Verdict::Unsatisfiable) return {SatOutput::Claim::Unsatisfiable, {}};
  SatOutput output = {SatOutput::Claim::Satisfiable, {0}};
  for (std::uint32_t v = 1; v <= variables; ++v)
    output.values.push_back(sat.value(Lit(v)) ? 1 : -1);
  return output;
}

}  // namespace s5::test
