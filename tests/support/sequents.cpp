#include "support/sequents.hpp"

#include <algorithm>
#include <map>
#include <set>

namespace s5::test {
namespace {

// The formulas of the tests are small.
// NOLINTBEGIN(misc-no-recursion)
class Prover {
 public:
  using Premises = std::set<Formula>;

  explicit Prover(Formulas formulas) : formulas_(std::move(formulas)) {}

  bool proves(const Premises& premises, Formula goal) {
    const auto known = known_.find({premises, goal});
    if (known != known_.end()) return known->second;
    return known_[{premises, goal}] = search(premises, goal);
  }

 private:
  Formula implies(Formula a, Formula b) { return formulas_.binary(Kind::Implies, a, b); }
  // An equivalence is two implications.
  Node node_of(Formula f) {
    const Node node = formulas_[f];
    if (node.kind != Kind::Iff) return node;
    return {Kind::And, 0, implies(node.left, node.right), implies(node.right, node.left)};
  }
  static Premises with(Premises premises, Formula old, std::initializer_list<Formula> added) {
    premises.erase(old);
    premises.insert(added);
    return premises;
  }

  bool search(const Premises& all, Formula goal) {
    if (goal == verum || all.contains(falsum) || all.contains(goal)) return true;
    for (const Formula f : all) {
      const auto [kind, agent, a, b] = node_of(f);
      if (kind == Kind::And) return proves(with(all, f, {a, b}), goal);
      if (kind == Kind::Or)
        return proves(with(all, f, {a}), goal) && proves(with(all, f, {b}), goal);
      if (kind != Kind::Implies) continue;
      if (a == verum || all.contains(a)) return proves(with(all, f, {b}), goal);
      const Node left = node_of(a);
      if (left.kind == Kind::And)
        return proves(with(all, f, {implies(left.left, implies(left.right, b))}), goal);
      if (left.kind == Kind::Or)
        return proves(with(all, f, {implies(left.left, b), implies(left.right, b)}), goal);
    }
    const auto [kind, agent, a, b] = node_of(goal);
    if (kind == Kind::And) return proves(all, a) && proves(all, b);
    if (kind == Kind::Implies) return proves(with(all, verum, {a}), b);
    if (kind == Kind::Or && (proves(all, a) || proves(all, b))) return true;
    return std::ranges::any_of(all, [&](Formula f) {
      const Node node = formulas_[f];
      if (node.kind != Kind::Implies || formulas_[node.left].kind != Kind::Implies) return false;
      const Formula middle = formulas_[node.left].right;
      return proves(with(all, f, {implies(middle, node.right)}), node.left) &&
             proves(with(all, f, {node.right}), goal);
    });
  }

  Formulas formulas_;
  std::map<std::pair<Premises, Formula>, bool> known_;
};
// NOLINTEND(misc-no-recursion)

std::set<std::uint32_t> later_worlds(const Model& model, std::uint32_t world) {
  std::set<std::uint32_t> later = {world};
  for (std::size_t before = 0; before != later.size();) {
    before = later.size();
    for (const Edge& edge : model.edges()) {
      if (later.contains(edge.from)) later.insert(edge.to);
    }
  }
  return later;
}

}  // namespace

bool is_provable(const Formulas& formulas, std::span<const Formula> premises, Formula goal) {
  return Prover(formulas).proves({premises.begin(), premises.end()}, goal);
}

bool is_forcing_model(const Model& model, const Formulas& formulas,
                      std::span<const Formula> roots) {
  std::vector<std::set<std::uint32_t>> later;
  for (std::uint32_t x = 0; x < model.size(); ++x) later.push_back(later_worlds(model, x));
  std::vector<std::vector<bool>> forced(formulas.size(), std::vector(model.size(), true));
  const auto forces = [&](std::uint32_t x, Formula f) {
    return forced[f.index()][x] != f.negated();
  };
  for (std::uint32_t index = 1; index < formulas.size(); ++index) {
    const Node& node = formulas[Formula(index)];
    const auto holds_at = [&](std::uint32_t y) {
      if (node.kind == Kind::Atom) return std::ranges::count(model.true_atoms(y), node.atom()) > 0;
      const bool a = forces(y, node.left);
      const bool b = forces(y, node.right);
      return node.kind == Kind::And   ? a && b
             : node.kind == Kind::Or  ? a || b
             : node.kind == Kind::Iff ? a == b
                                      : !a || b;
    };
    for (std::uint32_t x = 0; x < model.size(); ++x) {
      forced[index][x] = std::ranges::all_of(later[x], holds_at);
      if (node.kind == Kind::Atom && forced[index][x] != holds_at(x)) return false;
    }
  }
  return std::ranges::all_of(roots, [&](Formula root) { return forces(0, root); });
}

}  // namespace s5::test
