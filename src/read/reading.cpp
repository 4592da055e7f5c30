#include "read/reading.hpp"

#include <utility>

namespace s5 {
namespace {

// The text as one line, without its comments.
std::string one_line(const Lexer& outer, const Piece& piece) {
  std::string text;
  for (Lexer lexer = outer.from(piece.begin);
       lexer.offset() < piece.end && text.size() <= longest_label; lexer.advance()) {
    if (lexer.offset() > lexer.previous_end()) text += ' ';
    for (const char c : lexer.text()) text += is_line_break(c) ? ' ' : c;
  }
  return shortened(text, longest_label);
}

}  // namespace

void Reading::state(Problem& problem, const Piece& piece, Role role, std::string name) {
  problem.statements.push_back({piece.formula, role});
  if (options.labels) label(problem, piece, std::move(name));
}

void Reading::label(Problem& problem, const Piece& piece, std::string name) {
  const Source& source = lexer.source();
  line_ += source.line_breaks(std::exchange(counted_offset_, piece.begin), piece.begin);
  problem.labels.push_back({std::move(name), source.name, line_, one_line(lexer, piece),
                            lexer.from(piece.begin).token() == Token::Everywhere});
}

void Reading::state_all(Problem& problem, const std::vector<Piece>& pieces, bool global) {
  if (pieces.empty()) lexer.fail("there is no formula in the input");
  for (const Piece& piece : pieces)
    problem.statements.push_back(in_default_role(problem, piece.formula, options, global));
  if (!options.labels) return;
  const bool split = pieces.size() == 1 && !options.valid;
  std::vector<Formula> formulas;
  for (const Piece& piece : split ? parser.conjuncts() : pieces) {
    label(problem, piece);
    formulas.push_back(piece.formula);
  }
  if (split) split_first(problem, formulas);
}

void warn_of_default_logic(const Source& source, const Problem& problem,
                           const ReadOptions& options) {
  if (options.logic || options.later == ReadOptions::Later::EachLogic || !options.warn ||
      problem.formulas.agent_count() == 0)
    return;
  options.warn(source.diagnose(
      0, options.later == ReadOptions::Later::Solver
             ? "the input names no logic, so the solver's applies, which by default is S5"
             : "the input names no logic, so it is read in S5; --logic chooses one"));
}

Statement in_default_role(Problem& problem, Formula formula, const ReadOptions& options,
                          bool global) {
  global = global || options.global;
  if (!options.valid) return {formula, global ? Role::Global : Role::Local};
  return {global ? problem.formulas.modal(Kind::Box, formula, everyone) : formula, Role::Goal};
}

}  // namespace s5
