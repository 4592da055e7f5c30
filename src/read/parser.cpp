#include "read/parser.hpp"

#include "read/advice.hpp"
#include "read/tptp/atom.hpp"
#include "read/typed/ground_atom.hpp"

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
    case Token::Xor:
      formulas.mark_only_classical();
      return ~formulas.binary(Kind::Iff, left, right);
    case Token::Nor: return formulas.negation(formulas.binary(Kind::Or, left, right));
    default: return formulas.negation(formulas.binary(Kind::And, left, right));
  }
}

bool is_nominal(std::string_view name) {
  return to_lower(name[0]) == 'n' && is_number(name.substr(1));
}

// \lbrack and \{ stand for the brackets that they print.
char opening_bracket(std::string_view text) {
  if (text[0] != '\\')
    return text[0] == ')' ? '(' : text[0] == ']' ? '[' : text[0] == '}' ? '{' : text[0];
  return text.substr(2).starts_with("brack") ? '[' : '{';
}

}  // namespace

Piece Parser::formula(Problem& problem) {
  if (problem.formulas.size() == 1) repeats_.forget();
  problem_ = &problem;
  if (modalities_.is_intuitionistic && !problem.formulas.is_intuitionistic())
    problem.formulas.set_logics(Logics::intuitionistic());
  r1_.reset();
  first_atoms_ = {};
  operators_.assign(1, {Token::Open, 0});  // As a floor, so that the stack is never empty.
  left_operands_.clear();
  conjuncts_.clear();
  depth_ = announcing_ = 0;
  was_operand_ = true;
  return lexer_.format() == Format::Polish ? polish_formula() : infix_formula();
}

Piece Parser::infix_formula() {
  const std::size_t begin = lexer_.offset();
  for (;;) {
    monitor_.tick();
    Formula formula = apply_prefixes(operand());
    const auto ends_announcement = [&] { return announcing_ > 0 && at_end_of_announcement(); };
    while (lexer_.token() == Token::Close && depth_ > 0 && !ends_announcement()) {
      formula = apply_prefixes(close_parenthesis(formula));
    }
    if (ends_announcement()) {
      close_announcement(formula);
      continue;
    }
    if (continues_formula()) {
      push_binary(formula);
      continue;
    }
    check_end();
    was_operand_ = operators_.size() == 1;
    while (operators_.size() > 1) formula = reduce(formula);
    return {formula, begin, lexer_.previous_end()};
  }
}

// Stacks the prefixes and opening parentheses, and returns the atom or constant behind them.
[[gnu::always_inline]] inline Formula Parser::operand() {
  for (;;) {
    const Token token = lexer_.token();
    const auto offset = static_cast<std::uint32_t>(lexer_.offset());
    if (token == Token::Open || token == Token::Not) {
      if (lexer_.text()[0] == '[' && opens_announcement()) continue;
      if (const Repeats::Group* known = token == Token::Open ? repeats_.find(offset) : nullptr) {
        lexer_.skip_to(offset + known->size);
        return known->formula;
      }
      depth_ += token == Token::Open ? 1 : 0;
      operators_.emplace_back(token, offset, lexer_.text()[0]);
    } else if (token == Token::Box || token == Token::Diamond) {
      operators_.emplace_back(token, offset, 0, lexer_.is_r1() && r1_ ? *r1_ : agent());
    } else if (token < Token::Whether || !push_knowledge()) {
      const Formula leaf = atom();
      if (tracking_) conjuncts_.leaf({leaf, offset, lexer_.previous_end()});
      return leaf;
    }
    lexer_.advance();
  }
}

[[gnu::always_inline]] inline Formula Parser::atom() {
  // Large files have constants and names such as p17, and little else.
  if (const Token token = lexer_.token(); token == Token::True || token == Token::False) {
    lexer_.advance();
    return verum.negated_if(token == Token::False);
  }
  const std::string_view text = lexer_.text();
  if (lexer_.token() != Token::Name || text[0] != 'p' || lexer_.format() == Format::Tptp ||
      has_arguments(lexer_))
    return other_atom();
  Formula unlisted = verum;
  Formula& leaf = text.size() == 2 && is_digit(text[1]) ? first_atoms_[text[1] - '0'] : unlisted;
  if (leaf == verum) leaf = problem_->atom(text);
  lexer_.advance();
  return leaf;
}

Formula Parser::other_atom() {
  const Token token = lexer_.token();
  const Format format = lexer_.format();
  if (!starts_operand(token) || token == Token::Everywhere) fail_for_want_of(lexer_, "a formula");
  const std::string_view text = lexer_.text();
  if (format == Format::Tptp) return tptp_atom();
  if (format == Format::Plain && has_arguments(lexer_)) {
    return problem_->atom(read_ground_atom(lexer_, monitor_));
  }
  if (is_nominal(text) && format == Format::Intohylo) {
    lexer_.refuse(cite(text) + " is a nominal of hybrid logic, not an atom of S5");
  }
  if (format == Format::Ksp && lexer_.at("start")) {
    lexer_.refuse("KSP's constant 'start' is not supported; an atom of that name needs quotes");
  }
  const Formula leaf = token == Token::Spelt ? problem_->atom(lexer_.name()) : problem_->atom(text);
  lexer_.advance();
  return leaf;
}

Formula Parser::tptp_atom() {
  std::size_t before = 0;
  while (before < depth_ && operators_[operators_.size() - 1 - before].token == Token::Open)
    ++before;
  std::size_t open = before;
  const Formula leaf = problem_->atom(read_tptp_atom(lexer_, open, monitor_));
  for (; open < before; ++open, --depth_) operators_.pop_back();
  return leaf;
}

// An operator waits on the stack until its operands are complete. A binary one that has its first
// has an Open above it.
Piece Parser::polish_formula() {
  const std::size_t begin = lexer_.offset();
  for (;; monitor_.tick()) {
    const Token token = lexer_.token();
    const auto offset = static_cast<std::uint32_t>(lexer_.offset());
    const bool modal = token == Token::Box || token == Token::Diamond;
    if (modal || token == Token::Not || (is_binary(token) && is_upper(lexer_.text()[0]))) {
      operators_.emplace_back(token, offset, 0, modal ? agent() : Agent{0});
      lexer_.advance();
      continue;
    }
    if (token > Token::False) {
      lexer_.fail_expected("a small letter or one of N, K, A, C, E, L and M");
    }
    Formula formula = apply_prefixes(operand());
    while (operators_.size() > 1 && operators_.back().token == Token::Open) {
      operators_.pop_back();
      const std::uint32_t start = operators_.back().offset;
      if (tracking_) conjuncts_.widen_left_operand(start);
      formula = apply_prefixes(reduce(formula));
    }
    if (operators_.size() == 1) return {formula, begin, lexer_.previous_end()};
    left_operands_.push_back(formula);
    operators_.emplace_back(Token::Open, 0);
  }
}

// That of the modality at hand.
Agent Parser::agent() {
  Formulas& formulas = problem_->formulas;
  refuse_in_ipc();
  const std::string name = lexer_.format() == Format::Tptp ? tptp_agent() : lexer_.agent();
  if (name.empty() && modalities_.implied && formulas.agent_count() == 1) {
    if (formulas.agent_name(0) == "r1" || modalities_.first_implied) return 0;
    modalities_.first_implied = lexer_.source().diagnose(
        lexer_.offset(), "this modality is read as that of " + cite(formulas.agent_name(0)) +
                             "; write [r1] for another agent");
    if (warn_ && !modalities_.file_has_agent) warn_(*modalities_.first_implied);
    return 0;
  }
  const Agent agent = formulas.agent(name.empty() ? "r1" : name);
  if (lexer_.is_r1() && lexer_.format() != Format::Tptp) r1_ = agent;
  return agent;
}

void Parser::refuse_in_ipc() const {
  if (modalities_.is_intuitionistic) lexer_.refuse(no_modality_in_ipc(lexer_.text()));
}

// TPTP tells apart what other syntaxes take as one: no index, #1 and #r1, or knowing and believing.
std::string Parser::tptp_agent() {
  if (const std::string_view family = lexer_.family(); !family.empty()) {
    if (!modalities_.family.empty() && modalities_.family != family) {
      lexer_.refuse("a connective of " + cite(family) + " beside one of " +
                    cite(modalities_.family));
    }
    modalities_.family = family;
  }
  const std::string index = tptp_index(lexer_);
  std::string name = index.empty() ? "r1" : is_number(index) ? "r" + index : index;
  if (modalities_.tptp_indices.emplace(name, index).first->second != index) {
    lexer_.refuse("this modality and an earlier one would both be the agent " + cite(name) +
                  ": rename one");
  }
  return name;
}

[[gnu::always_inline]] inline Formula Parser::apply_prefixes(Formula formula) {
  for (;; operators_.pop_back()) {
    const Pending& top = operators_.back();
    if (top.token == Token::Not) {
      formula = problem_->formulas.negation(formula);
    } else if (top.token == Token::Box || top.token == Token::Diamond) {
      formula = problem_->formulas.modal(top.token == Token::Box ? Kind::Box : Kind::Diamond,
                                         formula, top.agent);
    } else if (top.token >= Token::Whether && top.token <= Token::Announce) {
      formula = apply_knowledge(formula);
    } else {
      return formula;
    }
    if (tracking_) conjuncts_.unary({formula, top.offset, lexer_.previous_end()});
  }
}

[[gnu::always_inline]] inline Formula Parser::close_parenthesis(Formula formula) {
  while (operators_.back().token != Token::Open) formula = reduce(formula);
  if (operators_.back().first != '(' || lexer_.text()[0] != ')') check_brackets_match();
  if (tracking_) conjuncts_.parenthesis(operators_.back().offset);
  if (repeats_.is_on()) {
    const std::uint32_t begin = operators_.back().offset;
    repeats_.add({begin, static_cast<std::uint32_t>(lexer_.offset() + lexer_.text().size() - begin),
                  formula});
  }
  operators_.pop_back();
  --depth_;
  lexer_.advance();
  return formula;
}

void Parser::close_announcement(Formula announced) {
  while (operators_.back().token != Token::Open) announced = reduce(announced);
  left_operands_.push_back(announced);
  operators_.back().token = Token::Announce;
  --depth_;
  --announcing_;
  lexer_.advance();
}

char Parser::open_bracket(const Pending& open) const {
  if (open.first == '<') return open.first;
  return opening_bracket(std::string_view(lexer_.source().text).substr(open.offset));
}

void Parser::check_brackets_match() const {
  const char open = open_bracket(operators_.back());
  if (open == opening_bracket(lexer_.text())) return;
  lexer_.fail(cite(lexer_.text()) + " cannot close the " + cite({&open, 1}) + " that is open");
}

inline bool Parser::continues_formula() const {
  if (lexer_.token() != Token::InfixOrName) {
    return is_binary(lexer_.token()) && lexer_.offset() != stop_;
  }
  if (!is_typed(lexer_.format()) || depth_ > 0 || !lexer_.starts_line()) return true;
  // At the start of a line, the word may be the first atom of the next formula.
  const Lexer ahead = lexer_.next();
  if (ahead.token() >= Token::InfixOrName) return false;
  if (ahead.starts_line() && lexer_.at("v")) {
    lexer_.fail("ambiguous: 'v' alone on a line may be 'or' or an atom; write '|' or add ';'");
  }
  return !ahead.starts_line();
}

[[gnu::always_inline]] inline void Parser::push_binary(Formula formula) {
  const Token token = lexer_.token() == Token::InfixOrName ? lexer_.infix() : lexer_.token();
  if (token == Token::Xor && modalities_.is_intuitionistic)
    lexer_.refuse(
        "IPC has no 'xor', as its classical definitions differ there: write out the one that you "
        "mean");
  while (operators_.back().token != Token::Open) {
    const Token top = operators_.back().token;
    if (top != token || top > Token::Or) note_neighbours(top, token);
    if (!binds_before(top, token, lexer_.format())) break;
    formula = reduce(formula);
  }
  left_operands_.push_back(formula);
  operators_.emplace_back(token, 0);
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
  // The provers of IPC read a & b => c as everyone does, and their files rely on that.
  const bool is_customary = (modalities_.is_intuitionistic || modalities_.is_in_fof) &&
                            std::min(first, second) <= Token::Or &&
                            is_arrow(std::max(first, second));
  if (format == Format::Tptp && !is_customary) {
    lexer_.fail("TPTP needs parentheses where binary connectives are mixed or chained");
  }
  if (std::min(first, second) == Token::Or && std::max(first, second) == Token::Xor) {
    lexer_.fail("ambiguous: 'or' beside 'xor' needs parentheses");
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

void Parser::check_end() const {
  const Token token = lexer_.token();
  if (token == Token::Other) refuse_other_logic(lexer_);
  if (starts_operand(token) && (depth_ > 0 || !lexer_.starts_line()))
    fail_for_want_of_operator(lexer_);
  if (depth_ == 0) return;
  auto open = operators_.rbegin();
  while (open->token != Token::Open) ++open;
  const char bracket = open_bracket(*open);
  if (token != Token::EndOfInput && token != Token::EndKeyword) {
    fail_for_want_of(lexer_, bracket == '<'   ? "an operator or '>'"
                             : bracket == '(' ? "an operator or ')'"
                                              : "an operator or a closing bracket");
  }
  lexer_.source().fail(open->offset,
                       "this " + cite({&bracket, 1}) + " is never closed" +
                           (token == Token::EndOfInput ? ": is the input cut off?" : ""));
}

}  // namespace s5
