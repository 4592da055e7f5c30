#include "read/framed.hpp"

#include <set>

namespace s5 {
namespace {

void expect_end(Lexer& lexer, std::string_view or_else) {
  if (lexer.token() == Token::EndOfInput) lexer.fail("'end' is missing: is the input cut off?");
  if (!lexer.accept("end")) lexer.fail_expected(std::string(or_else) + " or 'end'");
  if (lexer.token() != Token::EndOfInput) lexer.fail("there is text after 'end'");
}

}  // namespace

void read_intohylo(Reading& reading, Problem& problem) {
  Lexer& lexer = reading.lexer;
  problem.naming = Naming::EitherP;
  lexer.expect("begin");
  std::vector<Piece> pieces;
  while (lexer.token() != Token::EndKeyword && lexer.token() != Token::EndOfInput) {
    pieces.push_back(reading.parser.formula(problem));
    if (!lexer.accept(";")) break;
  }
  expect_end(lexer, "an operator, ';'");
  reading.state_all(problem, pieces);
}

std::vector<Problem> read_lwb(Reading& reading) {
  Lexer& lexer = reading.lexer;
  lexer.expect("begin");
  std::vector<Problem> problems;
  std::set<std::string_view> numbers;
  do {
    if (lexer.token() != Token::Number) lexer.fail_expected("the number of a formula");
    const std::string_view number = without_leading_zeros(lexer.text());
    if (!numbers.insert(number).second) {
      lexer.fail("a second formula with the number " + shortened(number, 20));
    }
    Problem& problem = problems.emplace_back();
    problem.name = lexer.source().name + ":" + std::string(number);
    lexer.advance();
    lexer.expect(":");
    reading.state(problem, reading.parser.formula(problem), Role::Goal);
  } while (lexer.token() == Token::Number);
  expect_end(lexer, "an operator, the next number");
  return problems;
}

}  // namespace s5
