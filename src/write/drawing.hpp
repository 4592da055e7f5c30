#pragma once

#include <span>
#include <string>
#include <vector>

#include "formula/model.hpp"

// How a model with relations is drawn, in any medium. Only its edges are, and a legend says what
// follows from them.
namespace s5 {

std::vector<std::string> legend_of(const Formulas& formulas);

// For each edge: do its two worlds see each other, so that it is a line and not an arrow?
std::vector<bool> mutual_edges(const Formulas& formulas, std::span<const Edge> edges);

}  // namespace s5
