#pragma once

#include "base/monitor.hpp"
#include "base/writer.hpp"
#include "formula/problem.hpp"

namespace s5 {

inline constexpr std::string_view negated_goal_comment =
    "% The goal is negated: unsatisfiable means valid.\n";

// A formula as plain text within a sentence. A long one is cut.
std::string short_text(const Formulas& formulas, Formula formula, Monitor& monitor,
                       std::size_t longest = 100);

// Each writes the problem so that no tool's precedence can change its meaning. Only TPTP has roles:
// the other two get the problem's requirements, in which a goal is negated.

// One fully parenthesised formula over p1, p2, ..., as S5Cheetah needs.
void write_intohylo(Problem& problem, Writer& out, Monitor& monitor);
void write_plain(Problem& problem, Writer& out, Monitor& monitor);
void write_tptp(Problem& problem, Writer& out, Monitor& monitor);

}  // namespace s5
