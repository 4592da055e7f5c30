// Every logic against the elimination of types. S5SAT_TEST_SCALE makes the run longer.

#include <doctest/doctest.h>

#include <array>

#include "base/random.hpp"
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

// Each logic has its turn, for all agents. In a quarter of the rounds, only the first keeps it.
Logics logics_for(std::uint32_t seed) {
  Logics logics = {modal_logics[seed % modal_logics.size()].logic};
  Random random(seed);
  for (const char* agent : {"r2", "r3"}) {
    if (seed / modal_logics.size() % 4 == 3)
      logics.own[agent] = modal_logics[random.below(modal_logics.size())].logic;
  }
  return logics;
}

// Roots over a small stock of subformulas, which they use with both signs.
Case random_logic_case(std::uint32_t seed, unsigned modalities) {
  Case made;
  Formulas& formulas = made.formulas;
  formulas.set_logics(logics_for(seed));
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

// Chains of modalities, and wide junctions of them. The roots mostly contradict each other, so that
// the proof of each step of rewriting is checked.
Case random_nested_case(std::uint32_t seed) {
  Case made;
  Formulas& formulas = made.formulas;
  formulas.set_logics(logics_for(seed));
  RandomFormulas random(formulas, seed, 3);
  for (const char* name : {"r1", "r2"}) formulas.agent(name);
  std::vector<Formula> stock = {random.literal(), random.literal(), random.literal(), verum};
  const auto any = [&] {
    const std::size_t at = std::max(random.below(stock.size()), random.below(stock.size()));
    return stock[at].negated_if(random.one_in(4));
  };
  for (unsigned count = 3 + random.below(10); count > 0; --count) {
    Formula next = any();
    const Kind kind = random.one_in(8) ? Kind::Iff : random.one_in(3) ? Kind::Or : Kind::And;
    for (unsigned parts = random.below(random.one_in(8) ? 12 : 3); parts > 0; --parts)
      next = formulas.binary(kind, next, any());
    const bool alternates = random.one_in(5);
    for (unsigned depth = random.below(5); depth > 0; --depth) {
      const bool is_box = alternates ? depth % 2 == 1 : !random.one_in(5);
      next = formulas.modal(is_box ? Kind::Box : Kind::Diamond, next, random.one_in(8) ? 1 : 0);
    }
    stock.push_back(next);
  }
  made.roots = {stock.back(), any()};
  if (random.one_in(2)) made.roots.push_back(~made.roots[0]);
  return made;
}

constexpr unsigned variants = 8;

// The corners of the search, and parameters from the table.
std::string settings_for(unsigned variant, std::uint32_t seed) {
  const std::array<const char*, variants - 1> corners = {
      "",
      "flatten_depth=2,merging_share=0,narrow_share=0,dear_world_steps=0",
      "merging_share=0,narrow_width=1,learnt_clauses=0",
      "first_round_steps=100,first_round_per_term=0,plain_share=10,pointwise_share=1000000",
      "first_round_steps=100,first_round_per_term=0,merging_share=1,plain_share=0,s5_share=0,"
      "narrow_share=0,probe_share=1000",
      "flatten_depth=1,world_conflicts=1,dear_world_steps=0",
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
  std::array<unsigned, modal_logics.size()> satisfiable = {};
  const unsigned count = case_count(4000);
  for (unsigned seed = 0; seed < count; ++seed) {
    require_property(random_logic_case(seed, 3 + seed / 60 % 5), seed, [&](const Case& given) {
      const bool expected = has_kripke_model(given.formulas, given.roots);
      satisfiable[seed % modal_logics.size()] += expected ? 1 : 0;
      for (unsigned variant = 0; variant < variants; ++variant) {
        bool answer = false;
        std::string fault = flaw(given, settings_for(variant, seed), monitor, answer);
        if (answer != expected) fault = "a wrong answer";
        if (!fault.empty()) return "S5SAT_TUNE=" + settings_for(variant, seed) + " " + fault;
      }
      return std::string();
    });
  }
  for (const unsigned some : satisfiable) CHECK((some > count / 70 && some < count / 16));
  CHECK_GT(monitor.statistics.effort.lemmas, count / 4);
  CHECK_GT(monitor.statistics.effort.lemmas_ahead, 0);
  CHECK_GT(monitor.statistics.effort.sat_calls, count);
  CHECK_GT(monitor.statistics.effort.merges, count / 4);
  CHECK_GT(monitor.statistics.effort.s5_models, count / 40);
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

TEST_CASE("deeply nested formulas, which rewriting changes, have a model or a proof") {
  Monitor monitor;
  unsigned refuted = 0;
  const unsigned count = case_count(3000);
  for (unsigned seed = 0; seed < count; ++seed) {
    require_property(random_nested_case(seed), seed, [&](const Case& given) {
      bool answer = false;
      std::string fault = flaw(given, settings_for(seed % variants, seed), monitor, answer);
      refuted += answer ? 0 : 1;
      return fault;
    });
  }
  CHECK_GT(refuted, count / 5);
}

TEST_CASE("with relations, a search that was stopped at any step goes on rightly") {
  unsigned stops = 0;
  const unsigned count = case_count(1500);
  for (unsigned seed = 0; seed < count; ++seed) {
    require_property(random_logic_case(seed, 4 + seed % 12), seed, [&](const Case& given) {
      Monitor unlimited;
      Engine reference(given.formulas, {}, unlimited);
      const bool expected = reference.solve(given.roots);
      Random random(seed);
      std::uint32_t polls_left = 0;
      Monitor monitor([&] { return polls_left > 0 && --polls_left == 0; });
      monitor.steps_per_poll = 1;
      monitor.tuning = Tuning(settings_for(seed % variants, seed));
      Engine engine(given.formulas, {}, monitor);
      for (const Formula root : given.roots) engine.add(root);
      for (unsigned call = 0;; ++call, ++stops) {
        polls_left = call < 60 ? 1 + random.below(10 + 2 * call) : 0;
        try {
          return engine.solve() == expected ? "" : "a wrong answer";
        } catch (const Stopped&) {
        }
      }
    });
  }
  CHECK_GT(stops, 5 * count);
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
      const std::vector<Relation> relations = relations_of(model, given.formulas);
      REQUIRE_EQ(Truth(given.formulas, {&root, 1}, model, relations, monitor).holds(root, 0),
                 expected);
      const auto values =
          evaluate_pointwise(given.formulas, {&root, 1}, model, relations, SIZE_MAX, monitor);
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
    given.formulas.insist_on_relations();
    for (std::uint32_t other = 0; other < modal_logics.size(); ++other) {
      given.formulas.set_logics(logics_for(seed + other));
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
      const bool argued =
          (found.core || seed % 16 == 0) &&
          derive_contradiction(Lowering(given.formulas, monitor), given.roots, monitor);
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
  CHECK_GT(monitor.statistics.effort.rotations, unsatisfiable / 10);
  CHECK_GT(derived, unsatisfiable * 9 / 10);
}

}  // namespace s5::test
