#pragma once

#include <algorithm>
#include <cstdint>
#include <map>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "base/lists.hpp"
#include "base/signed.hpp"
#include "formula/logic.hpp"

namespace s5 {

// A node of `Formulas`, possibly negated.
using Formula = Signed<struct FormulaTag>;
using Atom = std::uint32_t;
using Agent = std::uint16_t;

// The agent of [*], who sees all worlds. It stands under no other modality.
inline constexpr Agent everyone = UINT16_MAX;

inline constexpr Formula verum(0);
inline constexpr Formula falsum = ~verum;

// The group that has all agents of the problem.
inline constexpr Agent all_agents = 0;

enum class Kind : std::uint8_t {
  True,
  Atom,
  And,
  Or,
  Implies,
  Iff,
  Box,
  Diamond,
  // Of these, the searches know only Common.
  Whether,
  Each,    // Its `agent` is a group.
  Common,  // Likewise. `left` holds after each path of their steps that goes only by way of
           // `right`.
  After,   // [!left]right
};

constexpr bool is_modal(Kind kind) { return kind == Kind::Box || kind == Kind::Diamond; }
constexpr bool is_connective(Kind kind) { return kind >= Kind::And && kind <= Kind::Iff; }
constexpr bool is_knowledge(Kind kind) { return kind >= Kind::Whether; }
constexpr bool has_group(Kind kind) { return kind == Kind::Each || kind == Kind::Common; }
constexpr bool has_operands(Kind kind) { return kind >= Kind::And; }

struct Node {
  Kind kind = Kind::True;
  Agent agent = 0;  // Of a modality.
  Formula left;
  Formula right;  // The same as `left` under a modality.

  Atom atom() const { return left.index(); }
  bool operator==(const Node&) const = default;
};

// Formulas as they were read, as a hash-consed DAG. Nothing is rewritten here but double negation,
// because models are checked against these nodes. Operands have lower indices than their parents,
// so a loop over the indices takes the place of recursion.
class Formulas {
 public:
  // An atom keeps the name under which it first came. It is also found by its aliases, and however
  // its accents are encoded.
  Formula atom(std::string_view name) {
    const Atom known = find_atom(name);
    return known != none ? atoms_[known] : add_atom(name);
  }

  // By its exact name. `none` if there is no such atom.
  Atom find_atom(std::string_view name) const {
    return atom_table_.find(hash_of(name), [&](Atom known) {
      // Names are short, and a loop beats a call of memcmp.
      return std::ranges::equal(names_[known], name, [](char a, char b) { return a == b; });
    });
  }

  // As `atom` finds it.
  Atom find_atom_or_alias(std::string_view name) const;
  // Gives the atom a further name, unless that is taken.
  void add_alias(std::string_view name, Atom atom);
  const std::map<std::string, Atom>& aliases() const { return aliases_; }

  Formula binary(Kind kind, Formula left, Formula right, Agent agent = 0) {
    // Most nodes come right after their newest operand. Those are found by position, and never
    // enter the hash table.
    const std::uint32_t next = std::max(left.index(), right.index()) + 1;
    if (next == size()) return add(kind, agent, left, right);
    return nodes_[next] == Node{kind, agent, left, right} ? Formula(next)
                                                          : find_or_add(kind, agent, left, right);
  }
  Formula modal(Kind kind, Formula operand, Agent agent = 0) {
    return binary(kind, operand, kind == Kind::Common ? verum : operand, agent);
  }
  // In S5 with one agent, that agent's box will do. In IPC, no world comes before the actual one.
  Formula everywhere(Formula operand) {
    if (is_intuitionistic()) return operand;
    return modal(Kind::Box, operand, has_relations() ? everyone : 0);
  }
  // In IPC this is `f -> false`, and the sign of a formula only says that it fails.
  Formula negation(Formula f) {
    if (f.index() == verum.index()) return ~f;
    if (is_intuitionistic()) return binary(Kind::Implies, f, falsum);
    is_only_classical_ |= f.negated();
    return ~f;
  }
  // In IPC, -> and <-> speak of all worlds that are seen, as a box does.
  bool looks_ahead(const Node& node) const {
    return is_modal(node.kind) || (node.kind >= Kind::Implies && is_intuitionistic());
  }
  // Has something been stored in a form that means the same only outside IPC?
  bool is_only_classical() const { return is_only_classical_; }
  void mark_only_classical() { is_only_classical_ = true; }
  Formula conjunction(std::span<const Formula> conjuncts);

  const Node& operator[](Formula formula) const { return nodes_[formula.index()]; }

  // With its sign: a & b, ~(a | b) or ~(a -> b). So a disjunction is the negation of one.
  bool is_conjunction(Formula f) const {
    const Kind kind = (*this)[f].kind;
    return kind >= Kind::And && kind <= Kind::Implies && f.negated() == (kind != Kind::And);
  }
  Formula first_conjunct(Formula f) const {
    return (*this)[f].left.negated_if((*this)[f].kind == Kind::Or);
  }
  Formula second_conjunct(Formula f) const {
    return (*this)[f].right.negated_if((*this)[f].kind != Kind::And);
  }
  // Likewise []a or ~<>a, and what a box or a diamond says of a world.
  bool is_box(Formula f) const {
    return (*this)[f].kind == (f.negated() ? Kind::Diamond : Kind::Box);
  }
  Formula body_of(Formula modal) const { return (*this)[modal].left.negated_if(modal.negated()); }

  std::uint32_t size() const { return static_cast<std::uint32_t>(nodes_.size()); }

  std::uint32_t atom_count() const { return static_cast<std::uint32_t>(atoms_.size()); }
  Formula formula_of(Atom atom) const { return atoms_[atom]; }
  const std::string& name(Atom atom) const { return names_[atom]; }

  // A helper is a variable of a CNF that stands for no feature of a product.
  bool is_helper(Atom atom) const { return atom < helpers_.size() && helpers_[atom]; }
  void mark_helper(Atom atom) {
    helpers_.resize(atom_count());
    helpers_[atom] = true;
  }

  // Agents are numbered from 0 as they are named. A modality may use 0 without naming it.
  Agent agent(std::string_view name);
  std::optional<Agent> find_agent(std::string_view name) const;
  Agent agent_count() const { return static_cast<Agent>(agents_.size()); }
  const std::string& agent_name(Agent agent) const { return agents_[agent]; }

  // Someone who typed only [] and <> has heard of no agent.
  bool names_agents() const {
    return agents_.size() > 1 || (agents_.size() == 1 && agents_[0] != "r1");
  }

  Agent group(std::vector<Agent> members);
  // In the order of their names.
  std::vector<Agent> members(Agent group) const;
  // The agents that the node names itself.
  std::vector<Agent> agents_of(const Node& node) const;
  bool has_knowledge() const { return has_knowledge_; }

  // What each agent sees. If any agent is listed, the model is given.
  using Sights = std::map<Agent, std::vector<Formula>>;
  const Sights& sights() const { return sights_; }
  void set_sights(Sights sights) { sights_ = std::move(sights); }
  void add_sight(Agent agent, Formula seen) { sights_[agent].push_back(seen); }

  const Logics& logics() const { return logics_; }
  Logic logic(Agent agent) const {
    return agent < agents_.size() ? agent_logics_[agent] : logics_.usual;
  }
  // IPC brings the agent r1, and must be set before the first negation.
  void set_logics(Logics logics);
  bool is_intuitionistic() const { return logics_.is_intuitionistic; }

  // In S5 with one agent, a model is a set of worlds. In anything else it has relations too.
  bool has_relations() const {
    return related_ || !is_s5_ || agents_.size() > 1 || !sights_.empty();
  }
  // For a model of one agent that has relations all the same.
  void insist_on_relations() { related_ = true; }

 private:
  static std::uint64_t hash_of(std::string_view name) {
    std::uint64_t hash = 0;
    for (const char c : name) hash = hash * 257 + static_cast<unsigned char>(c);
    return mix(0, hash);
  }

  // A Node would be passed through memory, which stalls the parser.
  Formula add(Kind kind, Agent agent, Formula left, Formula right);
  Formula add_atom(std::string_view name);
  Formula find_or_add(Kind kind, Agent agent, Formula left, Formula right);

  std::vector<Node> nodes_ = {Node{}};
  IdTable node_table_;
  std::vector<Formula> atoms_;
  std::vector<std::string> names_;
  IdTable atom_table_;
  std::vector<bool> helpers_;
  std::map<std::string, Atom> aliases_;  // With composed accents.
  std::vector<std::string> agents_;
  IdTable agent_table_;
  std::vector<std::vector<Agent>> groups_;  // All but `all_agents`.
  std::map<std::vector<Agent>, Agent> group_numbers_;
  Sights sights_;
  bool has_knowledge_ = false;
  Logics logics_;
  std::vector<Logic> agent_logics_;
  bool is_s5_ = true;  // For all agents, those to come too.
  bool related_ = false;
  bool is_only_classical_ = false;
};

// Do the two give each agent of the formulas the same logic?
bool agree(const Logics& a, const Logics& b, const Formulas& formulas);

}  // namespace s5
