#include "read/ksp.hpp"

#include <array>
#include <map>
#include <optional>
#include <utility>

#include "formula/logic.hpp"

namespace s5 {
namespace {

constexpr auto axioms = std::to_array<std::pair<std::string_view, char>>({
    {"ser res_0101", 'D'},
    {"ref t res_0100", 'T'},
    {"sym res_1100", 'B'},
    {"trans four four1 four2", '4'},
    {"five euc1 euc2", '5'},
});

// These steer KSP's search or its output, and have no bearing on the answer.
constexpr std::string_view search_settings =
    "unit lhs_unit mlple ple mle satmle early_ple early_mlple propbox propdia "
    "diamond_restricted_resolution forward backward sos_subsumption full_check_repeated newest "
    "oldest shortest smallest greatest ordered negative positive negative_ordered "
    "ordered_selection bnfsimp nnfsimp simp_while_reading normal_renaming limited_reuse_renaming "
    "extensive_reuse_renaming conjunct_renaming snf improved_extended_snf prenex antiprenex "
    "global2local ires interleave_ires mres gen2 satsolver process_by_level verbosity maxproof "
    "parallel order order_level populate_usable";

class Settings {
 public:
  // Reads what follows "set" or "clear".
  void read(Lexer& lexer, bool set) {
    lexer.expect("(");
    const std::string name = to_lower(lexer.text());
    if (lexer.token() == Token::Box || lexer.at("[")) {
      read_axioms(lexer, set);
    } else if (name == "global" || name == "local") {
      global = set == (name == "global");
      lexer.advance();
    } else if (is_among(name, search_settings) || name.starts_with("print_")) {
      while (!lexer.at(")") && !lexer.at("(") && !lexer.at(".") &&
             lexer.token() != Token::EndOfInput)
        lexer.advance();
    } else {
      if (!starts_operand(lexer.token())) lexer.fail_expected("a setting");
      lexer.refuse("unknown setting " + cite(lexer.text()) + ", which might change the answer");
    }
    lexer.expect(")");
    lexer.expect(".");
  }

  // Once a file gives any axiom, it has to give those of each agent.
  void name_logic(Modalities& modalities) const {
    if (!first_) return;
    modalities.logic_place = first_->source().diagnose(first_->offset(), "");
    modalities.logic_of = [given = axioms_](const std::string& agent) {
      const auto found = given.find(agent);
      return found == given.end() ? std::nullopt : std::optional(Logic::of(found->second));
    };
  }

  bool global = false;

 private:
  void read_axioms(Lexer& lexer, bool set) {
    if (!first_) first_ = lexer;
    const bool bracket = lexer.token() == Token::Open;
    std::string agent = bracket ? "" : lexer.agent();
    lexer.advance();
    // With no operand behind it, the lexer does not take a name for an index.
    if (agent.empty() && lexer.token() == Token::Name) {
      agent = to_lower(lexer.text());
      lexer.advance();
      if (agent[0] == 'r' && is_number(agent.substr(1)))
        agent = "r" + std::string(without_leading_zeros(std::string_view(agent).substr(1)));
    }
    if (bracket) lexer.expect("]");
    std::string& given = axioms_[agent.empty() ? "r1" : agent];
    lexer.expect(",");
    do {
      const auto axiom = std::ranges::find_if(
          axioms, [&](const auto& one) { return is_among(to_lower(lexer.text()), one.first); });
      if (lexer.token() != Token::Name) lexer.fail_expected("an axiom, such as ref or trans");
      if (axiom == axioms.end())
        lexer.refuse("the axiom " + cite(lexer.text()) + " is not supported");
      std::erase(given, axiom->second);
      if (set) given += axiom->second;
      lexer.advance();
    } while (lexer.accept(","));
  }

  std::map<std::string, std::string> axioms_;  // By agent.
  std::optional<Lexer> first_;                 // At the first setting of axioms.
};

}  // namespace

void read_ksp(Reading& reading, Problem& problem) {
  Lexer& lexer = reading.lexer;
  problem.naming = Naming::Lower;
  Settings settings;
  std::vector<Piece> pieces;
  while (lexer.token() != Token::EndOfInput) {
    if (const bool set = lexer.accept("set"); set || lexer.accept("clear")) {
      settings.read(lexer, set);
      continue;
    }
    if (!lexer.accept("sos") && !lexer.accept("usable")) {
      lexer.fail_expected("'sos', 'usable' or 'set'");
    }
    lexer.expect("(");
    if (lexer.at("clauses")) lexer.refuse("KSP's clause lists are not supported: use formulas");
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
  settings.name_logic(reading.modalities);
  if (!reading.modalities.logic_of) warn_of_default_logic(lexer.source(), problem, reading.options);
  reading.state_all(problem, pieces, settings.global);
}

}  // namespace s5
