// Every logic against the elimination of types. S5SAT_TEST_SCALE makes the run longer.

#include <doctest/doctest.h>

#include <array>

#include "explain/words/derivation.hpp"
#include "formula/pointwise_evaluator.hpp"
#include "formula/relational_evaluator.hpp"
#include "solve/inquiry.hpp"
#include "support/property.hpp"
#include "support/random_formulas.hpp"
#include "support/random_tuning.hpp"
#include "support/types.hpp"
#include "verify/verify.hpp"

namespace s5::test {
namespace {

constexpr std::array logics = {"s5", "kd45", "k45", "s4", "kd4", "k4", "t", "d", "k"};

// Roots over a small stock of subformulas, which they use with both signs.
Case random_logic_case(std::uint32_t seed, unsigned modalities) {
  Case made;
  Formulas& formulas = made.formulas;
  formulas.set_logic(Logic::named(logics[seed % logics.size()]).value_or(logic_s5));
  RandomFormulas random(formulas, seed, 2);
  for (unsigned count = 1 + random.below(3);
       formulas.agent_count() < count || !formulas.has_relations();) {
    formulas.agent("r" + std::to_string(formulas.agent_count() + 1));
  }
  std::vector<Formula> stock = {random.literal(), random.literal(), random.literal()};
  const auto any = [&] {
    const std::size_t at = std::max(random.below(stock.size()), random.below(stock.size()));
    const Formula formula = random.one_in(30) ? verum : stock[at];
    return formula.negated_if(random.one_in(2));
  };
  const auto join = [&](Kind kind) {
    const Formula left = any();
    return formulas.binary(kind, left, any());
  };
  constexpr std::array kinds = {Kind::And, Kind::Or, Kind::Or, Kind::Implies, Kind::Iff};
  for (unsigned i = 0; i < modalities; ++i) {
    const Formula body = random.one_in(2) ? any() : join(kinds[random.below(kinds.size())]);
    const Kind kind = random.one_in(2) ? Kind::Box : Kind::Diamond;
    stock.push_back(
        formulas.modal(kind, body, static_cast<Agent>(random.below(formulas.agent_count()))));
    if (random.one_in(3)) stock.push_back(join(kinds[random.below(kinds.size())]));
  }
  for (unsigned count = 2 + random.below(modalities); count > 0; --count) {
    Formula root = random.one_in(3) ? any() : join(random.one_in(4) ? Kind::Iff : Kind::Or);
    if (random.one_in(2)) root = formulas.binary(Kind::Or, root, any());
    made.roots.push_back(random.one_in(3) ? formulas.everywhere(root) : root);
  }
  return made;
}

constexpr unsigned variants = 5;

// The corners of the search, and parameters from the table.
std::string settings_for(unsigned variant, std::uint32_t seed) {
  const std::array<const char*, variants - 1> corners = {"", "probe_worlds=0", "world_conflicts=1",
                                                         "world_conflicts=0,count_first=0"};
  return variant < corners.size() ? corners[variant] : random_settings(seed);
}

// Either answer comes with its evidence.
std::string flaw(const Case& given, const std::string& settings, Monitor& monitor,
                 bool& satisfiable, std::uint32_t threads = 1) {
  monitor.tuning = Tuning(settings);
  Writer proof;
  Engine engine(given.formulas, {.threads = threads}, monitor);
  for (const Formula root : given.roots) engine.add(root);
  engine.prove_to(proof);
  satisfiable = engine.solve();
  if (satisfiable) {
    constexpr std::uint32_t most_worlds = 100;
    return engine.model().size() > most_worlds ||
                   is_kripke_model(engine.model(), given.formulas, given.roots)
               ? ""
               : "a wrong model";
  }
  const auto rejection = verify::check_proof(given.formulas, given.roots, proof.text(), monitor);
  return rejection ? rejection->cause + ", line " + std::to_string(rejection->line) + " of\n" +
                         proof.text()
                   : "";
}

}  // namespace

TEST_CASE("every logic agrees with the elimination of types") {
  Monitor monitor;
  std::array<unsigned, logics.size()> satisfiable = {};
  const unsigned count = case_count(4000);
  for (unsigned seed = 0; seed < count; ++seed) {
    INFO(std::string(logics[seed % logics.size()]));
    require_property(random_logic_case(seed, 3 + seed % 5), seed, [&](const Case& given) {
      const bool expected = has_kripke_model(given.formulas, given.roots);
      satisfiable[seed % logics.size()] += expected ? 1 : 0;
      for (unsigned variant = 0; variant < variants; ++variant) {
        bool answer = false;
        std::string fault = flaw(given, settings_for(variant, seed), monitor, answer);
        if (answer != expected) fault = "a wrong answer";
        if (!fault.empty()) return "S5SAT_TUNE=" + settings_for(variant, seed) + " " + fault;
      }
      return std::string();
    });
  }
  for (const unsigned some : satisfiable) CHECK((some > count / 40 && some < count / 10));
  CHECK_GT(monitor.statistics.effort.lemmas, count / 4);
  CHECK_GT(monitor.statistics.effort.lemmas_ahead, 0);
  CHECK_GT(monitor.statistics.effort.sat_calls, count);
}

TEST_CASE("formulas too large for that have a model or a proof") {
  Monitor monitor;
  for (unsigned seed = 0; seed < case_count(600); ++seed) {
    require_property(random_logic_case(seed, 10 + seed % 13), seed, [&](const Case& given) {
      bool answer = false;
      return flaw(given, settings_for(seed % variants, seed), monitor, answer);
    });
  }
}

TEST_CASE("with relations, threads agree with the elimination of types") {
  Monitor monitor;
  for (unsigned seed = 0; seed < case_count(200); ++seed) {
    require_property(random_logic_case(seed, 5), seed, [&](const Case& given) {
      bool answer = false;
      const std::string fault =
          flaw(given, "head_start_ms=0,world_conflicts=0", monitor, answer, 3);
      return answer == has_kripke_model(given.formulas, given.roots) ? fault : "a wrong answer";
    });
  }
}

TEST_CASE("both evaluators agree with the closure written out, on any edges") {
  Monitor monitor;
  unsigned compared = 0;
  const unsigned count = case_count(2000);
  for (unsigned seed = 0; seed < count; ++seed) {
    Case given = random_logic_case(seed, 6);
    RandomFormulas random(given.formulas, seed, 2);
    const unsigned size = 1 + random.below(6);
    std::vector<Edge> edges(random.below(5 * size));
    for (Edge& edge : edges)
      edge = {static_cast<Agent>(random.below(given.formulas.agent_count())), random.below(size),
              random.below(size)};
    Model model;
    model.relate(edges);
    const std::array<std::vector<Atom>, 4> valuations = {{{}, {0}, {1}, {0, 1}}};
    while (model.size() < size) model.add_world(valuations[random.below(4)]);
    const bool is_frame = !find_dead_end(given.formulas, model);
    REQUIRE_EQ(is_frame, is_kripke_model(model, given.formulas, {}));
    for (const Formula root : is_frame ? given.roots : std::vector<Formula>()) {
      const bool expected = is_kripke_model(model, given.formulas, {&root, 1});
      REQUIRE_EQ(Truth(given.formulas, {&root, 1}, model, monitor).holds(root, 0), expected);
      const auto values = evaluate_pointwise(given.formulas, {&root, 1}, model,
                                             relations_of(model, given.formulas), monitor);
      compared += values ? 1 : 0;
      REQUIRE((!values || (*values)[0] == expected));
    }
  }
  CHECK_GT(compared, count);
}

TEST_CASE("a proof in one logic is rejected in each that has a model") {
  Monitor monitor;
  unsigned rejected = 0;
  for (unsigned seed = 0; seed < case_count(3000); ++seed) {
    Case given = random_logic_case(seed, 4);
    Writer proof;
    Engine engine(given.formulas, {}, monitor);
    for (const Formula root : given.roots) engine.add(root);
    engine.prove_to(proof);
    if (engine.solve()) continue;
    for (const char* name : std::span(logics).subspan(1)) {
      given.formulas.set_logic(Logic::named(name).value_or(logic_s5));
      if (!has_kripke_model(given.formulas, given.roots)) continue;
      CHECK(verify::check_proof(given.formulas, given.roots, proof.text(), monitor));
      ++rejected;
    }
  }
  CHECK_GT(rejected, 100);
}

TEST_CASE("with relations, cores are minimal, and only contradictions are derived") {
  Monitor monitor;
  unsigned unsatisfiable = 0;
  unsigned derived = 0;
  for (unsigned seed = 0; seed < case_count(1000); ++seed) {
    require_property(random_logic_case(seed, 4), seed, [&](const Case& given) {
      monitor.tuning = Tuning(settings_for(seed % variants, seed));
      Inquiry inquiry(given.formulas, {}, monitor);
      for (const Formula root : given.roots) inquiry.add(root);
      Findings found;
      inquiry.answer({}, {.core = true}, found);
      // On a model with no end it would take all its time.
      const bool argued = (found.core || seed % 16 == 0) &&
                          derive_contradiction(given.formulas, given.roots, monitor);
      if (!found.core) return argued ? "an argument against a model" : "";
      ++unsatisfiable;
      derived += argued ? 1 : 0;
      std::vector<Formula> core;
      for (const std::size_t position : *found.core) core.push_back(given.roots[position]);
      if (has_kripke_model(given.formulas, core)) return "the core is satisfiable";
      for (std::size_t i = 0; i < core.size(); ++i) {
        std::swap(core[0], core[i]);
        if (!has_kripke_model(given.formulas, std::span(core).subspan(1)))
          return "the core is not minimal";
      }
      return "";
    });
  }
  CHECK_GT(derived, unsatisfiable * 9 / 10);
}

}  // namespace s5::test
