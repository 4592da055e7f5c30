#include "read/modalities.hpp"

#include "base/text.hpp"
#include "base/unicode.hpp"

namespace s5 {
namespace {

[[noreturn]] void refuse(Diagnostic place, std::string message) {
  place.message = std::move(message);
  place.fault = Fault::Unsupported;
  throw Error(place);
}

// With the first agent's logic as the usual one, so that equal choices compare equal.
template <class LogicOf>
Logics logics_by_agent(const Formulas& formulas, LogicOf logic_of) {
  Logics logics = {logic_of(formulas.agent_count() > 0 ? formulas.agent_name(0) : "r1")};
  for (Agent agent = 1; agent < formulas.agent_count(); ++agent) {
    const std::string& name = formulas.agent_name(agent);
    if (const Logic logic = logic_of(name); logic != logics.usual)
      logics.own.emplace(composed(name), logic);
  }
  return logics;
}

std::optional<Logics> named_logics(const Formulas& formulas, const Modalities& modalities) {
  if (modalities.names_ipc) return Logics::intuitionistic();
  if (!modalities.logic_of || (formulas.agent_count() == 0 && !modalities.logic_of("r1")))
    return std::nullopt;
  return logics_by_agent(formulas, [&](const std::string& agent) {
    const std::optional<Logic> logic = modalities.logic_of(agent);
    if (!logic) refuse(modalities.logic_place, "no logic is given for the agent " + cite(agent));
    return *logic;
  });
}

Logics asked_logics(const Formulas& formulas, const Logics& asked) {
  if (asked.own.empty()) return asked;
  for (const auto& [agent, logic] : asked.own) {
    if (!formulas.find_agent(agent))
      throw Error(cite(agent) + " is given a logic, but the problem has no such agent");
  }
  const Logics logics =
      logics_by_agent(formulas, [&](const std::string& agent) { return asked.of(agent); });
  return logics.own.empty() ? logics : asked;
}

}  // namespace

std::string no_modality_in_ipc(std::string_view text) {
  return cite(text) + " is a modality, and IPC has none";
}

void settle_logic(Problem& problem, const Modalities& modalities,
                  const std::optional<Logics>& asked) {
  Formulas& formulas = problem.formulas;
  if (modalities.first_implied && formulas.agent_count() > 1) {
    refuse(*modalities.first_implied,
           "ambiguous: there are several agents, so this modality must name its own");
  }
  if (modalities.is_universal && formulas.agent_count() > 1)
    refuse(modalities.logic_place, "S5U is supported only with one agent");
  const std::optional<Logics> named = named_logics(formulas, modalities);
  formulas.set_logics(asked ? asked_logics(formulas, *asked) : named.value_or(Logics()));
  if (named && !agree(*named, formulas.logics(), formulas)) {
    refuse(modalities.logic_place, "the input names the logic " + named->name() + ", but " +
                                       formulas.logics().name() + " is asked for");
  }
  problem.names_logic = named.has_value();
  problem.is_universal = modalities.is_universal;
}

}  // namespace s5
