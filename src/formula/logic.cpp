#include "formula/logic.hpp"

#include <algorithm>
#include <utility>

#include "base/error.hpp"
#include "base/text.hpp"
#include "base/unicode.hpp"

namespace s5 {
namespace {

// The Greek letters are Priest's.
constexpr auto axiom_spellings = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"d", "D"},
    {"t", "T"},
    {"b", "B"},
    {"4", "4"},
    {"5", "5"},
    {"+", ""},
    {"η", "D"},
    {"ρ", "T"},
    {"σ", "B"},
    {"τ", "4"},
    {"υ", "T5"},
});

// As in "kd45" or "t+4".
std::optional<Logic> with_axioms(std::string_view list) {
  const bool has_k = list.starts_with('k');
  const bool starts_with_b = list.starts_with('b');
  std::string axioms;
  for (list.remove_prefix(has_k ? 1 : 0); !list.empty();) {
    const auto spelling = std::ranges::find_if(
        axiom_spellings, [&](const auto& one) { return list.starts_with(one.first); });
    if (spelling == axiom_spellings.end()) return std::nullopt;
    axioms += spelling->second;
    list.remove_prefix(spelling->first.size());
  }
  const Logic logic = Logic::of(axioms);
  // The logic B has axiom T too, so B4 could be KB4 or S5.
  if ((!has_k && axioms.empty()) || (starts_with_b && !logic.reflexive)) return std::nullopt;
  return logic;
}

std::string_view trimmed(std::string_view text) {
  while (text.starts_with(' ')) text.remove_prefix(1);
  while (text.ends_with(' ')) text.remove_suffix(1);
  return text;
}

// Takes the text up to the first `mark` outside quotes, and the mark.
std::string take_until(char mark, std::string_view& text) {
  std::string taken;
  bool is_quoted = false;
  for (text = trimmed(text); !text.empty() && (is_quoted || text[0] != mark);
       text.remove_prefix(1)) {
    if (text[0] == '"') {
      is_quoted = !is_quoted;
      continue;
    }
    if (is_quoted && text[0] == '\\' && text.size() > 1) text.remove_prefix(1);
    taken += text[0];
  }
  text.remove_prefix(text.empty() ? 0 : 1);
  return std::string(trimmed(taken));
}

std::string text_of(const Logics& logics, std::string (*spell)(const std::string&)) {
  std::string text = spell(logics.is_intuitionistic ? "IPC" : logics.usual.name());
  for (const auto& [agent, logic] : logics.own) {
    const bool is_plain = agent.find_first_of(",=\"") == std::string::npos;
    text += "," + (is_plain ? agent : quote(agent, '"')) + "=" + spell(logic.name());
  }
  return text;
}

}  // namespace

std::optional<Logic> Logic::named(std::string_view name) {
  const std::string lower = to_lower(name);
  for (const NamedLogic& row : modal_logics) {
    if (is_keyword(row.name, lower)) return row.logic;
  }
  return with_axioms(lower);
}

std::string Logic::name() const {
  return std::string(std::ranges::find(modal_logics, *this, &NamedLogic::logic)->name);
}

std::optional<Logics> Logics::named(std::string_view name) {
  if (is_among(to_lower(name), "ipc int")) return intuitionistic();
  const std::optional<Logic> logic = Logic::named(name);
  return logic ? std::optional(Logics{*logic}) : std::nullopt;
}

Logic Logics::of(std::string_view agent) const {
  const auto found = own.empty() ? own.end() : own.find(composed(agent));
  return found != own.end() ? found->second : usual;
}

std::string Logics::name() const {
  return text_of(*this, [](const std::string& name) { return name; });
}

std::string Logics::option() const {
  return text_of(*this, [](const std::string& name) { return to_lower(name); });
}

std::string other_logic(std::string_view name) {
  std::string text = cite(name) + " is another logic: s5sat decides ";
  for (const NamedLogic& row : modal_logics) text.append(row.name).append(", ");
  return text + "and IPC";
}

Logics logics_called(std::string_view text) {
  const auto called = [](const std::string& name) {
    if (std::optional<Logics> logics = Logics::named(name)) return std::move(*logics);
    throw Error(other_logic(name));
  };
  const std::string whole = cite(text);
  const bool ends_early = trimmed(text).ends_with(',');
  const std::string first = take_until(',', text);
  if (first.find('=') != std::string::npos)
    throw Error("in " + whole + ", the logic of all other agents must come first: s5,bob=kd45");
  Logics logics = called(first);
  while (!text.empty() || ends_early) {
    const std::string agent = take_until('=', text);
    const std::string name = take_until(',', text);
    if (agent.empty() || name.empty()) {
      throw Error("in " + whole +
                  ", a comma must be followed by an agent and its logic, as in s5,bob=kd45; "
                  "axioms need no commas, as in kd45");
    }
    const Logics own = called(name);
    if (logics.is_intuitionistic || own.is_intuitionistic) throw Error("IPC has no agents");
    if (!logics.own.emplace(composed(agent_called(agent)), own.usual).second)
      throw Error("in " + whole + ", the agent " + cite(agent) + " gets a logic twice");
  }
  return logics;
}

std::string agent_called(std::string_view name) {
  const std::string_view digits = name.substr(to_lower(name[0]) == 'r' ? 1 : 0);
  return is_number(digits) ? "r" + std::string(without_leading_zeros(digits)) : std::string(name);
}

}  // namespace s5
