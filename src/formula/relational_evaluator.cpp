#include "formula/relational_evaluator.hpp"

#include <algorithm>

#include "formula/numbering.hpp"

namespace s5 {
namespace {

std::vector<std::uint64_t> all_worlds(const Model& model) {
  std::vector<std::uint64_t> all((model.size() + 63) / 64);
  for (std::uint32_t world = 0; world < model.size(); ++world) set_bit(all, world);
  return all;
}

}  // namespace

Truth::Truth(const Formulas& formulas, std::span<const Formula> wanted, const Model& model,
             Monitor& monitor)
    : all_(all_worlds(model)), relations_(relations_of(model, formulas)), values_(formulas.size()) {
  const std::vector<std::uint32_t> nodes = Numbering(formulas, wanted).nodes;
  std::vector<std::uint32_t> uses(formulas.size());
  for (const Formula formula : wanted) ++uses[formula.index()];
  for (const std::uint32_t index : nodes) {
    const Node& node = formulas[Formula(index)];
    if (!has_operands(node.kind)) continue;
    for (const Formula operand : {node.left, node.right}) ++uses[operand.index()];
  }

  values_[verum.index()] = all_;
  for (Atom atom = 0; atom < formulas.atom_count(); ++atom)
    values_[formulas.formula_of(atom).index()].resize(all_.size());
  for (const Atom atom : model.base()) values_[formulas.formula_of(atom).index()] = all_;
  for (std::uint32_t world = 0; world < model.size(); ++world) {
    monitor.tick(model.flipped(world).size());
    for (const Atom atom : model.flipped(world)) {
      values_[formulas.formula_of(atom).index()][world / 64] ^= std::uint64_t{1} << world % 64;
    }
  }
  for (const std::uint32_t index : nodes) {
    const Node& node = formulas[Formula(index)];
    if (!has_operands(node.kind)) continue;
    monitor.tick(all_.size());
    values_[index] = evaluate(node);
    for (const Formula operand : {node.left, node.right}) {
      if (--uses[operand.index()] == 0) values_[operand.index()] = Worlds();
    }
  }
}

Truth::Worlds Truth::where(Formula formula) const {
  Worlds worlds = values_[formula.index()];
  for (std::size_t i = 0; formula.negated() && i < worlds.size(); ++i) worlds[i] ^= all_[i];
  return worlds;
}

Truth::Worlds Truth::evaluate(const Node& node) const {
  if (is_modal(node.kind)) {
    // A box holds where no world is seen that makes its body false.
    const bool box = node.kind == Kind::Box;
    Worlds worlds = where(node.left.negated_if(box));
    if (node.agent != everyone) {
      worlds = relations_[node.agent].seeing(worlds);
    } else if (std::ranges::any_of(worlds, [](std::uint64_t bits) { return bits != 0; })) {
      worlds = all_;
    }
    for (std::size_t i = 0; box && i < worlds.size(); ++i) worlds[i] ^= all_[i];
    return worlds;
  }
  Worlds left = where(node.left.negated_if(node.kind == Kind::Implies || node.kind == Kind::Iff));
  const Worlds right = where(node.right);
  for (std::size_t i = 0; i < left.size(); ++i) {
    left[i] = node.kind == Kind::And   ? left[i] & right[i]
              : node.kind == Kind::Iff ? left[i] ^ right[i]
                                       : left[i] | right[i];
  }
  return left;
}

std::optional<Edge> find_dead_end(const Formulas& formulas, const Model& model) {
  if (!model.has_relations() || !formulas.logic().serial || formulas.logic().reflexive)
    return std::nullopt;
  const std::vector<Relation> relations = relations_of(model, formulas);
  const std::vector<std::uint64_t> all = all_worlds(model);
  for (Agent agent = 0; agent < formulas.agent_count(); ++agent) {
    const std::vector<std::uint64_t> seeing = relations[agent].seeing(all);
    for (std::uint32_t world = 0; world < model.size(); ++world) {
      if (!has_bit(seeing, world)) return Edge{agent, world, none};
    }
  }
  return std::nullopt;
}

}  // namespace s5
