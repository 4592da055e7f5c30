#include "formula/formulas.hpp"

#include "base/assert.hpp"
#include "base/error.hpp"
#include "base/limits.hpp"
#include "base/text.hpp"
#include "base/unicode.hpp"

namespace s5 {

Formula Formulas::conjunction(std::span<const Formula> conjuncts) {
  if (conjuncts.empty()) return verum;
  Formula all = conjuncts.front();
  for (const Formula next : conjuncts.subspan(1)) all = binary(Kind::And, all, next);
  return all;
}

std::optional<Agent> Formulas::find_agent(std::string_view name) const {
  const std::string key = composed(name);
  const std::uint32_t found = agent_table_.find(
      hash_of(key), [&](auto id) { return agents_[id] == name || composed(agents_[id]) == key; });
  return found == none ? std::nullopt : std::optional(static_cast<Agent>(found));
}

Agent Formulas::agent(std::string_view name) {
  if (const std::optional<Agent> known = find_agent(name)) return *known;
  if (agents_.size() == everyone)
    throw Error("there are more than " + std::to_string(everyone) + " agents, which is the limit");
  const Agent agent = agent_count();
  agents_.emplace_back(name);
  try {
    agent_logics_.resize(agents_.size());
    agent_logics_[agent] = logics_.of(name);
    agent_table_.insert(hash_of(composed(name)), agent);
  } catch (...) {
    agents_.pop_back();
    throw;
  }
  return agent;
}

Agent Formulas::group(std::vector<Agent> members) {
  S5_ASSERT(!members.empty());
  sort_unique(members);
  if (const auto known = group_numbers_.find(members); known != group_numbers_.end())
    return known->second;
  if (groups_.size() + 1 == everyone)
    throw Error("there are more than " + std::to_string(groups_.size()) +
                " groups, which is the limit");
  groups_.push_back(members);
  return group_numbers_[members] = static_cast<Agent>(groups_.size());
}

std::vector<Agent> Formulas::members(Agent group) const {
  std::vector<Agent> agents = group != all_agents
                                  ? groups_[group - 1]
                                  : std::vector<Agent>(std::max<Agent>(agent_count(), 1));
  if (group == all_agents) std::iota(agents.begin(), agents.end(), 0);
  std::ranges::sort(agents, [&](Agent a, Agent b) { return a != b && agents_[a] < agents_[b]; });
  return agents;
}

std::vector<Agent> Formulas::agents_of(const Node& node) const {
  if (has_group(node.kind))
    return node.agent == all_agents ? std::vector<Agent>() : members(node.agent);
  const bool has_one =
      (is_modal(node.kind) && node.agent != everyone) || node.kind == Kind::Whether;
  return has_one ? std::vector{node.agent} : std::vector<Agent>();
}

void Formulas::set_logics(Logics logics) {
  logics_ = std::move(logics);
  for (Agent agent = 0; agent < agent_count(); ++agent)
    agent_logics_[agent] = logics_.of(agents_[agent]);
  is_s5_ = logics_.usual == logic_s5 &&
           std::ranges::all_of(logics_.own, [](const auto& own) { return own.second == logic_s5; });
  if (is_intuitionistic()) agent("r1");
}

Formula Formulas::add(Kind kind, Agent agent, Formula left, Formula right) {
  if (size() >= limits::nodes) {
    throw Error("the formula has more than " + std::to_string(limits::nodes) +
                " distinct subformulas, which is the limit");
  }
  has_knowledge_ |= is_knowledge(kind);
  Node& node = nodes_.emplace_back();
  node = {kind, agent, left, right};
  return Formula(size() - 1);
}

Atom Formulas::find_atom_or_alias(std::string_view name) const {
  if (const Atom atom = find_atom(name); atom != none) return atom;
  const std::string key = composed(name);
  const auto alias = aliases_.find(key);
  return alias != aliases_.end() ? alias->second : find_atom(key);
}

void Formulas::add_alias(std::string_view name, Atom atom) {
  std::string key = composed(name);
  if (find_atom(key) == none) aliases_.emplace(std::move(key), atom);
}

Formula Formulas::add_atom(std::string_view name) {
  const bool is_plain = std::ranges::all_of(name, is_ascii);
  if (!is_plain || !aliases_.empty()) {
    if (const Atom known = find_atom_or_alias(name); known != none) return atoms_[known];
  }
  const Atom atom = atom_count();
  const Formula added = add(Kind::Atom, 0, Formula(atom), Formula(atom));
  try {
    atoms_.push_back(added);
    names_.emplace_back(name);
    if (!is_plain && composed(name) != name) add_alias(name, atom);
    atom_table_.insert(hash_of(name), atom);
  } catch (...) {
    // The library goes on with these formulas after memory has run out.
    nodes_.pop_back();
    atoms_.resize(atom);
    names_.resize(atom);
    std::erase_if(aliases_, [&](const auto& alias) { return alias.second == atom; });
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

bool agree(const Logics& a, const Logics& b, const Formulas& formulas) {
  for (Agent agent = 0; agent < formulas.agent_count(); ++agent) {
    if (a.of(formulas.agent_name(agent)) != b.of(formulas.agent_name(agent))) return false;
  }
  return a.is_intuitionistic == b.is_intuitionistic &&
         (formulas.agent_count() > 0 || a.usual == b.usual);
}

}  // namespace s5
