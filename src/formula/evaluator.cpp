#include "formula/evaluator.hpp"

#include <algorithm>
#include <vector>

#include "base/error.hpp"
#include "formula/persistence.hpp"
#include "formula/pointwise_evaluator.hpp"
#include "formula/relational_evaluator.hpp"
#include "formula/sparse_evaluator.hpp"

namespace s5 {
namespace {

// A bit for each world. Most models have few enough worlds for that.
using Worlds = std::uint64_t;
constexpr std::uint32_t bits = 64;

std::vector<bool> evaluate_densely(const Formulas& formulas, std::span<const Formula> roots,
                                   const Model& model, Monitor& monitor) {
  const Worlds all = ~Worlds{0} >> (bits - model.size());
  std::vector<Worlds> values(formulas.size());
  const auto where = [&](Formula f) { return values[f.index()] ^ (f.negated() ? all : 0); };
  values[verum.index()] = all;
  for (const Atom atom : model.base()) values[formulas.formula_of(atom).index()] = all;
  for (std::uint32_t world = 0; world < model.size(); ++world) {
    for (const Atom atom : model.flipped(world)) {
      values[formulas.formula_of(atom).index()] ^= Worlds{1} << world;
    }
  }
  monitor.tick(formulas.size());
  for (std::uint32_t index = 1; index < values.size(); ++index) {
    const auto [kind, agent, left, right] = formulas[Formula(index)];
    switch (kind) {
      case Kind::And: values[index] = where(left) & where(right); break;
      case Kind::Or: values[index] = where(left) | where(right); break;
      case Kind::Implies: values[index] = where(~left) | where(right); break;
      case Kind::Iff: values[index] = where(~left) ^ where(right); break;
      case Kind::Box: values[index] = where(left) == all ? all : 0; break;
      case Kind::Diamond: values[index] = where(left) != 0 ? all : 0; break;
      default: break;
    }
  }
  std::vector<bool> in_actual;
  for (const Formula root : roots)
    in_actual.push_back(((values[root.index()] & 1) != 0) != root.negated());
  return in_actual;
}

std::vector<bool> evaluate_with_relations(const Formulas& formulas, std::span<const Formula> roots,
                                          const Model& model, Monitor& monitor) {
  const std::vector<Relation> relations = relations_of(model, formulas);
  std::size_t cost = 0;
  for (std::uint32_t index = 0; index < formulas.size(); ++index) {
    const Node& node = formulas[Formula(index)];
    cost += model.size() / bits;
    if (formulas.looks_ahead(node) && node.agent != everyone && !relations.empty())
      cost += relations[node.agent].cost();
  }
  // A step there is a lookup in a table, and costs as much as this many words of a set.
  constexpr std::size_t words_per_step = 100;
  const std::size_t steps = cost * monitor.tuning["pointwise_share"] / 100 / words_per_step;
  if (steps > roots.size() + model.size() && !formulas.has_knowledge()) {
    if (std::optional<std::vector<bool>> values =
            evaluate_pointwise(formulas, roots, model, relations, steps, monitor))
      return std::move(*values);
  }
  const Truth truth(formulas, roots, model, relations, monitor);
  std::vector<bool> in_actual;
  for (const Formula root : roots) in_actual.push_back(truth.holds(root, 0));
  return in_actual;
}

}  // namespace

std::optional<std::size_t> first_false(const Formulas& formulas, std::span<const Formula> roots,
                                       const Model& model, Monitor& monitor) {
  const auto evaluate = model.has_relations() || formulas.has_knowledge() ? evaluate_with_relations
                        : model.size() <= bits                            ? evaluate_densely
                                                                          : evaluate_sparsely;
  const std::vector<bool> values = evaluate(formulas, roots, model, monitor);
  const auto culprit = std::find(values.begin(), values.end(), false);
  return culprit == values.end() ? std::nullopt : std::optional(culprit - values.begin());
}

void certify(const Formulas& formulas, std::span<const Formula> roots, const Model& model,
             Monitor& monitor) {
  if (model.size() == 0 || model.has_relations() != formulas.has_relations() ||
      find_dead_end(formulas, model) || find_lost_atom(formulas, model, monitor) ||
      first_false(formulas, roots, model, monitor)) {
    throw InternalError("the model that was found does not satisfy the formula");
  }
}

}  // namespace s5
