#include "write/drawing.hpp"

#include "s5sat/for_python.hpp"
#include "s5sat/store.hpp"

namespace s5sat::detail {

Drawing drawing_of(std::string_view logic, const std::vector<Edge>& edges) {
  return guarded([&] {
    s5::Formulas agents;
    std::vector<s5::Edge> numbered;
    numbered.reserve(edges.size());
    for (const auto& [agent, from, to] : edges)
      numbered.push_back(
          {agents.agent(agent), static_cast<std::uint32_t>(from), static_cast<std::uint32_t>(to)});
    const s5::Logic known = s5::logic_called(logic);
    return Drawing{s5::legend_of(known), s5::mutual_edges(known, numbered)};
  });
}

}  // namespace s5sat::detail
