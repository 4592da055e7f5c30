// Times 1,000 queries on one solver against the same queries on a fresh solver each.
//
// The knowledge base is a product range. A world is a variant, which has one option of each
// feature. Rules hold for all variants, and the catalogue lists combinations that must be on offer.

#include <algorithm>
#include <array>
#include <cstdio>
#include <ctime>
#include <optional>
#include <random>
#include <s5sat/s5sat.hpp>

namespace {

using s5sat::Formula;
using s5sat::Result;

constexpr unsigned features = 300;
constexpr unsigned options = 4;  // Of each feature.
constexpr unsigned rule_count = 2000;
constexpr unsigned catalogue_size = 1000;
constexpr unsigned query_count = 1000;

// Three options, each numbered as feature * options + option.
using Triple = std::array<unsigned, 3>;

struct Rule {
  enum class Kind { Excludes, NeedsEither, BothNeed } kind;
  Triple of;
};

struct Query {
  enum class Kind {
    Order,     // Can a customer have these options?
    Offer,     // Can the catalogue gain a variant with them?
    Withdraw,  // Can the first option be dropped from the range?
    Bundle,    // Can the first option always come with the second?
  } kind;
  std::vector<unsigned> of;
};

// The workload as plain numbers, so that drawing it is no part of either time.
class Workload {
 public:
  Workload() {
    // Some variants are drawn first and all else is made to fit them, so the range is consistent.
    for (Variant& variant : variants_) {
      for (unsigned& option : variant) option = below(options);
    }
    while (rules.size() < rule_count) {
      const Rule rule{static_cast<Rule::Kind>(below(3)), related_options()};
      if (std::ranges::all_of(variants_, [&](const Variant& v) { return obeys(v, rule); })) {
        rules.push_back(rule);
      }
    }
    while (catalogue.size() < catalogue_size) {
      const Variant& variant = variants_[below(variants_.size())];
      Triple& entry = catalogue.emplace_back(related_options());
      for (unsigned& o : entry) o = o - o % options + variant[o / options];
    }
    while (queries.size() < query_count) {
      Query& query = queries.emplace_back(Query{static_cast<Query::Kind>(below(4)), {}});
      for (unsigned assemblies = 1 + below(4); assemblies > 0; --assemblies) {
        for (const unsigned option : related_options()) query.of.push_back(option);
      }
    }
  }

  std::vector<Rule> rules;
  std::vector<Triple> catalogue;
  std::vector<Query> queries;

 private:
  using Variant = std::array<unsigned, features>;

  static bool obeys(const Variant& variant, const Rule& rule) {
    const auto has = [&](int i) { return variant[rule.of[i] / options] == rule.of[i] % options; };
    if (rule.kind == Rule::Kind::Excludes) return !has(0) || !has(1);
    return !has(0) || has(1) == (rule.kind == Rule::Kind::NeedsEither) || has(2);
  }

  unsigned below(std::size_t bound) { return random_() % bound; }

  // Options of three features, mostly close together, as the parts of one assembly are.
  Triple related_options() {
    Triple triple;
    unsigned feature = below(features);
    for (unsigned& option : triple) {
      option = feature * options + below(options);
      feature = (feature + 1 + below(below(10) == 0 ? features / 3 : 4)) % features;
    }
    return triple;
  }

  std::mt19937 random_{1};
  std::array<Variant, 12> variants_;
};

class Range {
 public:
  explicit Range(const Workload& workload) {
    for (unsigned feature = 0; feature < features; ++feature) add_feature(feature);
    for (const Rule& rule : workload.rules) solver_.add_global(formula_of(rule));
    for (const Triple& entry : workload.catalogue) {
      const auto [a, b, c] = atoms_of(entry);
      solver_.add(diamond(a & b & c));
    }
  }

  Result ask(const Query& query) {
    std::vector<Formula> chosen;
    Formula all = solver_.constant(true);
    for (const unsigned option : query.of) all = all & chosen.emplace_back(atoms_[option]);
    switch (query.kind) {
      case Query::Kind::Order: return solver_.solve(chosen);
      case Query::Kind::Offer: return solver_.solve({diamond(all)});
      case Query::Kind::Withdraw: return solver_.solve({box(~chosen[0])});
      case Query::Kind::Bundle: return solver_.solve({box(implies(chosen[0], chosen[1]))});
    }
    return Result::Unknown;
  }

 private:
  void add_feature(unsigned feature) {
    Formula any = solver_.constant(false);
    for (unsigned option = 0; option < options; ++option) {
      const Formula atom =
          solver_.atom("f" + std::to_string(feature) + "_" + std::to_string(option));
      for (unsigned other = 0; other < option; ++other) {
        solver_.add_global(~(atom & atoms_[feature * options + other]));
      }
      any = any | atom;
      atoms_.push_back(atom);
    }
    solver_.add_global(any);
  }

  std::array<Formula, 3> atoms_of(const Triple& triple) const {
    return {atoms_[triple[0]], atoms_[triple[1]], atoms_[triple[2]]};
  }

  Formula formula_of(const Rule& rule) const {
    const auto [a, b, c] = atoms_of(rule.of);
    if (rule.kind == Rule::Kind::Excludes) return implies(a, ~b);
    return rule.kind == Rule::Kind::NeedsEither ? implies(a, b | c) : implies(a & b, c);
  }

  s5sat::Solver solver_;
  std::vector<Formula> atoms_;
};

struct Run {
  double seconds() const { return satisfiable_seconds + unsatisfiable_seconds; }

  std::vector<Result> answers;
  double satisfiable_seconds = 0;
  double unsatisfiable_seconds = 0;
};

// Building the knowledge base counts towards the query that needs it.
Run run(const Workload& workload, bool keep_solver) {
  Run run;
  std::optional<Range> range;
  for (const Query& query : workload.queries) {
    const std::clock_t start = std::clock();
    if (!range) range.emplace(workload);
    const Result answer = run.answers.emplace_back(range->ask(query));
    if (!keep_solver) range.reset();
    (answer == Result::Satisfiable ? run.satisfiable_seconds : run.unsatisfiable_seconds) +=
        static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
  }
  return run;
}

// `write` prints one item.
template <class Items, class Write>
void print_list(const char* name, const Items& items, Write write) {
  std::printf(", \"%s\": [", name);
  for (const auto& item : items) {
    if (&item != &items.front()) std::printf(",");
    write(item);
  }
  std::printf("]");
}

// For queries.py, which does the same work.
void print_json(const Workload& workload, const Run& run) {
  const auto print_kind_and_options = [](const auto& item) {
    std::printf("[%d", static_cast<int>(item.kind));
    for (const unsigned option : item.of) std::printf(",%u", option);
    std::printf("]");
  };
  std::printf(R"({"seconds": %f, "features": %u, "options": %u)", run.seconds(), features, options);
  print_list("rules", workload.rules, print_kind_and_options);
  print_list("queries", workload.queries, print_kind_and_options);
  print_list("catalogue", workload.catalogue,
             [](const Triple& t) { std::printf("[%u,%u,%u]", t[0], t[1], t[2]); });
  print_list("answers", run.answers,
             [](Result r) { std::fputs(r == Result::Satisfiable ? "true" : "false", stdout); });
  std::puts("}");
}

}  // namespace

int main(int argc, char** argv) {
  const Workload workload;
  const Run kept = run(workload, true);
  if (argc > 1 && std::string_view(argv[1]) == "--json") {
    print_json(workload, kept);
    return 0;
  }
  const Run fresh = run(workload, false);
  if (fresh.answers != kept.answers) {
    std::fputs("the answers differ\n", stderr);
    return 1;
  }

  std::printf("%u features of %u options, %u rules, %u catalogue entries; CPU seconds\n", features,
              options, rule_count, catalogue_size);
  std::puts("               queries  one solver  fresh solvers   ratio");
  const auto row = [](const char* name, std::ptrdiff_t count, double one, double many) {
    std::printf("%-14s %7td %11.3f %14.3f %7.1f\n", name, count, one, many, many / one);
  };
  row("satisfiable", std::ranges::count(kept.answers, Result::Satisfiable),
      kept.satisfiable_seconds, fresh.satisfiable_seconds);
  row("unsatisfiable", std::ranges::count(kept.answers, Result::Unsatisfiable),
      kept.unsatisfiable_seconds, fresh.unsatisfiable_seconds);
  row("all", query_count, kept.seconds(), fresh.seconds());
}
