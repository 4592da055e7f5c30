// Every encoding and option against brute force. S5SAT_TEST_SCALE makes the run longer.

#include <doctest/doctest.h>

#include "base/random.hpp"
#include "normal/normaliser.hpp"
#include "search/engine.hpp"
#include "support/brute_force.hpp"
#include "support/property.hpp"
#include "support/random_formulas.hpp"
#include "support/random_tuning.hpp"
#include "support/text.hpp"
#include "verify/verify.hpp"

namespace s5::test {
namespace {

struct Configuration {
  std::string name;
  SearchOptions options;
  std::string settings = {};  // For Tuning.
};

// Every combination that the command line allows, and the corners of the lazy search.
std::vector<Configuration> all_configurations() {
  std::vector<Configuration> all;
  for (const bool simplify : {true, false}) {
    const auto add = [&](const std::string& name, EncodingOptions clauses,
                         const std::string& settings = "") {
      all.push_back({name + (simplify ? "" : " --no-simplify"), {simplify, clauses}, settings});
    };
    add("he", {Encoding::He});
    for (unsigned bits = 0; bits < 8; ++bits) {
      const Entailments entailments = {(bits & 1) != 0, (bits & 2) != 0, (bits & 4) != 0};
      const std::string flags = std::string(entailments.conflicts ? " --conflicts" : "") +
                                (entailments.boxes ? " --boxes" : "") +
                                (entailments.diamonds ? " --diamonds" : "");
      add("lazy" + flags, {Encoding::Lazy, entailments});
      for (const bool share : {false, true}) {
        const std::string shared = flags + (share ? " --share-worlds" : "");
        add("full" + shared, {Encoding::Full, entailments, share});
        add("reach" + shared, {Encoding::Reach, entailments, share});
      }
    }
    for (const char* settings :
         {"lemmas_before_world=0", "repair_conflicts=0", "probe_round=1", "one_world_conflicts=0",
          "count_first=0,repair_conflicts=0,component_conflicts=0", "copy_from=0"})
      add("lazy", {}, settings);
    for (const char* settings : {"count_first=0", "copy_from=0"})
      add("reach", {Encoding::Reach}, settings);
    all.push_back({"lazy --seed 7", {.simplify = simplify, .sat = {.seed = 7}}});
  }
  return all;
}

std::string flaw_in_proof(const Case& given, const Configuration& configuration) {
  Monitor monitor;
  monitor.tuning = Tuning(configuration.settings);
  Writer proof;
  Engine engine(given.formulas, configuration.options, monitor);
  for (const Formula root : given.roots) engine.add(root);
  engine.prove_to(proof);
  if (engine.solve()) return configuration.name + " --proof gives the wrong answer";
  const auto rejection = verify::check_proof(given.formulas, given.roots, proof.text(), monitor);
  if (!rejection) return "";
  return configuration.name + ": line " + std::to_string(rejection->line) + ": " +
         rejection->cause + "\n" + proof.text();
}

std::string disagreement(const Case& given, const Configuration& configuration, bool expected,
                         Monitor& monitor) {
  monitor.tuning = Tuning(configuration.settings);
  Engine engine(given.formulas, configuration.options, monitor);
  for (const Formula root : given.roots) engine.add(root);
  try {
    if (engine.solve() != expected) return configuration.name + " gives the wrong answer";
  } catch (const std::exception& error) {
    return configuration.name + ": " + error.what();
  }
  if (expected && !satisfies(engine.model(), given.formulas, given.roots)) {
    return configuration.name + " gives a wrong model";
  }
  return expected || configuration.options.clauses.share_worlds
             ? ""
             : flaw_in_proof(given, configuration);
}

// Returns the effort of all the searches together.
template <class Oracle, class MakeCase>
Effort compare(unsigned count, const std::vector<Configuration>& configurations, Oracle oracle,
               MakeCase make_case) {
  Monitor monitor;
  unsigned satisfiable = 0;
  for (unsigned seed = 0; seed < count; ++seed) {
    bool expected = false;
    require_property(make_case(seed), seed, [&](const Case& given) {
      expected = oracle(given);
      // One of them runs once more, with parameters from the table.
      Configuration tuned = configurations[seed % 4 == 0 ? seed / 4 % configurations.size() : 0];
      if (seed % 4 != 0 && tuned.options.threads == 1) tuned = {"lazy", {}};
      tuned.settings = random_settings(seed);
      for (std::size_t i = 0; i <= configurations.size(); ++i) {
        const Configuration& configuration = i < configurations.size() ? configurations[i] : tuned;
        const std::string fault = disagreement(given, configuration, expected, monitor);
        if (!fault.empty()) return "S5SAT_TUNE=" + configuration.settings + " " + fault;
      }
      return std::string();
    });
    satisfiable += expected ? 1 : 0;
  }
  MESSAGE(count << " formulas, " << satisfiable << " satisfiable");
  CHECK(satisfiable > count / 4);
  CHECK(satisfiable < count - count / 4);
  return monitor.statistics.effort;
}

// Events and rooms, with some exclusions missing, and the parts under modalities at random.
Case timetable(unsigned seed) {
  Case made;
  Formulas& formulas = made.formulas;
  RandomFormulas random(formulas, seed, 2);
  const unsigned rooms = 2 + random.below(4);
  const bool modal_cells = random.one_in(3);
  // Then one choice is in two rows.
  const bool shares = seed % 3 == 0;
  const auto in = [&](unsigned event, unsigned room) {
    if (shares && event == 0) std::swap(event, room);
    const Formula atom = formulas.atom("in" + std::to_string(event) + "_" + std::to_string(room));
    return modal_cells ? formulas.modal(Kind::Diamond, atom) : atom;
  };
  const auto require = [&](Formula rule) {
    rule = formulas.modal(Kind::Box, rule);
    made.roots.push_back(random.one_in(20) ? formulas.binary(Kind::Or, rule, random.clause())
                                           : rule);
  };
  const Formula today = random.literal();
  made.roots.push_back(formulas.modal(Kind::Diamond, today));
  for (unsigned event = 0; event <= rooms; ++event) {
    Formula somewhere = ~today;
    for (unsigned room = 0; room < rooms; ++room) {
      somewhere = formulas.binary(Kind::Or, somewhere, in(event, room));
      for (unsigned other = 0; other < event; ++other) {
        if (!random.one_in(250))
          require(~formulas.binary(Kind::And, in(event, room), in(other, room)));
      }
    }
    require(somewhere);
  }
  return made;
}

bool by_brute_force(const Case& given) { return is_satisfiable(given.formulas, given.roots); }

bool by_herbrand_expansion(const Case& given) {
  Monitor monitor;
  Engine engine(given.formulas, {false, {Encoding::He}, {.counts = false}}, monitor);
  for (const Formula root : given.roots) engine.add(root);
  return engine.solve();
}

}  // namespace

TEST_CASE("every configuration agrees with brute force") {
  const Effort effort =
      compare(case_count(1000), all_configurations(), by_brute_force, [](unsigned seed) {
        return random_case(seed, seed % 25 == 0 ? 4U : seed % 5 == 1 ? 2U : 3U);
      });
  CHECK_GT(effort.lemmas_ahead, 0);
  CHECK_GT(effort.suspicions, 0);
}

TEST_CASE("every configuration agrees with he where brute force cannot follow") {
  compare(case_count(100), all_configurations(), by_herbrand_expansion,
          [](unsigned seed) { return random_case(seed, 5 + seed % 3); });
}

TEST_CASE("counting agrees with clause learning alone") {
  std::vector<Configuration> counting = all_configurations();
  std::erase_if(counting,
                [](const Configuration& c) { return !c.settings.starts_with("count_first=0"); });
  counting.push_back(counting.front());
  counting.back().settings += ",count_many=0";
  const unsigned count = case_count(300);
  CHECK_GT(compare(count, counting, by_herbrand_expansion, timetable).counted_lemmas, count / 4);
}

TEST_CASE("a long conjunction of clauses is copied, and agrees with brute force") {
  unsigned copied = 0;
  const auto mostly_clauses = [&](unsigned seed) {
    Case made = random_case(seed, 3);
    Formulas& formulas = made.formulas;
    Random random(seed);
    const auto literal = [&] {
      return formulas.formula_of(random.below(formulas.atom_count()))
          .negated_if(random.below(2) == 0);
    };
    // Long clauses over few atoms are mostly tautologies, which leaves a fair share of models.
    for (int i = 0; i < 40 && formulas.atom_count() > 0; ++i) {
      Formula clause = literal();
      for (int more = 0; more < 5; ++more) clause = formulas.binary(Kind::Or, clause, literal());
      made.roots[0] = formulas.binary(Kind::And, made.roots[0], clause);
    }
    Monitor monitor;
    copied += Normaliser(formulas, true, monitor).is_mostly_clauses(made.roots[0]) ? 1 : 0;
    return made;
  };
  compare(case_count(300), {{"lazy", {}}}, by_brute_force, mostly_clauses);
  CHECK_GT(copied, case_count(300) / 2);
}

TEST_CASE("threads agree with brute force") {
  const std::vector<Configuration> portfolios = {
      {"lazy", {.threads = 4}, "head_start_ms=0"},
      {"reach", {.clauses = {Encoding::Reach}, .threads = 2}, "head_start_ms=0"}};
  compare(case_count(200), portfolios, by_brute_force,
          [](unsigned seed) { return random_case(seed, 3); });
}

TEST_CASE("a failure is shrunk to its cause") {
  Problem problem = parse("(a | b) & [](c -> <>(d & a)); b <-> c; ~a");
  const Case failing = {problem.formulas,
                        {problem.statements[0].formula, problem.statements[1].formula}};
  const Case small = shrink(failing, [](const Case& given) -> std::string {
    return show(given.formulas, given.roots).find("<>") == std::string::npos ? "" : "has a diamond";
  });
  CHECK(show(small.formulas, small.roots) == "<>d\n");
}

}  // namespace s5::test
