#include "formula/evaluator.hpp"

#include <algorithm>
#include <vector>

#include "base/error.hpp"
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
    const auto [kind, left, right] = formulas[Formula(index)];
    switch (kind) {
      case Kind::And: values[index] = where(left) & where(right); break;
      case Kind::Or: values[index] = where(left) | where(right); break;
      case Kind::Implies: values[index] = where(~left) | where(right); break;
      case Kind::Iff: values[index] = where(~left) ^ where(right); break;
      case Kind::Box: values[index] = where(left) == all ? all : 0; break;
      case Kind::Diamond: values[index] = where(left) != 0 ? all : 0; break;
      case Kind::True:
      case Kind::Atom: break;
    }
  }
  std::vector<bool> in_actual;
  for (const Formula root : roots) in_actual.push_back((where(root) & 1) != 0);
  return in_actual;
}

}  // namespace

std::optional<std::size_t> first_false(const Formulas& formulas, std::span<const Formula> roots,
                                       const Model& model, Monitor& monitor) {
  const auto evaluate = model.size() <= bits ? evaluate_densely : evaluate_sparsely;
  const std::vector<bool> values = evaluate(formulas, roots, model, monitor);
  const auto culprit = std::find(values.begin(), values.end(), false);
  return culprit == values.end() ? std::nullopt : std::optional(culprit - values.begin());
}

void certify(const Formulas& formulas, std::span<const Formula> roots, const Model& model,
             Monitor& monitor) {
  if (model.size() == 0 || first_false(formulas, roots, model, monitor)) {
    throw InternalError("the model that was found does not satisfy the formula");
  }
}

}  // namespace s5
