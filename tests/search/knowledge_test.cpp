// Groups, announcements and common knowledge. S5SAT_TEST_SCALE makes the run longer.

#include "support/knowledge.hpp"

#include <doctest/doctest.h>

#include <array>

#include "base/random.hpp"
#include "explain/words/derivation.hpp"
#include "formula/relational_evaluator.hpp"
#include "search/given/given_model.hpp"
#include "solve/inquiry.hpp"
#include "support/random_formulas.hpp"
#include "support/random_tuning.hpp"
#include "support/text.hpp"
#include "support/types.hpp"
#include "verify/verify.hpp"

namespace s5::test {
namespace {

Case random_knowledge(std::uint32_t seed, const Logics& logics, unsigned operators) {
  Case made;
  Formulas& formulas = made.formulas;
  formulas.set_logics(logics);
  RandomFormulas random(formulas, seed, operators > 6 ? 3 : 2);
  for (unsigned count = random.one_in(4) ? 1 + random.below(3) : 2; count > 0; --count)
    formulas.agent("r" + std::to_string(count));
  const auto agent = [&] { return static_cast<Agent>(random.below(formulas.agent_count())); };
  std::vector<Formula> stock = {random.literal(), random.literal()};
  const auto any = [&] {
    const std::size_t at = std::max(random.below(stock.size()), random.below(stock.size()));
    return (random.one_in(40) ? verum : stock[at]).negated_if(random.one_in(3));
  };
  const auto join = [&](Kind kind) {
    const Formula left = any();
    return formulas.binary(kind, left, any());
  };
  constexpr std::array kinds = {Kind::Box,   Kind::Diamond, Kind::Whether, Kind::Each,
                                Kind::Each,  Kind::Common,  Kind::Common,  Kind::Common,
                                Kind::After, Kind::After};
  for (unsigned i = 0; i < operators; ++i) {
    const Kind kind = kinds[random.below(kinds.size())];
    const Formula body =
        random.one_in(3) ? join(random.one_in(2) ? Kind::And : Kind::Implies) : any();
    const Agent group = random.one_in(3) ? formulas.group({agent(), agent()}) : all_agents;
    stock.push_back(kind == Kind::After
                        ? join(kind)
                        : formulas.modal(kind, body, has_group(kind) ? group : agent()));
  }
  for (unsigned count = 2 + random.below(3); count > 0; --count) {
    const Formula root =
        random.one_in(2) ? any() : join(random.one_in(4) ? Kind::Iff : Kind::Implies);
    made.roots.push_back(random.one_in(3) ? formulas.everywhere(root) : root);
  }
  // The premises of an induction, which may have a gap.
  if (random.one_in(3)) {
    const Formula invariant = any();
    const Formula step =
        formulas.modal(Kind::Each, random.one_in(3) ? join(Kind::Or) : invariant, all_agents);
    made.roots.back() = formulas.everywhere(formulas.binary(Kind::Implies, invariant, step));
    made.roots.front() = formulas.binary(
        Kind::And, invariant,
        ~formulas.modal(Kind::Common, random.one_in(2) ? any() : invariant, all_agents));
  }
  return made;
}

Logics any_logics(std::uint32_t seed) {
  Logics logics = {modal_logics[seed % modal_logics.size()].logic};
  if (seed / modal_logics.size() % 2 == 1)
    logics.own["r2"] = modal_logics[mix(0, seed) % modal_logics.size()].logic;
  return logics;
}

// Either answer comes with its evidence.
std::string flaw_in_answer(const Case& given, unsigned seed, Monitor& monitor,
                           std::optional<bool> expected) {
  for (const std::string& settings :
       {std::string(), std::string("path_states_per_term=0"), random_settings(seed)}) {
    monitor.tuning = Tuning(settings);
    Writer proof;
    Engine engine(given.formulas, {}, monitor);
    for (const Formula root : given.roots) engine.add(root);
    engine.prove_to(proof);
    const bool answer = engine.solve();
    if (answer != expected.value_or(answer)) return "a wrong answer with " + settings;
    expected = answer;
    if (answer) {
      if (engine.model().size() <= 60 && !where_all_hold(engine.model(), given)[0])
        return "a wrong model";
    } else if (const auto rejection =
                   verify::check_proof(given.formulas, given.roots, proof.text(), monitor)) {
      return settings + ": " + rejection->text() + "\n" + proof.text();
    }
  }
  return "";
}

}  // namespace

TEST_CASE("knowledge agrees with the reduction axioms and the elimination of types") {
  constexpr std::array logics = {"s5", "kd45", "s4", "b", "k"};
  Monitor monitor;
  unsigned satisfiable = 0;
  const unsigned count = case_count(2500);
  for (unsigned seed = 0, done = 0; done < count; ++seed) {
    const Case drawn =
        random_knowledge(seed, logics_called(logics[done % logics.size()]), 2 + seed % 3);
    if (free_values(reduced(drawn)) > 9) continue;
    ++done;
    require_property(drawn, seed, [&](const Case& given) {
      const Case plain = reduced(given);
      const bool expected = has_kripke_model(plain.formulas, plain.roots);
      satisfiable += expected ? 1 : 0;
      return flaw_in_answer(given, seed, monitor, expected);
    });
  }
  CHECK((satisfiable > count / 4 && satisfiable < count * 3 / 4));
  CHECK_GT(monitor.statistics.effort.inductions, count / 20);
}

TEST_CASE("larger problems about knowledge have a model or a proof, in every logic") {
  Monitor monitor;
  const unsigned count = case_count(3000);
  for (unsigned seed = 0; seed < count; ++seed) {
    require_property(
        random_knowledge(seed, any_logics(seed), 3 + seed / 30 % 7), seed,
        [&](const Case& given) { return flaw_in_answer(given, seed, monitor, std::nullopt); });
  }
  CHECK_GT(monitor.statistics.effort.inductions, count / 10);
}

TEST_CASE("a search for paths goes on rightly after a stop, and under other assumptions") {
  for (unsigned seed = 0; seed < case_count(600); ++seed) {
    require_property(random_knowledge(seed, any_logics(seed), 5), seed, [&](const Case& given) {
      Random random(seed);
      std::uint32_t polls_left = 0;
      Monitor monitor([&] { return polls_left > 0 && --polls_left == 0; });
      monitor.steps_per_poll = 1;
      Engine engine(given.formulas, {}, monitor);
      for (std::size_t first = given.roots.size(); first-- > 0;) {
        const std::span<const Formula> assumed = std::span(given.roots).subspan(first);
        Monitor unlimited;
        const bool expected = Engine(given.formulas, {}, unlimited).solve(assumed);
        for (unsigned call = 0;; ++call) {
          polls_left = call < 40 ? 1 + random.below(10 + 4 * call) : 0;
          try {
            if (engine.solve(assumed) != expected) return "a wrong answer";
            break;
          } catch (const Stopped&) {
          }
        }
      }
      return "";
    });
  }
}

TEST_CASE("towers of 'everyone knows' have a model or a proof") {
  Monitor monitor;
  for (unsigned seed = 0; seed < case_count(600); ++seed) {
    Case drawn = random_knowledge(seed, logics_called(std::array{"s5", "s4", "t", "b"}[seed % 4]),
                                  1 + seed / 4 % 3);
    Random random(seed);
    std::vector<Formula> floors = {drawn.formulas.formula_of(0)};
    while (floors.size() < 7)
      floors.push_back(drawn.formulas.modal(Kind::Each, floors.back(), all_agents));
    drawn.roots.push_back(drawn.formulas.modal(Kind::Box, floors[random.below(7)]));
    drawn.roots.push_back(floors[2 + random.below(5)]);
    drawn.roots[0] = ~(seed % 5 == 0 ? floors[random.below(7)]
                                     : drawn.formulas.modal(Kind::Common, floors[0], all_agents));
    require_property(drawn, seed, [&](const Case& given) {
      return flaw_in_answer(given, seed, monitor, std::nullopt);
    });
  }
}

TEST_CASE(
    "a given model has each allowed valuation, and the evaluator is right in all of its worlds") {
  Monitor monitor;
  unsigned worlds = 0;
  const unsigned count = case_count(1000);
  for (unsigned seed = 0; seed < count; ++seed) {
    CAPTURE(seed);
    Case given = random_knowledge(seed, Logics(), 7);
    Formulas& formulas = given.formulas;
    RandomFormulas random(formulas, seed, 5);
    const auto clause = [&] {
      const Formula first = random.literal();
      return formulas.binary(random.one_in(4) ? Kind::Iff : Kind::Or, first, random.literal());
    };
    for (Agent agent = 0; agent < formulas.agent_count(); ++agent) {
      for (unsigned seen = 1 + random.below(3); seen > 0; --seen)
        formulas.add_sight(agent, random.one_in(3) ? clause() : random.literal());
    }
    Case rules;
    for (unsigned left = random.below(8); left > 0; --left) rules.roots.push_back(clause());
    std::vector<Formula> required;
    for (const Formula rule : rules.roots) required.push_back(formulas.everywhere(rule));
    rules.formulas = formulas;
    Model all;
    for (unsigned bits = 0; bits < 32; ++bits) {
      std::vector<Atom> atoms;
      for_each_bit(
          1, [&](std::size_t) { return bits; }, [&](Atom atom) { atoms.push_back(atom); });
      all.add_world(atoms);
    }
    monitor.tuning = Tuning(seed % 2 == 0 ? "" : "split_dead_ends=0,remember_words=0");
    const Model model = given_model(formulas, required, monitor);
    const std::vector<bool> allowed = where_all_hold(all, rules);
    REQUIRE_EQ(model.size(), std::count(allowed.begin(), allowed.end(), true));
    worlds += model.size();
    if (model.size() == 0) continue;
    REQUIRE(where_all_hold(model, rules) == std::vector(model.size(), true));
    for (const auto& [agent, seen] : formulas.sights()) {
      Matrix expected(model.size(), std::vector(model.size(), true));
      for (const Formula formula : seen) {
        const std::vector<bool> values = where_all_hold(model, {formulas, {formula}});
        for (std::uint32_t x = 0; x < model.size(); ++x) {
          for (std::uint32_t y = 0; y < model.size(); ++y)
            expected[x][y] = expected[x][y] && values[x] == values[y];
        }
      }
      REQUIRE(closure(model, agent, logic_s5) == expected);
    }
    const std::vector<Relation> relations = relations_of(model, formulas);
    const Truth truth(formulas, given.roots, model, relations, monitor);
    for (const Formula root : given.roots) {
      std::vector<bool> found;
      while (found.size() < model.size()) found.push_back(truth.holds(root, found.size()));
      REQUIRE(found == where_all_hold(model, {formulas, {root}}));
    }
  }
  CHECK_GT(worlds, 5 * count);
}

TEST_CASE("formulas about knowledge read back as they were written") {
  for (unsigned seed = 0; seed < case_count(300); ++seed) {
    Case given = random_knowledge(seed, Logics(), 6);
    std::erase_if(given.roots,
                  [&](Formula root) { return given.formulas[root].agent == everyone; });
    given.roots.push_back(verum);
    const std::string text = show(given.formulas, given.roots);
    Problem problem = parse(text);
    if (problem.formulas.agent_count() != given.formulas.agent_count() ||
        !problem.formulas.has_knowledge())
      continue;
    REQUIRE_EQ(show(problem.formulas, requirements(problem)), text);
  }
}

}  // namespace s5::test
