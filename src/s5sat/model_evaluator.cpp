#include "s5sat/model_evaluator.hpp"

#include <algorithm>
#include <utility>

#include "formula/evaluator.hpp"
#include "formula/pointwise_evaluator.hpp"
#include "formula/relational_evaluator.hpp"
#include "s5sat/store.hpp"

namespace s5sat::detail {
namespace {

bool has_nested_modalities(const s5::Formulas& formulas) {
  std::vector<bool> is_modal(formulas.size());
  for (std::uint32_t index = 0; index < formulas.size(); ++index) {
    const s5::Node& node = formulas[s5::Formula(index)];
    if (!s5::has_operands(node.kind)) continue;
    const bool within = is_modal[node.left.index()] || is_modal[node.right.index()];
    if (within && s5::is_modal(node.kind)) return true;
    is_modal[index] = within || s5::is_modal(node.kind);
  }
  return false;
}

}  // namespace

bool ModelEvaluator::holds(s5::Formula formula) {
  if (const s5::Node& node = formulas_[formula]; node.kind == s5::Kind::Atom)
    return is_true(node.atom()) != formula.negated();
  if (formulas_.is_intuitionistic()) return holds_pointwise(formula);
  Store part;
  const s5::Formula root = part.copy(formulas_, formula);
  if (part.formulas.has_knowledge()) {
    const std::vector<std::size_t> worlds = worlds_where(formula);
    return !worlds.empty() && worlds[0] == 0;
  }
  if (model_.has_relations() && has_nested_modalities(part.formulas))
    return holds_pointwise(formula);
  // The edges of the restricted model are to be taken as they are.
  part.formulas.set_logics({s5::Logic::of("")});
  s5::Monitor unlimited;
  return !s5::first_false(part.formulas, {&root, 1}, restricted_to(part.formulas), unlimited);
}

std::vector<std::size_t> ModelEvaluator::worlds_where(s5::Formula formula) {
  s5::Monitor unlimited;
  const s5::Truth truth(formulas_, {&formula, 1}, model_, relations(), unlimited);
  std::vector<std::size_t> worlds;
  for (std::uint32_t world = 0; world < model_.size(); ++world) {
    if (truth.holds(formula, world)) worlds.push_back(world);
  }
  return worlds;
}

bool ModelEvaluator::is_true(s5::Atom atom) const {
  return std::ranges::binary_search(model_.base(), atom) !=
         std::ranges::binary_search(model_.flipped(0), atom);
}

bool ModelEvaluator::holds_pointwise(s5::Formula formula) {
  s5::Monitor unlimited;
  const std::optional<std::vector<bool>> values =
      s5::evaluate_pointwise(formulas_, {&formula, 1}, model_, relations(), SIZE_MAX, unlimited);
  return values ? values->front() : !s5::first_false(formulas_, {&formula, 1}, model_, unlimited);
}

// The model as far as the atoms of `part` show it. The worlds that flip none of them become one,
// which comes last. Of any relations it has only what the actual world sees.
s5::Model ModelEvaluator::restricted_to(const s5::Formulas& part) {
  const bool is_modal = part.agent_count() > 0;
  std::vector<s5::Atom> base;
  Worlds kept = {{0, {}}};
  for (s5::Atom atom = 0; atom < part.atom_count(); ++atom) {
    const s5::Atom original = formulas_.find_atom(part.name(atom));
    if (is_modal ? std::ranges::binary_search(model_.base(), original) : is_true(original))
      base.push_back(atom);
    if (!is_modal) continue;
    for (const Flip flip : flips_of(original)) kept[flip.world].push_back(atom);
  }
  s5::Model restricted(std::move(base));
  if (is_modal && model_.has_relations()) restricted.relate(edges_to(kept, part));
  for (const auto& [world, atoms] : kept) restricted.add_world(atoms);
  if (kept.size() < model_.size()) restricted.add_world({});
  return restricted;
}

std::vector<s5::Edge> ModelEvaluator::edges_to(const Worlds& kept, const s5::Formulas& part) {
  std::vector<s5::Edge> edges;
  for (s5::Agent agent = 0; agent < part.agent_count(); ++agent) {
    const auto seen = seen_by(formulas_.find_agent(part.agent_name(agent)).value_or(0));
    const std::size_t before = edges.size();
    std::uint32_t to = 0;
    for (const auto& [world, atoms] : kept) {
      if (std::ranges::binary_search(seen, world)) edges.push_back({agent, 0, to});
      ++to;
    }
    if (edges.size() - before < seen.size()) edges.push_back({agent, 0, to});
  }
  return edges;
}

std::span<const s5::Relation> ModelEvaluator::relations() {
  if (!relations_) relations_ = s5::relations_of(model_, formulas_);
  return *relations_;
}

std::span<const std::uint32_t> ModelEvaluator::seen_by(s5::Agent agent) {
  if (!seen_.contains(agent)) {
    std::vector<std::uint32_t> seen = relations()[agent].seen_from(0, true);
    s5::sort_unique(seen);
    seen_.emplace(agent, std::move(seen));
  }
  return seen_.at(agent);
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
