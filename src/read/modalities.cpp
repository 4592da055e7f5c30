#include "read/modalities.hpp"

#include "base/text.hpp"

namespace s5 {
namespace {

[[noreturn]] void refuse(Diagnostic place, std::string message) {
  place.message = std::move(message);
  place.fault = Fault::Unsupported;
  throw Error(place);
}

std::optional<Logic> named_logic(const Formulas& formulas, const Modalities& modalities) {
  if (!modalities.logic_of) return std::nullopt;
  if (formulas.agent_count() == 0) return modalities.logic_of("r1");
  std::optional<Logic> first;
  for (Agent agent = 0; agent < formulas.agent_count(); ++agent) {
    const std::string& name = formulas.agent_name(agent);
    const std::optional<Logic> logic = modalities.logic_of(name);
    if (!logic) refuse(modalities.logic_place, "no logic is given for the agent " + cite(name));
    if (first && *logic != *first) {
      refuse(modalities.logic_place, "the agent " + cite(name) + " has the logic " + logic->name() +
                                         ", and " + cite(formulas.agent_name(0)) + " has " +
                                         first->name() + ": all agents must share one");
    }
    first = logic;
  }
  return first;
}

}  // namespace

void settle_logic(Problem& problem, const Modalities& modalities, std::optional<Logic> asked) {
  Formulas& formulas = problem.formulas;
  if (modalities.first_implied && formulas.agent_count() > 1) {
    refuse(*modalities.first_implied,
           "ambiguous: there are several agents, so this modality must name its own");
  }
  if (modalities.is_universal && formulas.agent_count() > 1)
    refuse(modalities.logic_place, "S5U is supported only with one agent");
  const std::optional<Logic> named = named_logic(formulas, modalities);
  if (named && !named->is_decided()) {
    refuse(modalities.logic_place,
           "this is the logic " + named->name() + ": s5sat decides " + list_decided_logics());
  }
  if (named && asked && *named != *asked) {
    refuse(modalities.logic_place, "the input names the logic " + named->name() + ", but " +
                                       asked->name() + " is asked for");
  }
  formulas.set_logic(named.value_or(asked.value_or(logic_s5)));
  problem.names_logic = named.has_value();
  problem.is_universal = modalities.is_universal;
}

}  // namespace s5
