#include "write/drawing.hpp"

#include <set>

namespace s5 {

std::vector<std::string> legend_of(Logic logic) {
  if (logic.euclidean) {
    return {std::string("worlds that an agent's lines join all see each other") +
            (logic.reflexive ? "" : ", and an arrow leads to them all")};
  }
  std::vector<std::string> lines;
  if (logic.reflexive) lines.emplace_back("each world also sees itself");
  if (logic.transitive) lines.emplace_back("an agent sees along any path of its arrows");
  return lines;
}

std::vector<bool> mutual_edges(Logic logic, std::span<const Edge> edges) {
  std::set<std::pair<Agent, std::uint32_t>> seen;
  for (const Edge& edge : edges) seen.emplace(edge.agent, edge.to);
  std::vector<bool> mutual;
  for (const Edge& edge : edges)
    mutual.push_back(logic.euclidean &&
                     (logic.reflexive || seen.contains({edge.agent, edge.from})));
  return mutual;
}

}  // namespace s5
