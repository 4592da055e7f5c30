#pragma once

#include <cstdint>
#include <vector>

#include "base/monitor.hpp"
#include "formula/problem.hpp"
#include "read/conjuncts.hpp"
#include "read/lex/lexer.hpp"

namespace s5 {

// The formula grammar that all formats share: operator precedence, on stacks of its own.
// What stands between formulas is the business of each format's reader.
class Parser {
 public:
  Parser(Lexer& lexer, const Warn& warn, Monitor& monitor, bool track_conjuncts)
      : lexer_(lexer), warn_(warn), monitor_(monitor), tracking_(track_conjuncts) {}

  // Reads one formula into the problem's DAG, and stops at the first token that cannot continue it.
  Piece formula(Problem& problem);

  // Those of the last formula, if they are tracked.
  const std::vector<Piece>& conjuncts() const { return conjuncts_.pieces(); }

 private:
  struct Pending {
    Token token;
    std::uint32_t offset;
  };

  Formula operand();
  Formula atom();
  Formula apply_prefixes(Formula formula);
  Formula close_parenthesis(Formula formula);
  bool continues_formula() const;
  void push_binary(Formula formula);
  Formula reduce(Formula right);
  void note_neighbours(Token first, Token second);

  [[noreturn]] void fail_at_operand() const;
  void check_end() const;

  Lexer& lexer_;
  const Warn& warn_;
  Monitor& monitor_;
  Problem* problem_ = nullptr;
  std::vector<Pending> operators_;
  std::vector<Formula> left_operands_;
  std::size_t depth_ = 0;
  bool warned_ = false;
  bool tracking_;
  Conjuncts conjuncts_;
};

}  // namespace s5
