#include "support/types.hpp"

#include <algorithm>
#include <vector>

namespace s5::test {
namespace {

using Type = std::vector<char>;  // A value for each node.

bool holds(const Type& type, Formula f) { return (type[f.index()] != 0) != f.negated(); }

bool connect(const Node& node, const Type& type) {
  if (node.kind == Kind::True) return true;
  const bool a = holds(type, node.left);
  const bool b = holds(type, node.right);
  return node.kind == Kind::And       ? a && b
         : node.kind == Kind::Or      ? a || b
         : node.kind == Kind::Implies ? !a || b
                                      : a == b;
}

bool is_global(const Formulas& formulas, Formula f) { return formulas[f].agent == everyone; }

std::vector<Type> all_types(const Formulas& formulas) {
  std::vector<Type> types = {Type()};
  for (std::uint32_t index = 0; index < formulas.size(); ++index) {
    const Node& node = formulas[Formula(index)];
    for (std::size_t i = 0, count = types.size(); i < count; ++i) {
      if (node.kind != Kind::Atom && !is_modal(node.kind)) {
        types[i].push_back(connect(node, types[i]) ? 1 : 0);
        continue;
      }
      types[i].push_back(1);
      if (node.agent == everyone) continue;
      types.push_back(types[i]);
      types.back().back() = 0;
    }
  }
  return types;
}

using Matrix = std::vector<std::vector<bool>>;

Matrix closure(const Model& model, Agent agent, Logic logic) {
  const std::uint32_t size = model.size();
  Matrix sees(size, std::vector<bool>(size));
  for (const Edge& edge : model.edges()) {
    if (edge.agent == agent) sees[edge.from][edge.to] = true;
  }
  for (std::uint32_t x = 0; x < size && logic.reflexive; ++x) sees[x][x] = true;
  for (Matrix before; before != sees;) {
    before = sees;
    for (std::uint32_t x = 0; x < size; ++x) {
      for (std::uint32_t y = 0; y < size; ++y) {
        for (std::uint32_t z = 0; z < size && sees[x][y]; ++z) {
          if (logic.transitive && sees[y][z]) sees[x][z] = true;
          if (logic.euclidean && sees[x][z]) sees[y][z] = true;
        }
      }
    }
  }
  return sees;
}

}  // namespace

bool has_kripke_model(const Formulas& formulas, std::span<const Formula> roots) {
  const Logic logic = formulas.logic();
  std::vector<std::vector<Formula>> boxes(formulas.agent_count());
  for (std::uint32_t index = 0; index < formulas.size(); ++index) {
    const Node& node = formulas[Formula(index)];
    if (is_modal(node.kind) && node.agent != everyone)
      boxes[node.agent].emplace_back(index, node.kind == Kind::Diamond);
  }
  const auto may_see = [&](const Type& from, const Type& to, const std::vector<Formula>& own) {
    return std::ranges::all_of(own, [&](Formula box) {
      if (!holds(from, box)) return !logic.euclidean || !holds(to, box);
      return holds(to, formulas.body_of(box)) && (!logic.transitive || holds(to, box));
    });
  };
  std::vector<Type> types = all_types(formulas);
  const auto is_served = [&](const Type& type, const std::vector<Formula>& own) {
    const auto sees = [&](Formula f) {
      return std::ranges::any_of(
          types, [&](const Type& to) { return holds(to, f) && may_see(type, to, own); });
    };
    return (!logic.reflexive || may_see(type, type, own)) && (!logic.serial || sees(verum)) &&
           std::ranges::all_of(
               own, [&](Formula box) { return holds(type, box) || sees(~formulas.body_of(box)); });
  };
  for (const Formula root : roots) {
    if (is_global(formulas, root))
      std::erase_if(types, [&](const Type& type) { return !holds(type, formulas.body_of(root)); });
  }
  for (std::vector<Type> kept;; types = kept) {
    kept.clear();
    std::ranges::copy_if(types, std::back_inserter(kept), [&](const Type& type) {
      return std::ranges::all_of(boxes, [&](const auto& own) { return is_served(type, own); });
    });
    if (kept.size() == types.size()) break;
  }
  return std::ranges::any_of(types, [&](const Type& type) {
    return std::ranges::all_of(roots, [&](Formula root) { return holds(type, root); });
  });
}

bool is_kripke_model(const Model& model, const Formulas& formulas, std::span<const Formula> roots) {
  std::vector<Matrix> relations;
  for (Agent agent = 0; agent < formulas.agent_count(); ++agent) {
    for (const std::vector<bool>& seen :
         relations.emplace_back(closure(model, agent, formulas.logic()))) {
      if (formulas.logic().serial && std::ranges::count(seen, true) == 0) return false;
    }
  }
  std::vector<Type> worlds(model.size(), Type(formulas.size()));
  for (std::uint32_t index = 0; index < formulas.size(); ++index) {
    const Node& node = formulas[Formula(index)];
    for (std::uint32_t x = 0; x < model.size(); ++x) {
      bool value = node.kind == Kind::Box;
      if (node.kind == Kind::Atom) {
        value = std::ranges::count(model.true_atoms(x), node.atom()) > 0;
      } else if (!is_modal(node.kind)) {
        value = connect(node, worlds[x]);
      }
      for (std::uint32_t y = 0; y < model.size() && is_modal(node.kind); ++y) {
        if (node.agent != everyone && !relations[node.agent][x][y]) continue;
        value = node.kind == Kind::Box ? value && holds(worlds[y], node.left)
                                       : value || holds(worlds[y], node.left);
      }
      worlds[x][index] = value ? 1 : 0;
    }
  }
  return std::ranges::all_of(roots, [&](Formula root) { return holds(worlds[0], root); });
}

}  // namespace s5::test
