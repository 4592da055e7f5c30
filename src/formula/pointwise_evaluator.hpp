#pragma once

#include <optional>
#include <span>
#include <vector>

#include "base/monitor.hpp"
#include "formula/formulas.hpp"
#include "formula/model.hpp"
#include "formula/relation.hpp"

namespace s5 {

// The value of each root in the actual world of a model with relations. It looks at a subformula
// only in the worlds that matter, which suits a deep formula. It gives up after so many
// steps, or once it has taken far more than the sizes of the two explain.
std::optional<std::vector<bool>> evaluate_pointwise(const Formulas& formulas,
                                                    std::span<const Formula> roots,
                                                    const Model& model,
                                                    std::span<const Relation> relations,
                                                    std::size_t most_steps, Monitor& monitor);

}  // namespace s5
