#include "s5sat/model_evaluator.hpp"

#include <algorithm>
#include <map>

#include "formula/evaluator.hpp"
#include "formula/pointwise_evaluator.hpp"
#include "s5sat/store.hpp"

namespace s5sat::detail {

bool ModelEvaluator::holds(s5::Formula formula) {
  if (const s5::Node& node = formulas_[formula]; node.kind == s5::Kind::Atom)
    return is_true(node.atom()) != formula.negated();
  if (model_.has_relations()) return holds_with_relations(formula);
  Store part;
  const s5::Formula root = part.copy(formulas_, formula);
  s5::Monitor unlimited;
  return !s5::first_false(part.formulas, {&root, 1}, restricted_to(part.formulas), unlimited);
}

bool ModelEvaluator::is_true(s5::Atom atom) const {
  return std::ranges::binary_search(model_.base(), atom) !=
         std::ranges::binary_search(model_.flipped(0), atom);
}

bool ModelEvaluator::holds_with_relations(s5::Formula formula) {
  if (!relations_) relations_ = s5::relations_of(model_, formulas_);
  s5::Monitor unlimited;
  const std::optional<std::vector<bool>> values =
      s5::evaluate_pointwise(formulas_, {&formula, 1}, model_, *relations_, unlimited);
  return values ? values->front() : !s5::first_false(formulas_, {&formula, 1}, model_, unlimited);
}

// The model as far as the atoms of `part` show it. Worlds that flip none of them become one.
s5::Model ModelEvaluator::restricted_to(const s5::Formulas& part) {
  const bool is_modal = part.agent_count() > 0;
  std::vector<s5::Atom> base;
  std::map<std::uint32_t, std::vector<s5::Atom>> flipped = {{0, {}}};  // By world.
  for (s5::Atom atom = 0; atom < part.atom_count(); ++atom) {
    const s5::Atom original = formulas_.find_atom(part.name(atom));
    if (is_modal ? std::ranges::binary_search(model_.base(), original) : is_true(original))
      base.push_back(atom);
    if (!is_modal) continue;
    for (const Flip flip : flips_of(original)) flipped[flip.world].push_back(atom);
  }
  s5::Model restricted(std::move(base));
  for (const auto& [world, atoms] : flipped) restricted.add_world(atoms);
  if (flipped.size() < model_.size()) restricted.add_world({});
  return restricted;
}

std::span<const ModelEvaluator::Flip> ModelEvaluator::flips_of(s5::Atom atom) {
  if (!flips_) {
    std::vector<Flip> flips;
    for (std::uint32_t world = 0; world < model_.size(); ++world) {
      for (const s5::Atom flipped : model_.flipped(world)) flips.push_back({flipped, world});
    }
    std::ranges::sort(flips);
    flips_ = std::move(flips);
  }
  return {std::ranges::lower_bound(*flips_, atom, {}, &Flip::atom),
          std::ranges::upper_bound(*flips_, atom, {}, &Flip::atom)};
}

}  // namespace s5sat::detail
