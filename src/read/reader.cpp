#include "read/reader.hpp"

#include <set>
#include <utility>

#include "read/detect.hpp"
#include "read/reading.hpp"
#include "read/tptp/tptp.hpp"

namespace s5 {
namespace {

void expect_end(Lexer& lexer, std::string_view or_else) {
  if (lexer.token() == Token::EndOfInput) lexer.fail("'end' is missing: is the input cut off?");
  if (!lexer.accept("end")) lexer.fail_expected(std::string(or_else) + " or 'end'");
  if (lexer.token() != Token::EndOfInput) lexer.fail("there is text after 'end'");
}

std::vector<Piece> read_plain(Reading& reading, Problem& problem) {
  Lexer& lexer = reading.lexer;
  std::vector<Piece> pieces;
  while (lexer.token() != Token::EndOfInput) {
    if (lexer.accept(";")) continue;
    // These are the remains of a damaged InToHyLo or LWB file, rather than atoms.
    if ((lexer.at("begin") || lexer.at("end")) && !is_binary(lexer.next().token())) {
      lexer.fail(cite(lexer.text()) + " is out of place: an InToHyLo file starts with 'begin', " +
                 "and plain text has neither 'begin' nor 'end'");
    }
    pieces.push_back(reading.parser.formula(problem));
    if (!starts_operand(lexer.token()) && !lexer.at(";") && lexer.token() != Token::EndOfInput) {
      if (lexer.token() == Token::Close) lexer.fail("this ')' closes nothing");
      lexer.fail_expected("an operator or the end of the formula");
    }
  }
  return pieces;
}

std::vector<Piece> read_intohylo(Reading& reading, Problem& problem) {
  Lexer& lexer = reading.lexer;
  problem.naming = Naming::EitherP;
  lexer.expect("begin");
  std::vector<Piece> pieces;
  while (lexer.token() != Token::EndKeyword && lexer.token() != Token::EndOfInput) {
    pieces.push_back(reading.parser.formula(problem));
    if (!lexer.accept(";")) break;
  }
  expect_end(lexer, "an operator, ';'");
  return pieces;
}

// Reads "set(name, ...)." and returns the name. Only `global` bears on the meaning.
std::string read_ksp_setting(Lexer& lexer) {
  lexer.expect("(");
  std::string name = to_lower(lexer.text());
  while (!lexer.accept(")")) {
    if (lexer.token() == Token::EndOfInput || lexer.token() == Token::Open) lexer.expect(")");
    lexer.advance();
  }
  lexer.expect(".");
  return name;
}

std::vector<Piece> read_ksp(Reading& reading, Problem& problem, bool& global) {
  Lexer& lexer = reading.lexer;
  problem.naming = Naming::Lower;
  std::vector<Piece> pieces;
  while (lexer.token() != Token::EndOfInput) {
    if (const bool set = lexer.accept("set"); set || lexer.accept("clear")) {
      const std::string name = read_ksp_setting(lexer);
      if (name == "global" || name == "local") global = set == (name == "global");
      continue;
    }
    if (!lexer.accept("sos") && !lexer.accept("usable")) {
      lexer.fail_expected("'sos', 'usable' or 'set'");
    }
    lexer.expect("(");
    if (lexer.at("clauses")) lexer.fail("KSP's clause lists are not supported: use formulas");
    for (const std::string_view word : {"formulas", ")", "."}) lexer.expect(word);
    while (!lexer.accept("end_of_list")) {
      if (lexer.token() == Token::EndOfInput) {
        lexer.fail("'end_of_list' is missing: is the input cut off?");
      }
      pieces.push_back(reading.parser.formula(problem));
      if (!lexer.accept(".")) lexer.fail_expected("an operator or '.'");
    }
    lexer.expect(".");
  }
  return pieces;
}

std::vector<Problem> read_lwb(Reading& reading) {
  Lexer& lexer = reading.lexer;
  lexer.expect("begin");
  std::vector<Problem> problems;
  std::set<std::string_view> numbers;
  do {
    if (lexer.token() != Token::Number) lexer.fail_expected("the number of a formula");
    std::string_view number = lexer.text();
    while (number.size() > 1 && number[0] == '0') number.remove_prefix(1);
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

std::vector<Problem> read_problems(const Source& source, Format format, Relation& relation,
                                   const ReadOptions& options, Monitor& monitor) {
  const std::size_t start = format == Format::Lwb ? find_lwb_begin(source).value_or(0) : 0;
  Reading reading(source, format, relation, options, monitor, start);
  if (reading.lexer.token() == Token::EndOfInput) source.fail(0, "the input is empty");
  if (format == Format::Plain) refuse_dimacs(source);
  if (format == Format::Lwb) return read_lwb(reading);

  std::vector<Problem> problems(1);
  Problem& problem = problems.front();
  problem.name = source.name;
  if (format == Format::Tptp) {
    read_tptp(source, problem, relation, options, monitor);
    return problems;
  }
  bool global = false;
  std::vector<Piece> pieces = format == Format::Plain ? read_plain(reading, problem)
                              : format == Format::Ksp ? read_ksp(reading, problem, global)
                                                      : read_intohylo(reading, problem);
  if (global && options.valid) {
    for (Piece& piece : pieces) piece.formula = problem.formulas.modal(Kind::Box, piece.formula);
  }
  reading.state_all(problem, pieces,
                    options.valid ? Role::Goal : (global ? Role::Global : Role::Local));
  return problems;
}

void assume(Problem& problem, const Assumption& assumption, Relation& relation,
            const ReadOptions& options, Monitor& monitor) {
  Reading reading(assumption.source, Format::Plain, relation, options, monitor);
  const std::vector<Piece> pieces = read_plain(reading, problem);
  if (pieces.empty()) assumption.source.fail(0, "there is no formula here");
  std::vector<Formula> conjuncts(pieces.size());
  std::ranges::transform(pieces, conjuncts.begin(), &Piece::formula);
  reading.state(problem,
                {problem.formulas.conjunction(conjuncts), pieces.front().begin, pieces.back().end},
                assumption.role);
}

}  // namespace

Input read_input(const Source& source, const ReadOptions& options, Monitor& monitor) {
  const Format format = options.format ? *options.format : detect_format(source);
  monitor.statistics.input_bytes += source.text.size();
  Relation relation;
  Input input{format, read_problems(source, format, relation, options, monitor)};
  relation.implied = true;
  for (Problem& problem : input.problems) {
    for (const Assumption& assumption : options.assumptions) {
      assume(problem, assumption, relation, options, monitor);
    }
  }
  return input;
}

}  // namespace s5
