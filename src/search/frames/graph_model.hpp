#pragma once

#include <span>

#include "formula/model.hpp"
#include "search/frames/world_graph.hpp"

namespace s5 {

// The model that has the chosen worlds, in their order. The witnesses of their demands must be
// among them.
Model model_of(const WorldGraph& graph, const Terms& terms, std::size_t atoms,
               std::span<const std::uint32_t> chosen, Monitor& monitor);

}  // namespace s5
