#include "read/tptp/logic.hpp"

#include <algorithm>
#include <array>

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

// Visits each token of a property's value, up to the ',' or ']' that ends it.
template <class Visit>
void read_value(Lexer& lexer, Visit visit) {
  for (int depth = 0; depth > 0 || !(lexer.at(",") || lexer.at("]")); lexer.advance()) {
    if (lexer.token() == Token::EndOfInput) lexer.fail_expected("']'");
    if (lexer.at("[") || lexer.at("(")) ++depth;
    if (lexer.at("]") || lexer.at(")")) --depth;
    visit();
  }
}

bool axioms_give_s5(const std::string& axioms) {
  const auto has = [&](char axiom) { return axioms.find(axiom) != std::string::npos; };
  const bool reflexive = has('t') || has('m');
  return (reflexive && has('5')) || ((reflexive || has('d')) && has('b') && (has('4') || has('5')));
}

void read_modalities(Lexer& lexer) {
  const Lexer start = lexer;
  bool s5 = false;
  bool indexed = false;
  std::string axioms;
  read_value(lexer, [&] {
    const std::string word = to_lower(lexer.text());
    constexpr std::string_view axiom = "$modal_axiom_";
    if (word == "$modal_system_s5") {
      s5 = true;
    } else if (word.size() == axiom.size() + 1 && word.starts_with(axiom) &&
               std::string_view("ktmdb45").find(word.back()) != std::string_view::npos) {
      axioms += word.back();
    } else if (word.starts_with('$')) {
      lexer.fail(cite(lexer.text()) + " is another logic: s5sat decides $modal_system_S5");
    }
    indexed = indexed || word == "=";
  });
  if (indexed && !axioms.empty()) start.fail("name the logic of a modality as $modal_system_S5");
  if (!s5 && !axioms_give_s5(axioms)) {
    start.fail("these modalities are not those of S5: s5sat decides $modal_system_S5");
  }
}

}  // namespace

bool read_tptp_logic(Lexer& lexer) {
  int parentheses = 0;
  while (lexer.accept("(")) ++parentheses;
  const Lexer start = lexer;
  if (!lexer.accept("$modal") && !lexer.accept("$alethic_modal")) {
    lexer.fail(cite(lexer.text()) +
               " is another logic: s5sat decides $modal with $modal_system_S5");
  }
  expect_definition(lexer);
  lexer.expect("[");
  bool has_modalities = false;
  bool global = true;
  do {
    const Lexer property = lexer;
    lexer.advance();
    expect_definition(lexer);
    if (property.at("$modalities")) {
      read_modalities(lexer);
      has_modalities = true;
    } else if (property.at("$consequence")) {
      global = lexer.accept("$global");
      if (!global && !lexer.accept("$local")) lexer.fail_expected("$global or $local");
    } else if (std::ranges::count(first_order_properties, to_lower(property.text())) > 0) {
      read_value(lexer, [] {});
    } else {
      property.fail("unknown property " + cite(property.text()) + " of the logic");
    }
  } while (lexer.accept(","));
  lexer.expect("]");
  while (parentheses-- > 0) lexer.expect(")");
  if (!has_modalities) start.fail("the logic lacks '$modalities == $modal_system_S5'");
  return global;
}

}  // namespace s5
