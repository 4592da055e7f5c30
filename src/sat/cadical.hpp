#pragma once

#include <algorithm>
#include <cstdint>
#include <memory>
#include <span>
#include <string>

#include "base/monitor.hpp"
#include "sat/clause_sink.hpp"

namespace s5 {

enum class Verdict : std::uint8_t { Satisfiable, Unsatisfiable, Unknown };

class Tracer;

struct SatOptions {
  enum class Style : std::uint8_t {
    Balanced,  // CaDiCaL's own alternation between its two modes of search.
    Stable,    // Few restarts, which suits satisfiable problems.
    Focused,   // Many restarts, which suits unsatisfiable ones.
    Queries,   // Very many easy calls, under assumptions on any of the variables.
  };

  Style style = Style::Stable;
  std::uint32_t seed = 0;
  bool one_call = false;  // No clause will be added after the first call.
  bool counts = true;     // SatSolver looks for pigeonhole arguments.
  // Spends more on each conflict, which pays where long refutations are the work.
  bool thorough = false;
  bool starts_true = false;  // A variable is first tried true.
};

// Incremental CaDiCaL. This is the only class that knows it, and it keeps to the calls that its
// versions 1.5 to 3 share.
class Cadical {
 public:
  Cadical(SatOptions options, Monitor& monitor, Tracer* tracer);
  ~Cadical();

  static std::string version();

  // The first of `count` new variables.
  Lit new_variables(std::size_t count);
  std::uint32_t variable_count() const { return variables_; }
  // Keeps a variable that later clauses will use from being eliminated.
  void freeze(Lit lit);
  // The clause has no constants.
  void add(std::span<const Lit> clause);

  // Unknown only after `conflict_limit` conflicts. No assumption is `false_lit`. Throws Stopped.
  Verdict solve(std::span<const Lit> assumptions, int conflict_limit);

  // Has it found the literal to be implied?
  bool is_fixed(Lit lit) const;
  // Each of these holds after the fitting verdict, until the next call of anything else.
  bool value(Lit lit) const;
  bool failed(Lit assumption) const;

 private:
  class Backend;

  Monitor& monitor_;
  std::unique_ptr<Backend> backend_;
  std::uint32_t variables_ = 0;
  std::uint32_t reserved_ = 0;
};

// Twice a limit on conflicts, as far as that goes.
constexpr int doubled(int conflicts) {
  return conflicts < 1 << 30 ? std::max(2 * conflicts, 1) : conflicts;
}

// Throws an Error that names the limit if a CNF of this size is past it.
void check_cnf_size(std::size_t variables, std::size_t clauses);

}  // namespace s5
