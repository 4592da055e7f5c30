#include "explain/words/wording.hpp"

#include "write/formula_writer.hpp"

namespace s5 {

std::string Wording::typed(Formula lowered) const {
  const std::optional<Formula> origin = lowering_.origin(lowered);
  return short_text(origin ? source_ : formulas(), origin.value_or(lowered), monitor_);
}

std::string Wording::text(Formula lowered) const {
  const bool fails = is_intuitionistic() && lowered.negated() && lowered != falsum;
  return fails ? "the failure of " + typed(~lowered) : typed(lowered);
}

std::string Wording::sight(Agent agent, std::size_t viewer, const std::string& seen) const {
  const std::string sees = seen.empty() ? " sees" : " sees " + seen;
  return names_agents() ? source_.agent_name(agent) + sees + " from " + world_name(viewer)
                        : world_name(viewer) + sees;
}

std::string Wording::property(Agent agent, std::string_view adjective) const {
  return (names_agents() ? "the relation of " + source_.agent_name(agent) : "the relation") +
         " is " + std::string(adjective);
}

std::string Wording::claim(Formula lowered) const {
  const bool fails = is_intuitionistic() && lowered.negated();
  return fails ? typed(~lowered) + " fails" : typed(lowered) + " holds";
}

std::string Wording::counterexample(Formula body) const {
  const Node& node = formulas()[body];
  if (node.kind == Kind::Iff)
    return "just one of " + typed(node.left) + " and " + typed(node.right) + " holds";
  return claim(node.left) + (node.right == falsum ? "" : " and " + claim(~node.right));
}

}  // namespace s5
