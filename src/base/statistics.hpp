#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string_view>

namespace s5 {

enum class Phase : std::uint8_t { Read, Normalise, Encode, Search, Check, Minimise, Core, Pairs };

inline constexpr std::array<std::string_view, 8> phase_names = {
    "read", "normalise", "encode", "search", "check", "minimise", "core", "pairs"};

// The work of one search, over all of its SAT solvers.
struct Effort {
  std::size_t cnf_variables = 0;
  std::size_t cnf_clauses = 0;
  std::size_t encoded_worlds = 0;
  std::size_t sat_calls = 0;
  std::size_t conflicts = 0;
  std::size_t rounds = 0;
  std::size_t lemmas = 0;
  std::size_t counted_lemmas = 0;
  std::size_t lemmas_ahead = 0;
  std::size_t suspicions = 0;
  std::size_t merges = 0;     // Demands that were added to a world that had been found.
  std::size_t s5_models = 0;  // Answers with relations that came from the search for S5.
  std::size_t inductions = 0;
  std::size_t rotations = 0;  // Members of a core that needed no search.
};

struct NormalSizes {
  std::size_t atoms = 0;
  std::size_t clauses = 0;
  std::size_t boxes = 0;
  std::size_t diamonds = 0;
};

struct Statistics {
  std::size_t input_bytes = 0;
  std::size_t formula_nodes = 0;
  std::size_t formula_atoms = 0;
  NormalSizes normal;
  Effort effort;
  std::size_t model_worlds = 0;
  // On the number of worlds while minimising, and of formulas while shrinking a core.
  std::size_t lower_bound = 0;
  std::size_t upper_bound = 0;
  std::size_t percent_settled = 0;  // Of the pairs for a test suite.
  std::array<double, phase_names.size()> seconds = {};
};

}  // namespace s5
