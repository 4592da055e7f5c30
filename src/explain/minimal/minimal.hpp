#pragma once

#include <functional>

#include "search/engine.hpp"

namespace s5 {

// Looks for models with fewer than the `known` worlds that the engine has just found, without
// assumptions. `improved` is called with each, after it is checked. Returns whether the last is
// proved smallest, which fails only if the proof would be past the limits on a CNF.
bool minimise_worlds(const Formulas& formulas, const Engine& engine, std::size_t known,
                     SatOptions options, Monitor& monitor,
                     const std::function<void(Model)>& improved);

}  // namespace s5
