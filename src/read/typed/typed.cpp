#include "read/typed/typed.hpp"

#include <algorithm>
#include <optional>

#include "read/advice.hpp"
#include "read/typed/doubts.hpp"
#include "read/typed/layout.hpp"

namespace s5 {
namespace {

struct Argument {
  std::vector<Piece> premises;
  std::vector<std::size_t> everywhere;  // The premises that have [*] before them.
  std::optional<Piece> conclusion;
  std::size_t turnstile = SIZE_MAX;
};

bool is_logic(std::string_view name) {
  return is_among(name, names_of_logics) || name.starts_with("Kρ") ||
         is_among(name, "B D S5 KT5 KT45 KDB KD5 KB4 KB5 IPC Kυ υ ρστ");
}

class ArgumentReader {
 public:
  ArgumentReader(Reading& reading, Problem& problem, Monitor& monitor)
      : reading_(reading),
        lexer_(reading.lexer),
        problem_(problem),
        bar_(survey_layout(reading, monitor)) {
    reading.parser.stop_at(bar_);
  }

  Argument read() {
    while (lexer_.token() != Token::EndOfInput) {
      if (!skip_punctuation() && !read_turnstile() && !read_sight()) read_formula();
    }
    if (math_) math_->fail("this " + cite(math_->text()) + " is never closed");
    if (has_turnstile() && !argument_.conclusion) lexer_.fail_expected("a conclusion");
    if (awaits_formula_) lexer_.fail_expected("a formula");
    if (!has_turnstile()) warn_about_lost_conclusion();
    warn_about_labels();
    warn_about_list(reading_, problem_, argument_.premises, argument_.conclusion);
    return std::move(argument_);
  }

 private:
  bool has_turnstile() const { return argument_.turnstile != SIZE_MAX; }

  void warn_about_labels() const {
    const std::vector<Piece>& premises = argument_.premises;
    if (premises.size() < 2) return;
    for (std::size_t i = 0; i < premises.size(); ++i) {
      if (!std::string_view(lexer_.source().text)
               .substr(premises[i].begin)
               .starts_with("[" + std::to_string(i + 1) + "] "))
        return;
    }
    reading_.warn(
        premises[0].begin,
        "'[1]' is read as a box of agent 1; write (1) to number a line, or [r1] for the agent");
  }

  void warn_about_lost_conclusion() const {
    if (argument_.premises.empty()) return;
    const std::string_view text = lexer_.source().text;
    const Piece& last = argument_.premises.back();
    const std::size_t slashes = text.find_first_not_of(' ', last.end);
    if (numbered_ && slashes < text.size() && text.substr(slashes).starts_with("//")) {
      return reading_.warn(slashes, "'//' starts a comment; write |- before a conclusion");
    }
    if (!has_commas_ || !reading_.options.valid) return;
    for (const char* arrow : {"⇒", "⟹", "=>", "\\Rightarrow"}) {
      const std::size_t at = text.substr(0, last.end).find(arrow, last.begin);
      if (at < last.end)
        return reading_.warn(at, "this arrow is read as 'implies'; write |- for a sequent");
    }
  }

  bool skip_punctuation() {
    const Token token = lexer_.token();
    if (token == Token::MathMark) return skip_math_mark();
    if (skip_set_brace()) return true;
    if (token == Token::Number || token == Token::Open) return skip_line_number();
    if (token != Token::Other) return false;
    if (lexer_.at(",")) {
      if (separated_) return false;
      has_commas_ = awaits_formula_ = true;
    } else if (lexer_.at(".")) {
      // Between two formulas on a line, a dot may be a conjunction.
      const Lexer next = lexer_.next();
      if (separated_ || (starts_operand(next.token()) && !next.starts_line())) return false;
    } else if (!lexer_.at(";") && !(lexer_.at("/") && lexer_.next().token() == Token::Turnstile)) {
      return false;
    }
    separated_ = true;
    lexer_.advance();
    return true;
  }

  // As in "{a, b} |- c". Braces around a single formula just group.
  bool skip_set_brace() {
    if (lexer_.offset() == set_end_) {
      if (awaits_formula_) lexer_.fail_expected("a formula");
      set_end_ = SIZE_MAX;
    } else if (set_end_ != SIZE_MAX || has_turnstile() || (!separated_ && !lexer_.starts_line()) ||
               (set_end_ = end_of_set()) == SIZE_MAX) {
      return false;
    }
    separated_ = lexer_.token() == Token::Open;
    lexer_.advance();
    return true;
  }

  // The offset of the closing brace, if a set of formulas opens here.
  std::size_t end_of_set() const {
    if (lexer_.token() != Token::Open || !is_among(lexer_.text(), "{ \\{ \\lbrace"))
      return SIZE_MAX;
    Lexer ahead = lexer_.next();
    bool is_list = ahead.token() == Token::Close;
    for (std::size_t depth = 0; depth > 0 || ahead.token() != Token::Close; ahead.advance()) {
      if (ahead.token() == Token::EndOfInput || ahead.offset() == bar_) return SIZE_MAX;
      if (ahead.token() == Token::Open) ++depth;
      if (ahead.token() == Token::Close) --depth;
      if (ahead.token() == Token::Turnstile) return SIZE_MAX;
      is_list |= depth == 0 && ahead.at(",");
    }
    const Lexer after = ahead.next();
    const bool is_whole = !is_binary(after.token()) || after.offset() == bar_;
    return is_list && is_whole && is_among(ahead.text(), "} \\} \\rbrace") ? ahead.offset()
                                                                           : SIZE_MAX;
  }

  // Only whole formulas stand between such marks: as white space, they would hide a bracket.
  bool skip_math_mark() {
    if (math_) {
      const std::string_view open = math_->text();
      if (lexer_.text() != (open == "\\(" ? "\\)" : open == "\\[" ? "\\]" : open)) {
        lexer_.fail(cite(lexer_.text()) + " cannot close the " + cite(open) + " that is open");
      }
      warn_about_math(reading_, *math_, lexer_.offset());
      math_.reset();
    } else {
      if (lexer_.at("\\)") || lexer_.at("\\]")) return false;
      math_ = lexer_;
    }
    separated_ |= lexer_.starts_line();
    lexer_.advance();
    return true;
  }

  // As in "1. p", "1) p" and "(1) p".
  bool skip_line_number() {
    if (!separated_ && !lexer_.starts_line()) return false;
    Lexer ahead = lexer_;
    const bool bracketed = ahead.accept("(");
    if (ahead.token() != Token::Number) return false;
    ahead.advance();
    if (!ahead.at(")") && (bracketed || !ahead.at("."))) return false;
    lexer_ = ahead.next();
    numbered_ = awaits_formula_ = separated_ = true;
    return true;
  }

  bool read_turnstile() {
    const std::size_t offset = lexer_.offset();
    const bool rule = at_rule(lexer_);
    if (!rule && offset != bar_ && lexer_.token() != Token::Turnstile) return false;
    // A conclusion may have both a line above it and a sign before it.
    if (has_turnstile() && (argument_.conclusion || !under_rule_)) {
      lexer_.fail("a second turnstile: ask one question at a time");
    }
    argument_.turnstile = offset;
    under_rule_ = rule;
    separated_ = true;
    if (rule) {
      do lexer_.advance();
      while (lexer_.token() != Token::EndOfInput && !lexer_.starts_line());
      return true;
    }
    const std::size_t end = offset + lexer_.text().size();
    skip_logic(offset == bar_ ? end_of_bar(end) : end);
    return true;
  }

  // In "|--p", the second dash is a negation.
  std::size_t end_of_bar(std::size_t dash) const {
    const Lexer behind = lexer_.from(skip_dashes(lexer_.source(), dash));
    return behind.offset() > behind.previous_end() ? behind.previous_end() : dash + 1;
  }

  // As in ⊢_{S4.3}, whose start alone would name a logic too.
  void refuse_dotted_logic(std::string_view rest, std::size_t offset) const {
    if (!rest.starts_with('_')) return;
    rest.remove_prefix(rest.starts_with("_{") ? 2 : 1);
    const std::size_t dot = std::ranges::find_if_not(rest, is_word) - rest.begin();
    if (dot + 1 < rest.size() && rest[dot] == '.' && is_digit(rest[dot + 1]))
      lexer_.source().fail(offset, other_logic(rest.substr(0, dot + 2)), Fault::Unsupported);
  }

  // A turnstile may name its logic, as in ⊢_{S5}. Pasting flattens that to ⊢S5.
  void skip_logic(std::size_t end) {
    const std::string_view rest = std::string_view(lexer_.source().text).substr(end);
    refuse_dotted_logic(rest, end);
    const Lexer word(lexer_.source(), Format::Plain, end);
    std::string logic = word.name();
    const bool flat = word.offset() == end && word.token() == Token::Name && is_logic(logic) &&
                      rest.substr(logic.size()).starts_with(' ') &&
                      word.next().token() < Token::InfixOrName;
    if (!flat && (!rest.starts_with('_') || rest.starts_with("_|_"))) {
      lexer_ = lexer_.from(end);
      return;
    }
    if (!flat) logic.erase(0, 1);
    const std::optional<Logics> named = Logics::named(logic);
    if (!named) word.refuse(other_logic(logic));
    reading_.modalities.logic_of = [usual = named->usual](const std::string&) { return usual; };
    reading_.modalities.names_ipc = named->is_intuitionistic;
    reading_.modalities.logic_place = word.source().diagnose(word.offset(), "");
    lexer_ = lexer_.from(end + word.text().size());
  }

  // As in "ann sees p, q".
  bool read_sight() {
    if (lexer_.token() > Token::Spelt && lexer_.token() != Token::Number &&
        lexer_.token() != Token::InfixOrName)
      return false;
    if (lexer_.format() != Format::Plain || (!separated_ && !lexer_.starts_line())) return false;
    const Lexer verb = lexer_.next();
    if (verb.text() != "sees" || verb.starts_line()) return false;
    if (reading_.modalities.is_intuitionistic) verb.refuse("IPC has no agents");
    if (has_turnstile() && !argument_.conclusion) lexer_.fail_expected("a conclusion");
    if (lexer_.name() == "*") lexer_.fail("'*' is no agent");
    const Agent agent = problem_.formulas.agent(agent_called(lexer_.name()));
    lexer_ = verb.next();
    if (lexer_.starts_line())
      verb.fail(
          "what is seen must follow on this line; write 'sees true' for one who sees nothing");
    do problem_.formulas.add_sight(agent, reading_.parser.formula(problem_).formula);
    while (!lexer_.starts_line() && lexer_.accept(","));
    awaits_formula_ = separated_ = false;
    return true;
  }

  void read_formula() {
    if (!separated_ && !lexer_.starts_line()) {
      if (starts_operand(lexer_.token())) fail_for_want_of_operator(lexer_);
      if (lexer_.token() == Token::Close)
        lexer_.fail("this " + cite(lexer_.text()) + " closes nothing");
      if (is_binary(lexer_.token())) {
        lexer_.fail(lexer_.format() == Format::Polish
                        ? "the formula is complete before this operator"
                        : "an operator between two pieces of LaTeX: put the whole formula in one");
      }
      fail_for_want_of(lexer_, "an operator or the end of the formula");
    }
    if (lexer_.token() == Token::Close)
      lexer_.fail("this " + cite(lexer_.text()) + " closes nothing");
    if (argument_.conclusion && starts_operand(lexer_.token())) {
      lexer_.fail("a second conclusion: join the two with & or |");
    }
    // These are the remains of a damaged InToHyLo or LWB file, rather than atoms.
    if ((lexer_.at("begin") || lexer_.at("end")) && !is_binary(lexer_.next().token())) {
      lexer_.fail(cite(lexer_.text()) + " is out of place: an InToHyLo file starts with 'begin', " +
                  "and plain text has neither 'begin' nor 'end'");
    }
    if (has_turnstile()) {
      if (argument_.conclusion && lexer_.format() == Format::Polish)
        lexer_.fail("a second conclusion");
      reading_.parser.expect_last();
      argument_.conclusion = reading_.parser.formula(problem_);
    } else if (lexer_.token() == Token::Everywhere) {
      read_global_premise();
    } else {
      argument_.premises.push_back(reading_.parser.formula(problem_));
    }
    awaits_formula_ = separated_ = false;
  }

  void read_global_premise() {
    if (reading_.modalities.is_intuitionistic) lexer_.refuse(no_modality_in_ipc(lexer_.text()));
    const Lexer mark = lexer_;
    lexer_.advance();
    Piece piece = reading_.parser.formula(problem_);
    if (!reading_.parser.was_operand()) {
      mark.fail(
          "[*] stands only before a whole formula: put all of it in parentheses, or end it with "
          "';'");
    }
    piece.begin = mark.offset();
    argument_.everywhere.push_back(argument_.premises.size());
    argument_.premises.push_back(piece);
  }

  Reading& reading_;
  Lexer& lexer_;
  Problem& problem_;
  std::size_t bar_;                 // Of the |- that is a turnstile.
  std::size_t set_end_ = SIZE_MAX;  // Of the set of premises that is open.
  Argument argument_;
  std::optional<Lexer> math_;  // At the mark that is open.
  bool separated_ = true;      // A formula may start here, even on the line of the last.
  bool awaits_formula_ = false;
  bool under_rule_ = false;
  bool numbered_ = false;
  bool has_commas_ = false;
};

}  // namespace

void read_typed(Reading& reading, Problem& problem, Monitor& monitor) {
  const Argument argument = ArgumentReader(reading, problem, monitor).read();
  if (!argument.conclusion && argument.everywhere.empty() &&
      (!argument.premises.empty() || problem.formulas.sights().empty())) {
    return reading.state_all(problem, argument.premises);
  }
  const ReadOptions options = {.valid = reading.options.valid && !argument.conclusion,
                               .global = reading.options.global};
  for (std::size_t i = 0; i < argument.premises.size(); ++i) {
    const auto [read, begin, end] = argument.premises[i];
    const auto [formula, role] = std::ranges::binary_search(argument.everywhere, i)
                                     ? Statement{read, Role::Global}
                                     : in_default_role(problem, read, options);
    reading.state(problem, {formula, begin, end}, role);
  }
  if (argument.conclusion) reading.state(problem, *argument.conclusion, Role::Goal);
  if (options.valid && !problem.asks_validity()) {
    reading.lexer.fail("--valid needs a formula without [*], as those with it are assumed");
  }
}

void read_assumption(Reading& reading, Problem& problem, Role role, Monitor& monitor) {
  const Source& source = reading.lexer.source();
  const Argument argument = ArgumentReader(reading, problem, monitor).read();
  const std::vector<Piece>& pieces = argument.premises;
  if (argument.conclusion) source.fail(argument.turnstile, "this takes a formula, not a sequent");
  if (pieces.empty()) source.fail(0, "there is no formula here");
  if (!argument.everywhere.empty()) {
    const std::size_t mark = pieces[argument.everywhere.front()].begin;
    if (role == Role::Goal) source.fail(mark, "[*] assumes a formula, so it cannot start a goal");
    if (role == Role::Local && argument.everywhere.size() < pieces.size()) {
      source.fail(mark, "give what holds in all worlds in an --axiom of its own");
    }
    role = Role::Global;
  }
  std::vector<Formula> conjuncts(pieces.size());
  std::ranges::transform(pieces, conjuncts.begin(), &Piece::formula);
  reading.state(problem,
                {problem.formulas.conjunction(conjuncts), pieces.front().begin, pieces.back().end},
                role);
}

}  // namespace s5
