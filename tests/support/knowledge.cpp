#include "support/knowledge.hpp"

#include <algorithm>
#include <map>

#include "support/types.hpp"

namespace s5::test {
namespace {

using Worlds = std::vector<bool>;

// The formulas of the tests are small.
// NOLINTBEGIN(misc-no-recursion)
class Semantics {
 public:
  Semantics(const Model& model, const Formulas& formulas) : model_(model), formulas_(formulas) {
    for (Agent agent = 0; agent < formulas.agent_count(); ++agent)
      relations_.push_back(model.has_relations()
                               ? closure(model, agent, formulas.logic(agent))
                               : Matrix(model.size(), Worlds(model.size(), true)));
  }

  Worlds where(Formula f, const Worlds& left) {
    const std::pair key(f.index(), left);
    Worlds result = known_.contains(key) ? known_[key] : known_[key] = evaluate(formulas_[f], left);
    if (f.negated()) result.flip();
    return result;
  }

 private:
  // The worlds that are left, and are one step away, or for common knowledge any number.
  std::vector<std::uint32_t> in_sight(const Node& node, std::uint32_t x, const Worlds& left) const {
    const std::vector<Agent> agents =
        has_group(node.kind) ? formulas_.members(node.agent) : std::vector{node.agent};
    std::vector<std::uint32_t> found;
    const auto step = [&](std::uint32_t from) {
      for (std::uint32_t y = 0; y < model_.size(); ++y) {
        const bool is_seen = std::ranges::any_of(
            agents, [&](Agent a) -> bool { return a == everyone || relations_[a][from][y]; });
        if (left[y] && is_seen && std::ranges::count(found, y) == 0) found.push_back(y);
      }
    };
    step(x);
    for (std::size_t next = 0; node.kind == Kind::Common && next < found.size(); ++next)
      step(found[next]);
    return found;
  }

  Worlds evaluate(const Node& node, const Worlds& left) {
    Worlds result(model_.size(), true);
    if (node.kind == Kind::True) return result;
    const Worlds a = node.kind == Kind::Atom ? result : where(node.left, left);
    Worlds after = left;
    for (std::uint32_t x = 0; node.kind == Kind::After && x < model_.size(); ++x)
      after[x] = left[x] && a[x];
    const Worlds b = node.kind == Kind::Atom ? result : where(node.right, after);
    for (std::uint32_t x = 0; x < model_.size(); ++x) {
      if (node.kind == Kind::Atom) {
        result[x] = std::ranges::count(model_.true_atoms(x), node.atom()) > 0;
      } else if (is_connective(node.kind) || node.kind == Kind::After) {
        result[x] = node.kind == Kind::And   ? a[x] && b[x]
                    : node.kind == Kind::Or  ? a[x] || b[x]
                    : node.kind == Kind::Iff ? a[x] == b[x]
                                             : !a[x] || b[x];
      } else {
        const std::vector<std::uint32_t> seen = in_sight(node, x, left);
        const auto count = std::ranges::count_if(seen, [&](std::uint32_t y) { return a[y]; });
        result[x] = node.kind == Kind::Diamond
                        ? count > 0
                        : count == std::ssize(seen) || (node.kind == Kind::Whether && count == 0);
      }
    }
    return result;
  }

  const Model& model_;
  const Formulas& formulas_;
  std::vector<Matrix> relations_;
  std::map<std::pair<std::uint32_t, Worlds>, Worlds> known_;
};

// `work` has all that comes up on the way, and `announce` takes and gives its formulas.
struct Reduction {
  const Formulas& source;
  Formulas work = source;

  Formula box(Agent agent, Formula f) { return work.modal(Kind::Box, f, agent); }
  Formula each(Agent group, Formula f) {
    std::vector<Formula> boxes;
    for (const Agent agent : source.members(group)) boxes.push_back(box(agent, f));
    return work.conjunction(boxes);
  }

  // What g says after the announcement, in a world where that is true.
  Formula announce(Formula f, Formula g) {
    if (g.negated()) return ~announce(f, ~g);
    const Node node = work[g];
    if (!has_operands(node.kind)) return g;
    const Formula a = announce(f, node.left);
    const Formula b = announce(f, node.right);
    if (is_connective(node.kind)) return work.binary(node.kind, a, b);
    const Formula body = work.binary(Kind::Or, ~f, a);
    return node.kind == Kind::Box
               ? box(node.agent, body)
               : work.binary(Kind::Common, body, work.binary(Kind::And, f, b), node.agent);
  }

  Formula reduce(Formula f) {
    if (f.negated()) return ~reduce(~f);
    const Node& node = source[f];
    if (!has_operands(node.kind)) return f;
    const Formula a = reduce(node.left);
    const Formula b = reduce(node.right);
    switch (node.kind) {
      case Kind::Diamond: return ~box(node.agent, ~a);
      case Kind::Whether: return work.binary(Kind::Or, box(node.agent, a), box(node.agent, ~a));
      case Kind::Each: return each(node.agent, a);
      case Kind::After: return work.binary(Kind::Or, ~a, announce(a, b));
      default: return work.binary(node.kind, a, b, node.agent);
    }
  }

  // Takes over just what is needed, as each modality doubles the types.
  Formula copy(Formula f, Case& to) {
    const Node node = work[f];
    if (node.kind == Kind::True) return f;
    if (node.kind == Kind::Atom)
      return to.formulas.atom(work.name(node.atom())).negated_if(f.negated());
    Formulas& own = to.formulas;
    const Formula a = copy(node.left, to);
    const Formula b = copy(node.right, to);
    if (node.kind != Kind::Common)
      return own.binary(node.kind, a, b, node.agent).negated_if(f.negated());
    const Formula common = own.binary(node.kind, a, b, own.group(source.members(node.agent)));
    const Formula body = own.binary(Kind::And, a, own.binary(Kind::Or, ~b, common));
    std::vector<Formula> boxes;
    for (const Agent agent : source.members(node.agent))
      boxes.push_back(own.modal(Kind::Box, body, agent));
    to.roots.push_back(
        own.modal(Kind::Box, own.binary(Kind::Iff, common, own.conjunction(boxes)), everyone));
    return common.negated_if(f.negated());
  }
};
// NOLINTEND(misc-no-recursion)

}  // namespace

std::vector<bool> where_all_hold(const Model& model, const Case& given) {
  Semantics semantics(model, given.formulas);
  const Worlds all(model.size(), true);
  Worlds result = all;
  for (const Formula root : given.roots) {
    const Worlds own = semantics.where(root, all);
    for (std::uint32_t x = 0; x < model.size(); ++x) result[x] = result[x] && own[x];
  }
  return result;
}

Case reduced(const Case& given) {
  Case result;
  result.formulas.set_logics(given.formulas.logics());
  for (Agent agent = 0; agent < given.formulas.agent_count(); ++agent)
    result.formulas.agent(given.formulas.agent_name(agent));
  Reduction reduction = {given.formulas};
  for (const Formula root : given.roots) {
    const Formula copy = reduction.copy(reduction.reduce(root), result);
    result.roots.push_back(copy);
  }
  return result;
}

unsigned free_values(const Case& given) {
  unsigned count = 0;
  for (std::uint32_t index = 1; index < given.formulas.size(); ++index) {
    const Node& node = given.formulas[Formula(index)];
    count += is_connective(node.kind) || node.agent == everyone ? 0 : 1;
  }
  return count;
}

}  // namespace s5::test
