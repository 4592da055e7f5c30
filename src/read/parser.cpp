#include "read/parser.hpp"

#include "read/tptp/atom.hpp"

namespace s5 {
namespace {

constexpr bool is_arrow(Token token) { return token == Token::Implies || token == Token::Iff; }

// Does `first` take the operand between the two? Tokens are declared from the tightest down.
bool binds_before(Token first, Token second, Format format) {
  if (first == second) return first != Token::Implies || format == Format::Ksp;
  return first < second;
}

Formula combine(Formulas& formulas, Token token, Formula left, Formula right) {
  switch (token) {
    case Token::And: return formulas.binary(Kind::And, left, right);
    case Token::Or: return formulas.binary(Kind::Or, left, right);
    case Token::Implies: return formulas.binary(Kind::Implies, left, right);
    case Token::ImpliedBy: return formulas.binary(Kind::Implies, right, left);
    case Token::Iff: return formulas.binary(Kind::Iff, left, right);
    case Token::Xor: return ~formulas.binary(Kind::Iff, left, right);
    case Token::Nor: return ~formulas.binary(Kind::Or, left, right);
    default: return ~formulas.binary(Kind::And, left, right);
  }
}

bool is_nominal(std::string_view name) {
  return to_lower(name[0]) == 'n' && is_number(name.substr(1));
}

// Says so if the token belongs to another logic, which tells more than a syntax error would.
void refuse_other_logic(const Lexer& lexer) {
  if (lexer.at("∀") || lexer.at("∃") ||
      (lexer.format() == Format::Tptp && (lexer.at("!") || lexer.at("?") || lexer.at("^")))) {
    lexer.fail(lexer.next().at("=") ? "equality is not part of propositional S5"
                                    : "quantifiers are not part of propositional S5");
  }
  if (lexer.format() == Format::Tptp) {
    if (lexer.at("=")) lexer.fail("equality is not part of propositional S5");
  } else if (lexer.at("@") || lexer.at("↓") || (lexer.at(":") && lexer.format() != Format::Lwb)) {
    lexer.fail(cite(lexer.text()) + " is an operator of hybrid logic, not of S5");
  }
}

}  // namespace

Piece Parser::formula(Problem& problem) {
  problem_ = &problem;
  operators_.assign(1, {Token::Open, 0});  // As a floor, so that the stack is never empty.
  left_operands_.clear();
  conjuncts_.clear();
  depth_ = 0;
  const std::size_t begin = lexer_.offset();
  for (;;) {
    monitor_.tick();
    Formula formula = apply_prefixes(operand());
    while (lexer_.token() == Token::Close && depth_ > 0) {
      formula = apply_prefixes(close_parenthesis(formula));
    }
    if (continues_formula()) {
      push_binary(formula);
      continue;
    }
    check_end();
    while (operators_.size() > 1) formula = reduce(formula);
    return {formula, begin, lexer_.previous_end()};
  }
}

// Stacks the prefixes and opening parentheses, and returns the atom or constant behind them.
[[gnu::always_inline]] inline Formula Parser::operand() {
  for (;;) {
    const Token token = lexer_.token();
    const auto offset = static_cast<std::uint32_t>(lexer_.offset());
    if (token >= Token::Open && token <= Token::Diamond) {
      depth_ += token == Token::Open ? 1 : 0;
      operators_.push_back({token, offset});
    } else if ((token == Token::BoxOrName || token == Token::DiamondOrName) &&
               lexer_.next().token() < Token::OrOrName) {
      operators_.push_back({token == Token::BoxOrName ? Token::Box : Token::Diamond, offset});
      lexer_.use_relation("");
    } else {
      const Formula leaf = atom();
      if (tracking_) conjuncts_.leaf({leaf, offset, lexer_.previous_end()});
      return leaf;
    }
    lexer_.advance();
  }
}

[[gnu::always_inline]] inline Formula Parser::atom() {
  const Token token = lexer_.token();
  if (!starts_operand(token)) fail_at_operand();
  Formula leaf = token == Token::False ? falsum : verum;
  if (token != Token::True && token != Token::False) {
    if (lexer_.format() == Format::Tptp) return problem_->atom(read_tptp_atom(lexer_, monitor_));
    if (is_nominal(lexer_.text()) && lexer_.format() == Format::Intohylo) {
      lexer_.fail(cite(lexer_.text()) + " is a nominal of hybrid logic, not an atom of S5");
    }
    leaf = token == Token::Quoted ? problem_->atom(lexer_.name()) : problem_->atom(lexer_.text());
  }
  lexer_.advance();
  return leaf;
}

[[gnu::always_inline]] inline Formula Parser::apply_prefixes(Formula formula) {
  for (;; operators_.pop_back()) {
    const Pending& top = operators_.back();
    if (top.token == Token::Not) {
      formula = ~formula;
    } else if (top.token == Token::Box || top.token == Token::Diamond) {
      formula =
          problem_->formulas.modal(top.token == Token::Box ? Kind::Box : Kind::Diamond, formula);
    } else {
      return formula;
    }
    if (tracking_) conjuncts_.unary({formula, top.offset, lexer_.previous_end()});
  }
}

[[gnu::always_inline]] inline Formula Parser::close_parenthesis(Formula formula) {
  while (operators_.back().token != Token::Open) formula = reduce(formula);
  if (tracking_) conjuncts_.parenthesis(operators_.back().offset);
  operators_.pop_back();
  --depth_;
  lexer_.advance();
  return formula;
}

inline bool Parser::continues_formula() const {
  if (lexer_.token() != Token::OrOrName) return is_binary(lexer_.token());
  if (lexer_.format() != Format::Plain || depth_ > 0 || !lexer_.starts_line()) return true;
  // At the start of a line of plain text, v may be the first atom of the next formula.
  const Lexer ahead = lexer_.next();
  if (ahead.token() >= Token::OrOrName) return false;
  if (ahead.starts_line()) {
    lexer_.fail("ambiguous: 'v' alone on a line may be 'or' or an atom; write '|' or add ';'");
  }
  return true;
}

[[gnu::always_inline]] inline void Parser::push_binary(Formula formula) {
  const Token token = lexer_.token() == Token::OrOrName ? Token::Or : lexer_.token();
  while (operators_.back().token != Token::Open) {
    const Token top = operators_.back().token;
    if (top != token || top > Token::Or) note_neighbours(top, token);
    if (!binds_before(top, token, lexer_.format())) break;
    formula = reduce(formula);
  }
  left_operands_.push_back(formula);
  operators_.push_back({token, 0});
  lexer_.advance();
}

[[gnu::always_inline]] inline Formula Parser::reduce(Formula right) {
  const Token token = operators_.back().token;
  const Formula formula = combine(problem_->formulas, token, left_operands_.back(), right);
  operators_.pop_back();
  left_operands_.pop_back();
  if (tracking_) conjuncts_.binary(formula, token == Token::And, lexer_.previous_end());
  return formula;
}

// Two operators meet without parentheses, and they are not a chain of & or of |.
void Parser::note_neighbours(Token first, Token second) {
  const Format format = lexer_.format();
  if (format == Format::Tptp) {
    lexer_.fail("TPTP needs parentheses where binary connectives are mixed or chained");
  }
  if (warned_ || !warn_ || (format != Format::Intohylo && format != Format::Lwb)) return;
  if (!is_arrow(first) || !is_arrow(second) || (first == Token::Iff && second == first)) return;
  warned_ = true;
  warn_(lexer_.source().diagnose(
      lexer_.offset(),
      first == second
          ? "ambiguous: reading a -> b -> c as a -> (b -> c), where other tools differ"
          : "ambiguous: reading -> as binding tighter than <->, where other tools differ"));
}

void Parser::fail_at_operand() const {
  refuse_other_logic(lexer_);
  lexer_.fail_expected("a formula");
}

void Parser::check_end() const {
  refuse_other_logic(lexer_);
  if (starts_operand(lexer_.token()) && (depth_ > 0 || !lexer_.starts_line())) {
    lexer_.fail("an operator is missing before " + cite(lexer_.text()));
  }
  if (depth_ == 0) return;
  if (lexer_.token() != Token::EndOfInput && lexer_.token() != Token::EndKeyword) {
    lexer_.fail_expected("an operator or ')'");
  }
  auto open = operators_.rbegin();
  while (open->token != Token::Open) ++open;
  lexer_.source().fail(open->offset, lexer_.token() == Token::EndOfInput
                                         ? "this '(' is never closed: is the input cut off?"
                                         : "this '(' is never closed");
}

}  // namespace s5
