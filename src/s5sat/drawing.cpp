#include "write/drawing.hpp"

#include "s5sat/for_python.hpp"
#include "s5sat/store.hpp"

namespace s5sat::detail {

Drawing drawing_of(std::string_view logic, const std::vector<Edge>& edges) {
  return guarded([&] {
    s5::Formulas agents;
    agents.set_logics(s5::logics_called(logic));
    std::vector<s5::Edge> numbered;
    numbered.reserve(edges.size());
    for (const auto& [agent, from, to] : edges)
      numbered.push_back(
          {agents.agent(agent), static_cast<std::uint32_t>(from), static_cast<std::uint32_t>(to)});
    return Drawing{s5::legend_of(agents), s5::mutual_edges(agents, numbered)};
  });
}

}  // namespace s5sat::detail
