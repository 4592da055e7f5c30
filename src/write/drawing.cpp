#include "write/drawing.hpp"

#include <set>

#include "base/text.hpp"

namespace s5 {
namespace {

std::vector<std::string> legend_of(Logic logic) {
  if (logic.euclidean) {
    return {std::string("worlds that an agent's lines join all see each other") +
            (logic.symmetric    ? ""
             : logic.transitive ? ", and an arrow leads to them all"
                                : ", and a world that is seen sees itself")};
  }
  std::vector<std::string> lines;
  if (logic.symmetric) lines.emplace_back("an agent sees both ways along its lines");
  if (logic.reflexive) lines.emplace_back("each world also sees itself");
  if (logic.transitive) lines.emplace_back("an agent sees along any path of its arrows");
  return lines;
}

}  // namespace

std::vector<std::string> legend_of(const Formulas& formulas) {
  if (formulas.is_intuitionistic())
    return {"an arrow leads to a later world, which keeps all that is true"};
  if (formulas.logics().own.empty()) return legend_of(formulas.logics().usual);
  std::vector<std::string> lines;
  for (const NamedLogic& row : modal_logics) {
    constexpr std::size_t longest_list = 60;
    std::string agents;
    for (Agent agent = 0; agent < formulas.agent_count(); ++agent) {
      if (formulas.logic(agent) == row.logic)
        agents += (agents.empty() ? "" : ", ") + formulas.agent_name(agent);
    }
    if (agents.empty()) continue;
    for (const std::string& line : legend_of(row.logic))
      lines.push_back("for " + shortened(agents, longest_list) + ": " + line);
  }
  return lines;
}

std::vector<bool> mutual_edges(const Formulas& formulas, std::span<const Edge> edges) {
  std::set<std::pair<Agent, std::uint32_t>> seen;
  for (const Edge& edge : edges) seen.emplace(edge.agent, edge.to);
  std::vector<bool> mutual;
  for (const Edge& edge : edges) {
    const Logic logic = formulas.logic(edge.agent);
    mutual.push_back(logic.symmetric ||
                     (logic.euclidean && seen.contains({edge.agent, edge.from})));
  }
  return mutual;
}

}  // namespace s5
