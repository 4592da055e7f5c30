#include "support/types.hpp"

#include <algorithm>
#include <map>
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
      if (node.kind == Kind::True || is_connective(node.kind)) {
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

}  // namespace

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
        if (logic.symmetric && sees[x][y]) sees[y][x] = true;
        for (std::uint32_t z = 0; z < size && sees[x][y]; ++z) {
          if (logic.transitive && sees[y][z]) sees[x][z] = true;
          if (logic.euclidean && sees[x][z]) sees[y][z] = true;
        }
      }
    }
  }
  return sees;
}

namespace {

// One agent's part of the elimination.
struct Viewer {
  const Formulas& formulas;
  Logic logic;
  std::vector<Formula> boxes = {};

  bool has_bodies(const Type& from, const Type& to) const {
    return std::ranges::all_of(
        boxes, [&](Formula box) { return !holds(from, box) || holds(to, formulas.body_of(box)); });
  }
  bool has_boxes(const Type& from, const Type& to) const {
    return std::ranges::all_of(boxes,
                               [&](Formula box) { return !holds(from, box) || holds(to, box); });
  }
  bool may_see(const Type& from, const Type& to) const {
    return has_bodies(from, to) && (!logic.symmetric || has_bodies(to, from)) &&
           (!logic.transitive ||
            (has_boxes(from, to) && (!logic.euclidean || has_boxes(to, from))));
  }

  bool is_served_by(const Type& type, const std::vector<Type>& types) const {
    const auto sees = [&](Formula f) {
      return std::ranges::any_of(types,
                                 [&](const Type& to) { return holds(to, f) && may_see(type, to); });
    };
    return (!logic.reflexive || may_see(type, type)) && (!logic.serial || sees(verum)) &&
           std::ranges::all_of(boxes, [&](Formula box) {
             return holds(type, box) || sees(~formulas.body_of(box));
           });
  }

  // The sets of types from which a world may take all that it sees. With 5 and without 4, those
  // are the clusters: types that agree on the boxes, and serve each other.
  std::vector<std::vector<Type>> ranges(const std::vector<Type>& types) const {
    if (!logic.euclidean || logic.transitive) return {types};
    std::map<std::vector<bool>, std::vector<Type>> clusters;
    for (const Type& type : types) {
      std::vector<bool> values;
      for (const Formula box : boxes) values.push_back(holds(type, box));
      if (has_bodies(type, type)) clusters[values].push_back(type);
    }
    std::vector<std::vector<Type>> served = {{}};
    for (const auto& [values, cluster] : clusters) {
      if (is_served_by(cluster[0], cluster)) served.push_back(cluster);
    }
    return served;
  }
};

// Drops the types that deny common knowledge, and have no path to show for it.
void drop_without_path(const Formulas& formulas, Formula common, const std::vector<Viewer>& viewers,
                       std::vector<Type>& types) {
  const Node& node = formulas[common];
  std::vector<Type> ends;
  std::ranges::copy_if(types, std::back_inserter(ends),
                       [&](const Type& type) { return !holds(type, node.left); });
  std::vector<Type> open;
  std::ranges::copy_if(types, std::back_inserter(open),
                       [&](const Type& type) { return !holds(type, common); });
  const std::vector<Agent> agents = formulas.members(node.agent);
  for (std::size_t next = 0; next < ends.size(); ++next) {
    std::erase_if(open, [&, end = ends[next]](const Type& type) {
      const bool sees = std::ranges::any_of(
          agents, [&](Agent agent) { return viewers[agent].may_see(type, end); });
      if (sees && holds(type, node.right)) ends.push_back(type);
      return sees;
    });
  }
  std::erase_if(types, [&](const Type& type) { return std::ranges::count(open, type) > 0; });
}

}  // namespace

bool has_kripke_model(const Formulas& formulas, std::span<const Formula> roots) {
  std::vector<Viewer> viewers;
  for (Agent agent = 0; agent < formulas.agent_count(); ++agent)
    viewers.push_back({formulas, formulas.logic(agent)});
  for (std::uint32_t index = 0; index < formulas.size(); ++index) {
    const Node& node = formulas[Formula(index)];
    if (is_modal(node.kind) && node.agent != everyone)
      viewers[node.agent].boxes.emplace_back(index, node.kind == Kind::Diamond);
  }
  std::vector<Type> types = all_types(formulas);
  for (const Formula root : roots) {
    if (is_global(formulas, root))
      std::erase_if(types, [&](const Type& type) { return !holds(type, formulas.body_of(root)); });
  }
  for (std::size_t before = 0; before != types.size();) {
    before = types.size();
    for (std::uint32_t index = 0; index < formulas.size(); ++index) {
      if (formulas[Formula(index)].kind == Kind::Common)
        drop_without_path(formulas, Formula(index), viewers, types);
    }
    for (const Viewer& viewer : viewers) {
      const std::vector<std::vector<Type>> ranges = viewer.ranges(types);
      std::erase_if(types, [&](const Type& type) {
        return std::ranges::none_of(
            ranges, [&](const auto& range) { return viewer.is_served_by(type, range); });
      });
    }
  }
  return std::ranges::any_of(types, [&](const Type& type) {
    return std::ranges::all_of(roots, [&](Formula root) { return holds(type, root); });
  });
}

bool is_kripke_model(const Model& model, const Formulas& formulas, std::span<const Formula> roots) {
  std::vector<Matrix> relations;
  for (Agent agent = 0; agent < formulas.agent_count(); ++agent) {
    for (const std::vector<bool>& seen :
         relations.emplace_back(closure(model, agent, formulas.logic(agent)))) {
      if (formulas.logic(agent).serial && std::ranges::count(seen, true) == 0) return false;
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
