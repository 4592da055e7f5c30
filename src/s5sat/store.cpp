#include "s5sat/store.hpp"

#include <numeric>

#include "base/text.hpp"
#include "formula/numbering.hpp"

namespace s5sat::detail {
namespace {

void check_name(std::string_view name, const std::string& whose) {
  if (!name.empty() && s5::printable(name) == name) return;
  throw Error(whose + " name must be UTF-8, not empty, and free of control characters");
}

s5::Formula look_up(const std::vector<s5::Formula>& copies, s5::Formula original) {
  return copies[original.index()].negated_if(original.negated());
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
  std::vector<std::uint32_t> nodes(from.formulas.size());
  std::iota(nodes.begin(), nodes.end(), 0);
  const std::vector<s5::Formula> copies = copy_nodes(from.formulas, nodes);
  std::vector<s5::Statement> statements = from.statements;
  for (s5::Statement& statement : statements)
    statement.formula = look_up(copies, statement.formula);
  return statements;
}

s5::Formula Store::copy(const s5::Formulas& from, s5::Formula root) {
  if (&from == &formulas) return root;
  return look_up(copy_nodes(from, s5::Numbering(from, {&root, 1}).nodes), root);
}

std::vector<s5::Formula> Store::copy_nodes(const s5::Formulas& from,
                                           std::span<const std::uint32_t> nodes) {
  std::vector<s5::Formula> copies(from.size(), s5::verum);
  for (const std::uint32_t index : nodes) {
    const s5::Node& node = from[s5::Formula(index)];
    if (node.kind == s5::Kind::Atom) copies[index] = formulas.atom(from.name(node.atom()));
    if (!s5::has_operands(node.kind)) continue;
    const bool named = s5::is_modal(node.kind) && node.agent != s5::everyone;
    copies[index] =
        formulas.binary(node.kind, look_up(copies, node.left), look_up(copies, node.right),
                        named ? admit(from.agent_name(node.agent)) : node.agent);
  }
  return copies;
}

}  // namespace s5sat::detail
