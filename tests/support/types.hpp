#pragma once

#include <span>

#include "formula/formulas.hpp"
#include "formula/model.hpp"

// The semantics of logics with relations, as plainly as it can be written. It shares no code with
// the solver. A root [*]f makes f global.
namespace s5::test {

// By Pratt's elimination of types. There must be at most 12 atoms and modalities. Common knowledge
// needs a global formula that unfolds it, and a logic that has 5 only with 4.
bool has_kripke_model(const Formulas& formulas, std::span<const Formula> roots);

using Matrix = std::vector<std::vector<bool>>;
// Which world the agent sees from which.
Matrix closure(const Model& model, Agent agent, Logic logic);

// Is the closure of the model's edges a frame of the logic, and do the roots hold in its first
// world?
bool is_kripke_model(const Model& model, const Formulas& formulas, std::span<const Formula> roots);

}  // namespace s5::test
