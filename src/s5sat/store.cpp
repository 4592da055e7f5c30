#include "s5sat/store.hpp"

#include <array>

#include "base/lists.hpp"
#include "base/text.hpp"

namespace s5sat::detail {
namespace {

void check_name(std::string_view name, const std::string& whose) {
  if (!name.empty() && s5::printable(name) == name) return;
  throw Error(whose + " name must be UTF-8, not empty, and free of control characters");
}

}  // namespace

s5::Formula Store::operand(const Formula& formula) const {
  const s5::Formula own = unwrap(formula);
  if (formulas.is_intuitionistic() && own.negated() && own != s5::falsum)
    throw Error("in IPC, a denial can only be added or assumed; ~ is the negation");
  return own;
}

s5::Formula Store::atom(std::string_view name) {
  check_name(name, "an atom's");
  return formulas.atom(name);
}

s5::Agent Store::agent(std::string_view name) {
  if (const std::optional<s5::Agent> known = formulas.find_agent(name)) return *known;
  check_name(name, "an agent's");
  if (name == "*") throw Error("'*' is no agent: use add_global for what holds in all worlds");
  const std::string called = s5::agent_called(name);
  if (!formulas.find_agent(called)) check_room_for(std::array<std::string_view, 1>{called});
  return formulas.agent(called);
}

s5::Agent Store::group(std::span<const std::string> names) {
  std::vector<s5::Agent> members;
  for (const std::string& name : names) members.push_back(agent(name));
  return members.empty() ? s5::all_agents : formulas.group(std::move(members));
}

void Store::check_modal() const {
  if (formulas.is_intuitionistic()) throw Error("IPC has no modalities");
}

void Store::check_may_see() const {
  check_modal();
  if (!one_agent_as.empty())
    throw Error("'sees' would split the worlds into classes, but they have been taken as one");
}

std::vector<std::string_view> Store::new_agents(const s5::Formulas& from,
                                                const Subformulas& parts) const {
  std::vector<s5::Agent> agents;
  for (const std::uint32_t index : parts.nodes()) {
    for (const s5::Agent agent : from.agents_of(from[s5::Formula(index)])) agents.push_back(agent);
  }
  s5::sort_unique(agents);
  std::vector<std::string_view> names;
  for (const s5::Agent agent : agents) {
    if (!formulas.find_agent(from.agent_name(agent))) names.push_back(from.agent_name(agent));
  }
  return names;
}

void Store::check_room_for(std::span<const std::string_view> agents) const {
  if (one_agent_as.empty() || agents.empty() || !has_relations_with(agents.size())) return;
  throw Error(s5::cite(agents.back()) + " would be a second agent, but " +
              std::string(one_agent_as));
}

std::vector<s5::Statement> Store::copy(const s5::Problem& from, s5::Formulas::Sights* sights) {
  if (!from.formulas.sights().empty()) check_may_see();
  const Subformulas parts(from.formulas);
  // A variable of a CNF may be known here by its full name already.
  for (const auto& [alias, atom] : from.formulas.aliases()) {
    if (const s5::Atom known = formulas.find_atom_or_alias(alias); known != s5::none)
      formulas.add_alias(from.formulas.name(atom), known);
  }
  const std::vector<s5::Formula> copies = copy_nodes(from.formulas, parts);
  for (const auto& [alias, atom] : from.formulas.aliases())
    formulas.add_alias(alias, formulas.find_atom_or_alias(from.formulas.name(atom)));
  for (const auto& [viewer, seen] : from.formulas.sights()) {
    std::vector<s5::Formula>& own = (*sights)[formulas.agent(from.formulas.agent_name(viewer))];
    for (const s5::Formula formula : seen)
      own.push_back(look_up(from.formulas, copies, parts, formula));
  }
  std::vector<s5::Statement> statements = from.statements;
  for (s5::Statement& statement : statements)
    statement.formula = look_up(from.formulas, copies, parts, statement.formula);
  return statements;
}

s5::Formula Store::copy(const s5::Formulas& from, s5::Formula root) {
  if (&from == &formulas) return root;
  const Subformulas parts(from, root);
  return look_up(from, copy_nodes(from, parts), parts, root);
}

void Store::check_copyable(const s5::Formulas& from, const Subformulas& parts) const {
  if (!formulas.is_intuitionistic() || from.is_intuitionistic()) return;
  for (const std::uint32_t index : parts.nodes()) {
    const s5::Node& node = from[s5::Formula(index)];
    if (node.kind >= s5::Kind::Box && node.agent != s5::everyone) check_modal();
  }
  if (from.is_only_classical()) {
    throw Error(
        "this was built classically, from a CNF or beside a double negation, a denial or xor, and "
        "may mean something else in IPC: build or parse it with this solver");
  }
}

// Outside IPC, a sign is a negation.
s5::Formula Store::look_up(const s5::Formulas& from, const std::vector<s5::Formula>& copies,
                           const Subformulas& parts, s5::Formula original) {
  const s5::Formula copy = copies[parts.position(original)];
  return !original.negated() ? copy : from.is_intuitionistic() ? ~copy : formulas.negation(copy);
}

std::vector<s5::Formula> Store::copy_nodes(const s5::Formulas& from, const Subformulas& parts) {
  check_copyable(from, parts);
  if (from.is_only_classical()) formulas.mark_only_classical();
  // A refusal must come before any agent counts.
  if (!one_agent_as.empty()) check_room_for(new_agents(from, parts));
  std::vector<s5::Formula> copies(parts.nodes().size(), s5::verum);
  for (std::size_t i = 0; i < copies.size(); ++i) {
    const s5::Node& node = from[s5::Formula(parts.nodes()[i])];
    if (node.kind == s5::Kind::Atom) {
      const s5::Atom next = formulas.atom_count();
      copies[i] = formulas.atom(from.name(node.atom()));
      if (formulas.atom_count() > next && from.is_helper(node.atom())) formulas.mark_helper(next);
    }
    if (!s5::has_operands(node.kind)) continue;
    std::vector<s5::Agent> agents = from.agents_of(node);
    for (s5::Agent& own : agents) own = formulas.agent(from.agent_name(own));
    const s5::Agent agent = agents.empty()             ? node.agent
                            : s5::has_group(node.kind) ? formulas.group(agents)
                                                       : agents[0];
    copies[i] = formulas.binary(node.kind, look_up(from, copies, parts, node.left),
                                look_up(from, copies, parts, node.right), agent);
  }
  return copies;
}

}  // namespace s5sat::detail
