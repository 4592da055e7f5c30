#pragma once

#include <functional>
#include <span>
#include <vector>

#include "search/engine.hpp"

namespace s5 {

// Shrinks formulas that are unsatisfiable together until none can be dropped. `improved` is called
// with the sorted positions of each smaller unsatisfiable set; once this returns, the last of them
// (or the whole, if there was none) is minimal. The engine has had nothing added. A first core
// with more than `most` members is left as it is.
void shrink_core(Engine& engine, std::span<const Formula> formulas, Monitor& monitor,
                 const std::function<void(std::span<const std::size_t>)>& improved,
                 std::size_t most = SIZE_MAX);

}  // namespace s5
