#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "formula/formulas.hpp"

namespace s5 {

enum class Role : std::uint8_t {
  Local,   // Holds in the actual world.
  Global,  // Holds in all worlds.
  Goal,    // Is to follow from the others.
};

struct Statement {
  Formula formula;
  Role role = Role::Local;
};

// How to show a statement to the person who wrote it.
struct Label {
  std::string name;  // Empty unless the syntax names its formulas.
  std::string file;
  std::size_t line = 0;
  std::string text;
  bool says_global = false;  // The text starts with [*].
};

// Which spellings are one atom.
enum class Naming : std::uint8_t {
  Exact,
  EitherP,  // p1 and P1, as in InToHyLo.
  Lower,    // Folded to lower case, as in KSP.
};

struct Problem {
  std::string name;
  Formulas formulas;
  std::vector<Statement> statements;
  std::vector<Label> labels;  // One per statement, or none if they were not asked for.
  // If the first `parts` statements are the conjuncts of a lone formula: that formula.
  Statement whole = {};
  std::size_t parts = 0;
  Naming naming = Naming::Exact;
  bool is_tptp = false;
  bool names_logic = false;
  bool is_universal = false;  // Its one agent is to see all worlds, so there can be no other.
  std::vector<std::string> included_files;

  bool asks_validity() const;
  // The atom with this name under the problem's `naming`; it is added if it is new.
  Formula atom(std::string_view spelling) {
    const Atom known = formulas.find_atom(spelling);
    return known != none ? formulas.formula_of(known) : respelt_atom(spelling);
  }

 private:
  Formula respelt_atom(std::string_view spelling);
};

// With relations, the group of all agents needs one, so a problem without any gets r1.
void settle_agents(Formulas& formulas);

// A goal gets its [*] before the agents are known. In S5 with one agent, this makes it a plain box.
// It settles the agents too.
void settle_goals(Problem& problem);

// Puts the conjuncts of the first statement in its place, so that a core can tell them apart.
void split_first(Problem& problem, std::span<const Formula> conjuncts);
// The conjuncts of a formula that has no text to show them.
std::vector<Formula> conjuncts_in(const Formulas& formulas, Formula formula);

// The problem as formulas that must all hold in the actual world: one for each statement that is
// no goal, in their order, and then the negated conjunction of the goals, if there are any.
std::vector<Formula> requirements(Problem& problem);

// The same with a lone formula in one piece. A proof starts from these.
std::vector<Formula> requirements_as_written(Problem& problem);

// The statements behind those requirements that have the given positions, in their order.
std::vector<std::size_t> statements_behind(const Problem& problem,
                                           std::span<const std::size_t> positions);

}  // namespace s5
