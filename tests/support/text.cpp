#include "support/text.hpp"

#include "read/reader.hpp"
#include "write/formula_writer.hpp"

namespace s5::test {

Problem parse(const std::string& text) {
  Monitor monitor;
  return std::move(read_input({"test", text}, {}, monitor).problems.front());
}

std::string show(const Formulas& formulas, std::span<const Formula> roots) {
  Problem problem;
  problem.formulas = formulas;
  for (const Formula root : roots) problem.statements.push_back({root});
  Monitor monitor;
  Writer out;
  write_plain(problem, out, monitor);
  return out.text();
}

}  // namespace s5::test
