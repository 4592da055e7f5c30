#pragma once

#include <span>
#include <string>
#include <vector>

#include "base/monitor.hpp"
#include "formula/model.hpp"
#include "formula/problem.hpp"

// Why an answer is right, for a person.
namespace s5 {

using Explanation = std::vector<std::string>;  // Its lines.

// `core` has the positions of requirements that are unsatisfiable together.
Explanation explain_contradiction(Problem& problem, std::span<const std::size_t> core,
                                  Monitor& monitor);

// With `sees`: what each announcement leaves, and where the formulas hold.
Explanation explain_puzzle(Problem& problem, Monitor& monitor);

// Why each formula has its value in the model.
Explanation explain_model(Problem& problem, const Model& model, Monitor& monitor);

}  // namespace s5
