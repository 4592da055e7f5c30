#include "solve/features.hpp"

#include "base/error.hpp"
#include "base/text.hpp"

namespace s5 {
namespace {

std::string_view reason_for(Feature feature) {
  switch (feature) {
    case Feature::Cnf: return "rests on the paper's clause sets";
    case Feature::NormalForm: return "concerns the paper's normal form";
    case Feature::Encoding: return "concerns the paper's encodings";
    case Feature::SmallestModel: return "counts worlds that all see each other";
    case Feature::OneClass:
    case Feature::Search: break;
  }
  return "makes its agent see all worlds";
}

}  // namespace

void check_allowed(Feature feature, std::string_view name, const Formulas& formulas,
                   std::size_t more_agents) {
  if (!formulas.sights().empty())
    throw Error(std::string(name) +
                " needs a search, and there is none: with 'sees', the model is given");
  if (feature == Feature::Search) return;
  const std::size_t agents = formulas.agent_count() + more_agents;
  if (!formulas.has_relations() && agents <= 1) return;
  throw Error(
      std::string(name) + " " + std::string(reason_for(feature)) +
      ", so it needs S5 with one agent; this is " + formulas.logics().name() +
      (formulas.is_intuitionistic() || agents == 0 ? "" : " with " + counted(agents, "agent")));
}

void check_has_no_goal(const Problem& problem) {
  if (problem.asks_validity())
    throw Error("a pairwise suite is made from rules, but this problem has a goal");
}

}  // namespace s5
