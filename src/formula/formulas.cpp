#include "formula/formulas.hpp"

#include "base/error.hpp"
#include "base/limits.hpp"
#include "base/text.hpp"

namespace s5 {

std::string agent_called(std::string_view name) {
  const std::string_view digits = name.substr(to_lower(name[0]) == 'r' ? 1 : 0);
  return is_number(digits) ? "r" + std::string(without_leading_zeros(digits)) : std::string(name);
}

Formula Formulas::conjunction(std::span<const Formula> conjuncts) {
  if (conjuncts.empty()) return verum;
  Formula all = conjuncts.front();
  for (const Formula next : conjuncts.subspan(1)) all = binary(Kind::And, all, next);
  return all;
}

std::optional<Agent> Formulas::find_agent(std::string_view name) const {
  const std::uint32_t found =
      agent_table_.find(hash_of(name), [&](auto id) { return agents_[id] == name; });
  return found == none ? std::nullopt : std::optional(static_cast<Agent>(found));
}

Agent Formulas::agent(std::string_view name) {
  if (const std::optional<Agent> known = find_agent(name)) return *known;
  if (agents_.size() == everyone)
    throw Error("there are more than " + std::to_string(everyone) + " agents, which is the limit");
  const Agent agent = agent_count();
  agents_.emplace_back(name);
  try {
    agent_table_.insert(hash_of(name), agent);
  } catch (...) {
    agents_.pop_back();
    throw;
  }
  return agent;
}

Formula Formulas::add(Kind kind, Agent agent, Formula left, Formula right) {
  if (size() >= limits::nodes) {
    throw Error("the formula has more than " + std::to_string(limits::nodes) +
                " distinct subformulas, which is the limit");
  }
  Node& node = nodes_.emplace_back();
  node = {kind, agent, left, right};
  return Formula(size() - 1);
}

Formula Formulas::add_atom(std::string_view name) {
  const Atom atom = atom_count();
  const Formula added = add(Kind::Atom, 0, Formula(atom), Formula(atom));
  try {
    atoms_.push_back(added);
    names_.emplace_back(name);
    atom_table_.insert(hash_of(name), atom);
  } catch (...) {
    // The library goes on with these formulas after memory has run out.
    nodes_.pop_back();
    atoms_.resize(atom);
    names_.resize(atom);
    throw;
  }
  return added;
}

Formula Formulas::find_or_add(Kind kind, Agent agent, Formula left, Formula right) {
  const std::uint64_t hash = mix(static_cast<std::uint64_t>(kind) << 60 | agent,
                                 std::uint64_t{left.code()} << 28 ^ right.code());
  const std::uint32_t known = node_table_.find(hash, [&](auto id) {
    return nodes_[id] == Node{kind, agent, left, right};
  });
  if (known != none) return Formula(known);
  const Formula added = add(kind, agent, left, right);
  try {
    node_table_.insert(hash, added.index());
  } catch (...) {
    nodes_.pop_back();
    throw;
  }
  return added;
}

}  // namespace s5
