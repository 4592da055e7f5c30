#include "read/tptp/logic.hpp"

#include <algorithm>
#include <array>
#include <set>
#include <utility>

#include "read/tptp/atom.hpp"

namespace s5 {
namespace {

// These properties concern individuals, and change nothing without quantifiers and equality.
constexpr std::array<std::string_view, 5> first_order_properties = {
    "$domains", "$designation", "$terms", "$quantification", "$constants"};

void expect_definition(Lexer& lexer) {
  for (int i = 0; i < 2; ++i) {
    if (!lexer.accept("=")) lexer.fail_expected("'=='");
  }
}

// Skips a property's value, up to the ',' or ']' that ends it.
void skip_value(Lexer& lexer) {
  for (int depth = 0; depth > 0 || !(lexer.at(",") || lexer.at("]")); lexer.advance()) {
    if (lexer.token() == Token::EndOfInput || lexer.at(".") || lexer.at("$modalities"))
      lexer.fail_expected("',' or ']'");
    if (lexer.at("[") || lexer.at("(")) ++depth;
    if (lexer.at("]") || lexer.at(")")) --depth;
  }
}

constexpr auto systems = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"k", ""},     {"kb", "B"},   {"k4", "4"},   {"k5", "5"},     {"k45", "45"},  {"kb5", "B5"},
    {"d", "D"},    {"db", "DB"},  {"d4", "D4"},  {"d5", "D5"},    {"d45", "D45"}, {"kd", "D"},
    {"kdb", "DB"}, {"kd4", "D4"}, {"kd5", "D5"}, {"kd45", "D45"}, {"m", "T"},     {"t", "T"},
    {"b", "TB"},   {"s4", "T4"},  {"s5", "T5"},  {"s5u", "T5U"},
});

// Reads a system or an axiom, and returns the axioms that it brings.
std::string read_axioms(Lexer& lexer) {
  const std::string word = to_lower(lexer.text());
  for (const auto& [name, axioms] : systems) {
    const bool is_axiom = name.size() == 1 && word == "$modal_axiom_" + std::string(name);
    if (!is_axiom && word != "$modal_system_" + std::string(name)) continue;
    lexer.advance();
    return std::string(is_axiom && name == "b" ? "B" : axioms);
  }
  if (lexer.accept("$modal_axiom_4") || lexer.accept("$modal_axiom_5")) return {word.back()};
  if (word.starts_with("$modal_")) lexer.refuse(other_logic(lexer.text()));
  if (!starts_operand(lexer.token()) && !lexer.at("!"))
    lexer.fail_expected("a $modal_system or a $modal_axiom");
  lexer.refuse("a formula among the modalities is an axiom scheme, and those are not supported");
}

// Reads one item, or a list of them in square brackets.
template <class ReadItem>
void read_items(Lexer& lexer, ReadItem read_item) {
  if (!lexer.accept("[")) return read_item();
  do read_item();
  while (lexer.accept(","));
  lexer.expect("]");
}

void read_modalities(Lexer& lexer, LogicLine& line) {
  std::optional<std::string> usual;
  read_items(lexer, [&] {
    if (lexer.token() != Token::Box || !lexer.next().at("=")) {
      usual = usual.value_or("") + read_axioms(lexer);
      return;
    }
    const Lexer modality = lexer;
    lexer.advance();
    expect_definition(lexer);
    std::string axioms;
    read_items(lexer, [&] { axioms += read_axioms(lexer); });
    line.is_universal |= axioms.find('U') != std::string::npos;
    if (!line.named.emplace(tptp_index(modality), Logic::of(axioms)).second) {
      modality.fail("this modality has a logic already");
    }
  });
  if (usual) line.usual = Logic::of(*usual);
  line.is_universal |= usual && usual->find('U') != std::string::npos;
}

Logic read_qmltp_system(Lexer& lexer) {
  for (const auto& [name, axioms] : systems) {
    if (name != "s5u" && lexer.accept(name)) return Logic::of(axioms);
  }
  if (lexer.token() != Token::Name) lexer.fail_expected("a logic, such as s5");
  lexer.refuse(other_logic(lexer.text()));
}

}  // namespace

LogicLine read_qmltp_logic(Lexer& lexer) {
  if (!lexer.accept("modal")) lexer.refuse(cite(lexer.text()) + " is not a modal logic");
  lexer.expect("(");
  read_items(lexer, [&] {
    // These concern individuals.
    if (!is_among(lexer.text(), "constant cumulative varying decreasing rigid flexible local"))
      lexer.refuse("unknown property " + cite(lexer.text()) + " of the logic");
    lexer.advance();
  });
  lexer.expect(",");
  LogicLine line;
  line.family = "$modal";
  read_items(lexer, [&] {
    if (!lexer.accept("(")) {
      if (line.usual) lexer.fail("the modalities have a logic already");
      line.usual = read_qmltp_system(lexer);
      return;
    }
    const Lexer agent = lexer;
    const std::string name = read_tptp_agent(lexer);
    lexer.expect(",");
    if (!line.named.emplace(name, read_qmltp_system(lexer)).second)
      agent.fail("this modality has a logic already");
    lexer.expect(")");
  });
  lexer.expect(")");
  return line;
}

LogicLine read_tptp_logic(Lexer& lexer) {
  int parentheses = 0;
  while (lexer.accept("(")) ++parentheses;
  const Lexer start = lexer;
  LogicLine line;
  line.family = to_lower(lexer.text());
  if (!is_among(line.family,
                "$modal $alethic_modal $epistemic_modal $doxastic_modal $deontic_modal")) {
    lexer.refuse(cite(lexer.text()) +
                 " is another logic: s5sat decides $modal with $modal_system_S5");
  }
  lexer.advance();
  expect_definition(lexer);
  lexer.expect("[");
  std::set<std::string> seen;
  do {
    const Lexer property = lexer;
    const std::string name = to_lower(property.text());
    if (!seen.insert(name).second) lexer.fail(cite(lexer.text()) + " is given twice");
    lexer.advance();
    expect_definition(lexer);
    if (name == "$modalities") {
      read_modalities(lexer, line);
    } else if (name == "$consequence") {
      line.axioms_are_global = lexer.accept("$global");
      if (!line.axioms_are_global && !lexer.accept("$local"))
        lexer.fail_expected("$global or $local");
    } else if (std::ranges::count(first_order_properties, name) > 0) {
      skip_value(lexer);
    } else {
      property.refuse("unknown property " + cite(property.text()) + " of the logic");
    }
  } while (lexer.accept(","));
  lexer.expect("]");
  while (parentheses-- > 0) lexer.expect(")");
  if (!seen.contains("$modalities"))
    start.fail("the logic lacks '$modalities == $modal_system_S5'", Fault::Other);
  return line;
}

}  // namespace s5
