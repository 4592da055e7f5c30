// Pairwise suites against brute force.

#include <doctest/doctest.h>

#include <set>

#include "base/error.hpp"
#include "solve/inquiry.hpp"
#include "support/brute_force.hpp"
#include "support/property.hpp"
#include "support/random_formulas.hpp"
#include "support/random_tuning.hpp"

namespace s5::test {
namespace {

Findings suite_for(const Case& given, std::uint32_t seed, Monitor& monitor) {
  monitor.tuning = Tuning(seed % 2 == 0 ? random_settings(seed) : "");
  monitor.tuning["suite_pairs"] = 1000;
  const Encoding encoding = seed % 5 == 0 ? Encoding::Reach : Encoding::Lazy;
  Inquiry inquiry(
      given.formulas,
      {.simplify = seed % 3 != 0, .clauses = {encoding}, .threads = seed % 11 == 0 ? 2U : 1U},
      monitor);
  for (const Formula root : given.roots) inquiry.add(root);
  Findings found;
  try {
    inquiry.answer({}, {.pairwise = true}, found);
  } catch (const Stopped&) {
    REQUIRE(found.model);
  }
  return found;
}

// The rules, and a diamond for each choice for two features that they allow.
Case with_pairs_written_out(Case line) {
  std::vector<Formula> trial = line.roots;
  trial.emplace_back();
  for (std::uint32_t b = 0; b < 2 * line.formulas.atom_count(); ++b) {
    for (std::uint32_t a = 0; a / 2 < b / 2; ++a) {
      if (line.formulas.is_helper(a / 2) || line.formulas.is_helper(b / 2)) continue;
      const auto choice = [&](std::uint32_t code) {
        return line.formulas.formula_of(code / 2).negated_if(code % 2 == 1);
      };
      trial.back() =
          line.formulas.modal(Kind::Diamond, line.formulas.binary(Kind::And, choice(a), choice(b)));
      if (is_satisfiable(line.formulas, trial)) line.roots.push_back(trial.back());
    }
  }
  return line;
}

TEST_CASE("a suite is a smallest model of the rules and their allowed pairs") {
  std::set<unsigned> sizes;
  for (std::uint32_t seed = 0; seed < case_count(300); ++seed) {
    Case line;
    RandomFormulas random(line.formulas, seed, seed % 8 == 0 ? 4 : 3);
    for (unsigned i = random.below(4); i > 0; --i)
      line.roots.push_back(random.box(1 + random.below(3)));
    if (random.one_in(4)) line.roots.push_back(random.literal());
    if (random.one_in(4))
      line.roots.push_back(line.formulas.binary(Kind::Or, random.diamond(3), random.diamond(2)));
    const bool is_free = random.one_in(2);
    if (is_free) line.roots.push_back(line.formulas.everywhere(random.nested(5)));
    if (random.one_in(4)) line.formulas.mark_helper(random.below(3));
    require_property(line, seed, [&](const Case& given) -> std::string {
      Monitor monitor;
      Findings found;
      try {
        found = suite_for(given, seed, monitor);
      } catch (const Error& error) {
        const std::string message = error.what();
        return is_free && message.find("depend on the others") != std::string::npos ? "" : message;
      }
      const Case all = with_pairs_written_out(given);
      const unsigned fewest = fewest_worlds(all.formulas, all.roots);
      sizes.insert(fewest);
      if (!found.model) return fewest == 0 ? "" : "there is no suite";
      if (!satisfies(*found.model, all.formulas, all.roots)) return "this is no suite";
      if (found.coverage.value().pairs != all.roots.size() - given.roots.size())
        return "the count is wrong";
      return found.minimal == true && found.model->size() == fewest ? "" : "it is not smallest";
    });
  }
  for (const unsigned size : {0, 1, 2, 3, 4, 5}) CHECK(sizes.contains(size));
}

using Combinations = std::set<std::array<std::uint32_t, 4>>;

void add_combinations(std::uint32_t product, std::uint32_t atoms, Combinations& all) {
  for (std::uint32_t b = 0; b < atoms; ++b) {
    for (std::uint32_t a = 0; a < b; ++a) all.insert({a, product >> a & 1, b, product >> b & 1});
  }
}

TEST_CASE("a suite has the pairs of all valuations, also where propagation does not suffice") {
  constexpr std::uint32_t atoms = 9;
  unsigned hard = 0;
  for (std::uint32_t seed = 0; seed < case_count(150); ++seed) {
    CAPTURE(seed);
    Case line;
    RandomFormulas random(line.formulas, seed, atoms);
    for (unsigned i = 10 + random.below(25); i > 0; --i)
      line.roots.push_back(random.box(random.one_in(8) ? 2 : 3));
    Combinations allowed;
    std::uint32_t ever = 0;
    for (std::uint32_t product = 0; product < 1U << atoms; ++product) {
      std::vector<Atom> chosen;
      for (Atom atom = 0; atom < atoms; ++atom) {
        if ((product >> atom & 1) != 0) chosen.push_back(atom);
      }
      Model alone;
      alone.add_world(chosen);
      if (!satisfies(alone, line.formulas, line.roots)) continue;
      add_combinations(product, atoms, allowed);
      ever |= product;
    }
    // Proving a suite smallest can take long.
    Monitor monitor(
        [&] { return monitor.phase() == Phase::Minimise && monitor.steps() > 100'000; });
    const Findings found = suite_for(line, seed, monitor);
    REQUIRE(found.model.has_value() == !allowed.empty());
    if (!found.model) continue;
    Combinations covered;
    for (std::uint32_t world = 0; world < found.model->size(); ++world) {
      std::uint32_t product = 0;
      for (const Atom atom : found.model->true_atoms(world)) product |= 1U << atom;
      add_combinations(product, atoms, covered);
    }
    CHECK(covered == allowed);
    CHECK(satisfies(*found.model, line.formulas, line.roots));
    CHECK(found.coverage.value().never.size() == atoms - std::popcount(ever));

    Engine engine(line.formulas, {}, monitor = Monitor());
    for (const Formula root : line.roots) engine.add(root);
    REQUIRE(engine.solve());
    hard += ProductLine(engine, engine.model(), monitor).lemmas.size() > 0 ? 1 : 0;
  }
  CHECK_GT(hard, 20);
}

}  // namespace
}  // namespace s5::test
