#pragma once

#include <functional>
#include <optional>

#include "explain/pairwise/product_line.hpp"
#include "search/engine.hpp"

namespace s5 {

struct MinimalOptions {
  bool exact = true;  // Without the exact search, it stops after so many `rounds`.
  std::size_t rounds = SIZE_MAX;
  const ProductLine* line = nullptr;  // If given, a model must also have its allowed pairs.
};

// Is told of a better lower bound on the worlds, or of a smaller model, which has been checked.
using Improved = std::function<void(std::size_t lower, std::optional<Model> model)>;

// Looks for models with fewer than the `known` worlds that the engine has just found, without
// assumptions. The engine has a normal form. It ends when the bounds meet, when the problem is too
// large for any of its means, or by throwing Stopped.
void minimise_worlds(const Engine& engine, std::size_t known, const SearchOptions& search,
                     const MinimalOptions& options, Monitor& monitor, const Improved& improved);

// A checked model with fewer than the `known` worlds, if little work finds one.
std::optional<Model> pack_worlds(const Engine& engine, std::size_t known, Monitor& monitor);

}  // namespace s5
