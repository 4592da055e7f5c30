#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "base/monitor.hpp"
#include "formula/problem.hpp"
#include "read/announcements.hpp"
#include "read/conjuncts.hpp"
#include "read/lex/lexer.hpp"
#include "read/modalities.hpp"
#include "read/repeats.hpp"

namespace s5 {

// The formula grammar that all formats share: operator precedence, on stacks of its own.
// What stands between formulas is the business of each format's reader.
class Parser {
 public:
  Parser(Lexer& lexer, Modalities& modalities, const Warn& warn, Monitor& monitor,
         bool track_conjuncts)
      : lexer_(lexer),
        modalities_(modalities),
        warn_(warn),
        monitor_(monitor),
        tracking_(track_conjuncts),
        // Where people type, what text means may depend on its place.
        repeats_(track_conjuncts || is_typed(lexer.format()) ? std::string_view()
                                                             : lexer.source().text) {}

  // Reads one formula into the problem's DAG, and stops at the first token that cannot continue it.
  Piece formula(Problem& problem);

  // Those of the last formula, if they are tracked.
  const std::vector<Piece>& conjuncts() const { return conjuncts_.pieces(); }

  // Was the last formula one operand, with no binary operator outside its brackets?
  bool was_operand() const { return was_operand_; }

  // The '|' at this offset is no "or", but the start of a turnstile.
  void stop_at(std::size_t offset) { stop_ = offset; }
  // No formula can follow the next, so a line break does not end it.
  void expect_last() { is_last_ = true; }

 private:
  struct Pending {
    Pending(Token token, std::uint32_t offset, char first = 0, Agent agent = 0)
        : token(token), first(first), agent(agent), offset(offset) {}

    Token token;
    char first;  // Of an opening bracket; '!' for "[!", and '<' for "<!".
    Agent agent;
    std::uint32_t offset;
  };

  Piece infix_formula();
  Piece polish_formula();
  Agent agent();
  std::string tptp_agent();
  void refuse_in_ipc() const;
  bool push_knowledge();
  bool opens_announcement();
  bool at_end_of_announcement() const;
  void close_announcement(Formula announced);
  Formula apply_knowledge(Formula formula);
  Formula operand();
  Formula atom();
  Formula other_atom();
  Formula tptp_atom();
  Formula apply_prefixes(Formula formula);
  Formula close_parenthesis(Formula formula);
  char open_bracket(const Pending& open) const;
  void check_brackets_match() const;
  bool continues_formula() const;
  void push_binary(Formula formula);
  Formula reduce(Formula right);
  void note_neighbours(Token first, Token second);

  void check_end() const;

  Lexer& lexer_;
  Modalities& modalities_;
  const Warn& warn_;
  Monitor& monitor_;
  Problem* problem_ = nullptr;
  std::vector<Pending> operators_;
  std::vector<Formula> left_operands_;
  std::size_t depth_ = 0;
  std::size_t announcing_ = 0;  // How many of the open brackets are those of announcements.
  Announcements announcements_;
  bool is_last_ = false;
  std::size_t stop_ = SIZE_MAX;
  // What the commonest spellings have turned out to mean: r1, and p0 to p9.
  std::optional<Agent> r1_;
  std::array<Formula, 10> first_atoms_ = {};
  bool was_operand_ = false;
  bool warned_ = false;
  bool tracking_;
  Conjuncts conjuncts_;
  Repeats repeats_;
};

}  // namespace s5
