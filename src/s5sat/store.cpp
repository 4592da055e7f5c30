#include "s5sat/store.hpp"

#include "base/text.hpp"

namespace s5sat::detail {
namespace {

void check_name(std::string_view name, const std::string& whose) {
  if (!name.empty() && s5::printable(name) == name) return;
  throw Error(whose + " name must be UTF-8, not empty, and free of control characters");
}

s5::Formula look_up(const std::vector<s5::Formula>& copies, const Subformulas& parts,
                    s5::Formula original) {
  return copies[parts.position(original)].negated_if(original.negated());
}

}  // namespace

s5::Formula Store::atom(std::string_view name) {
  check_name(name, "an atom's");
  return formulas.atom(name);
}

s5::Agent Store::agent(std::string_view name) {
  if (const std::optional<s5::Agent> known = formulas.find_agent(name)) return *known;
  check_name(name, "an agent's");
  if (name == "*") throw Error("'*' is no agent: use add_global for what holds in all worlds");
  return admit(s5::agent_called(name));
}

s5::Agent Store::admit(std::string_view agent) {
  if (!one_agent_as.empty() && formulas.agent_count() > 0 && !formulas.find_agent(agent))
    throw Error(s5::cite(agent) + " would be a second agent, but " + std::string(one_agent_as));
  return formulas.agent(agent);
}

std::vector<s5::Statement> Store::copy(const s5::Problem& from) {
  const Subformulas parts(from.formulas);
  const std::vector<s5::Formula> copies = copy_nodes(from.formulas, parts);
  std::vector<s5::Statement> statements = from.statements;
  for (s5::Statement& statement : statements)
    statement.formula = look_up(copies, parts, statement.formula);
  return statements;
}

s5::Formula Store::copy(const s5::Formulas& from, s5::Formula root) {
  if (&from == &formulas) return root;
  const Subformulas parts(from, root);
  return look_up(copy_nodes(from, parts), parts, root);
}

std::vector<s5::Formula> Store::copy_nodes(const s5::Formulas& from, const Subformulas& parts) {
  std::vector<s5::Formula> copies(parts.nodes().size(), s5::verum);
  for (std::size_t i = 0; i < copies.size(); ++i) {
    const s5::Node& node = from[s5::Formula(parts.nodes()[i])];
    if (node.kind == s5::Kind::Atom) copies[i] = formulas.atom(from.name(node.atom()));
    if (!s5::has_operands(node.kind)) continue;
    const bool named = s5::is_modal(node.kind) && node.agent != s5::everyone;
    copies[i] = formulas.binary(node.kind, look_up(copies, parts, node.left),
                                look_up(copies, parts, node.right),
                                named ? admit(from.agent_name(node.agent)) : node.agent);
  }
  return copies;
}

}  // namespace s5sat::detail
