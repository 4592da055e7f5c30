// Examples 1 to 4 of Alviano, Batsakis and Baryannis, clause for clause.

#include <doctest/doctest.h>

#include <algorithm>
#include <set>
#include <sstream>

#include "encode/skolemisation.hpp"
#include "exchange/normal_text.hpp"
#include "normal/normaliser.hpp"
#include "support/text.hpp"

namespace s5::test {
namespace {

using Clauses = std::multiset<std::string>;

std::string sorted_clause(std::vector<std::string> literals) {
  std::ranges::sort(literals);
  std::string text;
  for (const std::string& literal : literals) text += literal + " ";
  return text;
}

// Clauses are separated by commas, and literals by spaces.
Clauses clauses(const std::string& text) {
  Clauses all;
  std::istringstream list(text);
  for (std::string clause; std::getline(list, clause, ',');) {
    std::istringstream words(clause);
    std::vector<std::string> literals;
    for (std::string literal; words >> literal;) literals.push_back(literal);
    all.insert(sorted_clause(literals));
  }
  return all;
}

// In the paper's notation.
Clauses encode(const std::string& text, EncodingOptions options) {
  Problem problem = parse(text);
  Monitor monitor;
  Normaliser normaliser(problem.formulas, false, monitor);
  for (const Formula formula : requirements(problem)) normaliser.require(formula);
  Skolemisation cnf(normaliser.form(), options, monitor);

  // The paper numbers diamonds, and so their worlds, in the order of the text.
  const NormalForm& form = normaliser.form();
  std::vector<std::size_t> offsets;
  for (std::uint32_t j = 0; j < form.diamonds.size(); ++j) {
    Writer diamond;
    NormalText(form, problem.formulas).write(S5Literal::diamond(j), diamond);
    offsets.push_back(text.find(diamond.text()));
  }
  const auto number = [&](std::uint32_t j) {
    return std::to_string(
        std::ranges::count_if(offsets, [&](auto at) { return at <= offsets[j]; }));
  };
  std::vector<std::string> worlds(cnf.world_count() + 1, "0");
  std::vector<std::string> names(1);
  cnf.describe([&](Meaning m) {
    using Is = Meaning::Kind;
    if (m.kind == Is::Diamond && worlds[m.world] == "0") worlds[m.world] = number(m.index);
    const std::string world = "(" + worlds[m.world] + ")";
    if (m.kind == Is::Atom)
      names.push_back(problem.formulas.name(form.atoms[m.index].origin) + world);
    if (m.kind == Is::Box) names.push_back("b" + std::to_string(m.index + 1));
    if (m.kind == Is::Diamond) names.push_back("d" + number(m.index));
    if (m.kind == Is::Implied) names.push_back("implied" + number(m.index));
    if (m.kind == Is::Need) names.push_back("need" + world);
  });
  REQUIRE(names.size() == cnf.variable_count() + 1);

  Clauses all;
  CallingSink sink([&](std::span<const Lit> clause) {
    std::vector<std::string> literals;
    for (const Lit lit : clause)
      literals.push_back((lit.negated() ? "-" : "") + names[lit.index()]);
    all.insert(sorted_clause(literals));
  });
  cnf.emit(sink);
  return all;
}

Clauses minus(const Clauses& a, const Clauses& b) {
  Clauses difference;
  std::ranges::set_difference(a, b, std::inserter(difference, difference.end()));
  return difference;
}

// The clauses that a relation adds to `reach`.
Clauses added_by(Entailments entailments, const std::string& text) {
  return minus(encode(text, {Encoding::Reach, entailments}), encode(text, {Encoding::Reach}));
}

constexpr const char* example_1 = "p & [](p | q) & (<>(p & q) | <>(~p & ~q))";
constexpr const char* example_3 = "[](p | q) & <>p & <>~p";

}  // namespace

TEST_CASE("Example 1: he") {
  CHECK(encode(example_1, {Encoding::He}) ==
        clauses("p(0), b1, d1 d2, -b1 p(0) q(0), -b1 p(1) q(1), -b1 p(2) q(2),"
                "-d1 p(1), -d1 q(1), -d2 -p(2), -d2 -q(2)"));
}

TEST_CASE("Example 2: full, with the misprint in implied2 put right") {
  CHECK(encode(example_1, {Encoding::Full}) ==
        clauses("p(0), b1, d1 d2, -b1 p(0) q(0),"
                "-b1 -d1 implied1 p(1) q(1),"
                "-implied1 p(0), -implied1 q(0), implied1 -p(0) -q(0), -implied1 d1,"
                "-b1 -d2 implied2 p(2) q(2),"
                "-implied2 -p(0), -implied2 -q(0), implied2 p(0) q(0), -implied2 d2,"
                "-d1 p(1), -d1 q(1), -d2 -p(2), -d2 -q(2)"));
}

TEST_CASE("Example 3: reach drops the box from the world that does not reach it") {
  const std::string reach =
      "b1, d1, d2, -b1 p(0) q(0), -d1 p(1), -d2 -p(2),"
      "-implied1 p(0), implied1 -p(0), -implied1 d1,"
      "-b1 -d2 implied2 p(2) q(2), -implied2 -p(0), implied2 p(0), -implied2 d2";
  CHECK(encode(example_3, {Encoding::Reach}) == clauses(reach));
  CHECK(encode(example_3, {Encoding::Full}) == clauses(reach + ", -b1 -d1 implied1 p(1) q(1)"));
}

TEST_CASE("Example 4: the three relations") {
  CHECK(added_by({.conflicts = true}, "[](~p | ~q) & <>(p & q & s)") == clauses("-b1 -d1"));
  CHECK(added_by({.boxes = true}, "[](p | q) | [](p | q | s)") == clauses("-b1 b2"));
  // The smaller diamond is implied by the larger one, and moves into its world.
  CHECK(encode("<>(p & q & s) | <>(p & q)", {Encoding::Reach, {.diamonds = true}}) ==
        clauses("d1 d2,"
                "implied1 -p(0) -q(0) -s(0), -implied1 p(0), -implied1 q(0), -implied1 s(0),"
                "-implied1 d1,"
                "implied2 -p(0) -q(0), implied2 -d1, -implied2 p(0) d1, -implied2 q(0) d1,"
                "-implied2 d2,"
                "-d1 implied1 need(1), -d1 implied1 p(1), -d1 implied1 q(1), -d1 implied1 s(1),"
                "-d2 implied2 need(1), -d2 implied2 p(1), -d2 implied2 q(1)"));
}

}  // namespace s5::test
