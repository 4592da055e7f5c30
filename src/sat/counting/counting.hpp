#pragma once

#include <span>
#include <vector>

#include "base/lists.hpp"
#include "base/monitor.hpp"
#include "sat/clause_sink.hpp"
#include "sat/propagator.hpp"

namespace s5 {

// A clause that follows by the pigeonhole principle: if it is false, each row has a true literal,
// those of different rows exclude each other within a column, and columns are too few.
// Without rows, it follows by unit propagation.
struct CountedClause {
  struct Cell {
    std::uint32_t column;
    Lit literal;
  };

  std::vector<Lit> clause;
  std::vector<std::vector<Cell>> rows = {};
};

struct Count {
  std::vector<CountedClause> lemmas;  // Each may need those before it.
  bool refutes = false;               // One of them rules out the assumptions, or a case of them.
  std::vector<Lit> guess;  // Literals that give each row a column of its own, if there are such.
};

// Looks for the pigeonhole arguments that clause learning needs exponential time for. Exclusions
// are found by propagation, as in Biere, Le Berre, Lonca and Manthey, "Detecting cardinality
// constraints in CNF" (2014). `fixed` has literals that the clauses imply.
Count count(const Propagator<Lit>& clauses, std::span<const Lit> fixed,
            std::span<const Lit> assumptions, std::size_t most_work, Monitor& monitor);

}  // namespace s5
