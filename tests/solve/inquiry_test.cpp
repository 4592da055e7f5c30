// Smallest models and minimal cores against brute force, with goals, premises and axioms.

#include <doctest/doctest.h>

#include "explain/minimal/minimal.hpp"
#include "solve/inquiry.hpp"
#include "support/brute_force.hpp"
#include "support/property.hpp"
#include "support/random_formulas.hpp"
#include "support/random_tuning.hpp"
#include "support/text.hpp"

namespace s5::test {
namespace {

// A random problem whose statements take all three roles.
Case case_with_roles(std::uint32_t seed) {
  Problem problem;
  RandomFormulas random(problem.formulas, seed, seed % 20 == 0 ? 4 : 3);
  for (const Formula root : random.problem()) problem.statements.push_back({root});
  for (unsigned i = random.below(7); i > 0; --i) {
    problem.statements.push_back({random.diamond(2 + random.below(2))});
  }
  if (random.one_in(3)) problem.statements.push_back({random.nested(3), Role::Global});
  if (random.one_in(3)) problem.statements.push_back({random.nested(4), Role::Goal});
  std::vector<Formula> roots = requirements(problem);
  return {std::move(problem.formulas), std::move(roots)};
}

struct Setup {
  SearchOptions search = {};
  Tuning tuning = {};
};

Setup options_for(std::uint32_t seed) {
  const std::array<EncodingOptions, 5> encodings = {{{Encoding::Lazy},
                                                     {Encoding::He},
                                                     {Encoding::Lazy},
                                                     {Encoding::Full, {true, true, true}},
                                                     {Encoding::Reach, {}, true}}};
  const std::uint32_t threads = seed % 11 == 0 ? 2 : 1;
  Tuning tuning(seed % 7 < 3 ? random_settings(seed) : "");
  tuning["one_world_conflicts"] = seed % 2;
  tuning["head_start_ms"] = 0;
  if (seed % 4 == 0) tuning["copy_from"] = 0;
  return {{.simplify = seed % 3 != 0, .clauses = encodings[seed % 5], .threads = threads}, tuning};
}

// The size of the model that minimising ends with, or 0 if there is no model.
std::size_t minimised_size(const Case& given, const Setup& options) {
  Monitor monitor;
  monitor.tuning = options.tuning;
  Inquiry inquiry(given.formulas, options.search, monitor);
  for (const Formula root : given.roots) inquiry.add(root);
  Findings found;
  inquiry.answer({}, {.smallest_model = true}, found);
  if (!found.model) return 0;
  if (found.minimal != true || !satisfies(*found.model, given.formulas, given.roots)) {
    throw std::logic_error("bad model");
  }
  return found.model->size();
}

struct Bounds {
  std::size_t lower = 1;
  std::size_t upper;
};

// What the local search and the cliques come to by themselves.
Bounds heuristic_bounds(const Case& given, const Setup& options, std::size_t& first) {
  Monitor monitor;
  monitor.tuning = options.tuning;
  Engine engine(given.formulas, options.search, monitor);
  for (const Formula root : given.roots) engine.add(root);
  if (!engine.solve()) return {0, first = 0};
  Bounds bounds = {.upper = first = engine.model().size()};
  const auto take = [&](std::size_t lower, const std::optional<Model>& model) {
    if (model && (model->size() >= bounds.upper || !satisfies(*model, given.formulas, given.roots)))
      throw std::logic_error("bad model");
    bounds = {lower, model ? model->size() : bounds.upper};
  };
  monitor.tuning["first_work"] = 5000;
  minimise_worlds(engine, first, options.search, {.exact = false, .rounds = 4}, monitor, take);
  if (first > 1) {
    const std::optional<Model> packed = pack_worlds(engine, first, monitor);
    if (packed && !satisfies(*packed, given.formulas, given.roots))
      throw std::logic_error("bad packing");
  }
  return bounds;
}

// A product line: rules, and most pairs that they allow.
Case pairwise_case(std::uint32_t seed) {
  Case line;
  RandomFormulas random(line.formulas, seed, 3);
  for (unsigned i = random.below(4); i > 0; --i)
    line.roots.push_back(random.box(2 + random.below(2)));
  std::vector<Formula> trial = line.roots;
  trial.emplace_back();
  for (unsigned i = 0; i < 16; ++i) {
    trial.back() = random.diamond(1 + random.below(8) % 3);
    if (is_satisfiable(line.formulas, trial)) line.roots.push_back(trial.back());
  }
  return line;
}

TEST_CASE("the local search and the cliques bound the fewest worlds, with threads too") {
  unsigned shrunk = 0;
  unsigned tight = 0;
  for (std::uint32_t seed = 0; seed < case_count(300); ++seed) {
    require_property(
        seed % 2 == 0 ? case_with_roles(seed) : pairwise_case(seed), seed, [&](const Case& given) {
          std::size_t first = 0;
          const Bounds bounds = heuristic_bounds(given, options_for(seed), first);
          const std::size_t fewest = fewest_worlds(given.formulas, given.roots);
          shrunk += bounds.upper < first ? 1 : 0;
          tight += bounds.lower == fewest && fewest > 2 ? 1 : 0;
          if (minimised_size(given, options_for(seed)) != fewest)
            return "the model is not smallest";
          return bounds.lower <= fewest && fewest <= bounds.upper ? "" : "a bound is wrong";
        });
  }
  CHECK_GT(shrunk, 20);
  CHECK_GT(tight, 20);
}

std::string core_fault(const Case& given, const Setup& options, std::size_t& rotations) {
  if (is_satisfiable(given.formulas, given.roots)) return "";
  Monitor monitor;
  monitor.tuning = options.tuning;
  Inquiry inquiry(given.formulas, options.search, monitor);
  for (const Formula root : given.roots) inquiry.add(root);
  std::vector<Formula> core;
  bool all_unsatisfiable = true;
  Findings found;
  inquiry.answer({}, {.core = true}, found, [&] {
    core.clear();
    for (const std::size_t position : found.core.value()) core.push_back(given.roots[position]);
    all_unsatisfiable &= !is_satisfiable(given.formulas, core);
  });
  rotations += monitor.statistics.effort.rotations;
  if (found.minimal != true) return "the core is not proved minimal";
  if (!all_unsatisfiable) return "a core is satisfiable";
  for (std::size_t i = 0; i < core.size(); ++i) {
    std::vector<Formula> rest = core;
    rest.erase(rest.begin() + static_cast<std::ptrdiff_t>(i));
    if (!is_satisfiable(given.formulas, rest)) return "the core is not minimal";
  }
  return "";
}

}  // namespace

TEST_CASE("--minimal finds the fewest worlds") {
  std::array<unsigned, 17> seen = {};
  for (unsigned seed = 0; seed < case_count(2000); ++seed) {
    require_property(case_with_roles(seed), seed, [&](const Case& given) -> std::string {
      const unsigned fewest = fewest_worlds(given.formulas, given.roots);
      ++seen[fewest];
      return minimised_size(given, options_for(seed)) == fewest ? "" : "not the fewest worlds";
    });
  }
  for (const unsigned worlds : {1, 2, 3, 4}) CHECK(seen[worlds] > 0);
}

TEST_CASE("--minimal needs a world for each colour of an odd cycle") {
  Problem problem = parse(
      "<>a; <>b; <>c; <>d; <>e; []~(a & b); []~(b & c); []~(c & d);"
      "[]~(d & e); []~(e & a)");
  const std::vector<Formula> roots = requirements(problem);
  CHECK(minimised_size({problem.formulas, roots}, {}) == 3);
}

TEST_CASE("--core is unsatisfiable and minimal") {
  unsigned unsatisfiable = 0;
  std::size_t rotations = 0;
  const unsigned count = case_count(1000);
  for (unsigned seed = 0; seed < count; ++seed) {
    const Case given = case_with_roles(seed);
    unsatisfiable += is_satisfiable(given.formulas, given.roots) ? 0 : 1;
    require_property(given, seed,
                     [&](const Case& c) { return core_fault(c, options_for(seed), rotations); });
  }
  CHECK(unsatisfiable > count / 4);
  CHECK(rotations > count / 20);
}

}  // namespace s5::test
