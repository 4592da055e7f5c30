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
             std::span<const Relation> relations, Monitor& monitor)
    : all_(all_worlds(model)), slots_(formulas.size()), scratch_(all_.size()) {
  const std::vector<std::uint32_t> nodes = Numbering(formulas, wanted).nodes;
  std::vector<std::uint32_t> uses(formulas.size());
  for (const Formula formula : wanted) ++uses[formula.index()];
  for (const std::uint32_t index : nodes) {
    const Node& node = formulas[Formula(index)];
    if (!has_operands(node.kind)) continue;
    for (const Formula operand : {node.left, node.right}) ++uses[operand.index()];
  }
  const Index<std::uint32_t> flipped_in(formulas.atom_count(), [&](auto visit) {
    for (std::uint32_t world = 0; world < model.size(); ++world) {
      monitor.tick(model.flipped(world).size());
      for (const Atom atom : model.flipped(world)) visit(atom, world);
    }
  });

  for (const std::uint32_t index : nodes) {
    const Node& node = formulas[Formula(index)];
    monitor.tick(all_.size());
    const Bits result = allocate(index);
    if (has_operands(node.kind)) {
      is_modal(node.kind) ? evaluate_modal(node, relations, result)
                          : evaluate_connective(node, result);
      if (!is_modal(node.kind) && formulas.looks_ahead(node)) force(relations[0], result);
      for (const Formula operand : {node.left, node.right}) {
        if (--uses[operand.index()] == 0) free_slots_.push_back(slots_[operand.index()]);
      }
    } else if (node.kind == Kind::True || std::ranges::binary_search(model.base(), node.atom())) {
      std::ranges::copy(all_, result.begin());
    } else {
      std::ranges::fill(result, 0);
    }
    if (node.kind != Kind::Atom) continue;
    for (const std::uint32_t world : flipped_in[node.atom()])
      result[world / 64] ^= std::uint64_t{1} << world % 64;
  }
}

Bits Truth::allocate(std::uint32_t node) {
  if (free_slots_.empty()) {
    free_slots_.push_back(static_cast<std::uint32_t>(sets_.size() / all_.size()));
    sets_.resize(sets_.size() + all_.size());
  }
  slots_[node] = free_slots_.back();
  free_slots_.pop_back();
  return {sets_.data() + slots_[node] * all_.size(), all_.size()};
}

// A box holds where no world is seen that makes its body false.
void Truth::evaluate_modal(const Node& node, std::span<const Relation> relations, Bits result) {
  const bool box = node.kind == Kind::Box;
  ConstBits witnesses = where(node.left);
  if (node.left.negated() != box) {
    for (std::size_t i = 0; i < all_.size(); ++i) scratch_[i] = witnesses[i] ^ all_[i];
    witnesses = scratch_;
  }
  if (node.agent != everyone) {
    relations[node.agent].find_viewers(witnesses, result);
  } else if (std::ranges::any_of(witnesses, [](std::uint64_t bits) { return bits != 0; })) {
    std::ranges::copy(all_, result.begin());
  } else {
    std::ranges::fill(result, 0);
  }
  for (std::size_t i = 0; box && i < result.size(); ++i) result[i] ^= all_[i];
}

// Keeps the worlds that see no others.
void Truth::force(const Relation& relation, Bits worlds) {
  for (std::size_t i = 0; i < all_.size(); ++i) scratch_[i] = worlds[i] ^ all_[i];
  relation.find_viewers(scratch_, worlds);
  for (std::size_t i = 0; i < all_.size(); ++i) worlds[i] ^= all_[i];
}

void Truth::evaluate_connective(const Node& node, Bits result) const {
  const auto mask = [](bool negated) { return negated ? ~std::uint64_t{0} : 0; };
  const ConstBits left = where(node.left);
  const ConstBits right = where(node.right);
  const std::uint64_t flip_left =
      mask(node.left.negated() != (node.kind == Kind::Implies || node.kind == Kind::Iff));
  const std::uint64_t flip_right = mask(node.right.negated());
  const auto combine = [&](auto operation) {
    for (std::size_t i = 0; i < result.size(); ++i)
      result[i] = operation(left[i] ^ flip_left, right[i] ^ flip_right);
  };
  node.kind == Kind::And   ? combine(std::bit_and<>())
  : node.kind == Kind::Iff ? combine(std::bit_xor<>())
                           : combine(std::bit_or<>());
  result.back() &= all_.back();
}

std::optional<Edge> find_dead_end(const Formulas& formulas, const Model& model) {
  if (!model.has_relations()) return std::nullopt;
  const std::vector<std::uint64_t> all = all_worlds(model);
  std::vector<std::uint64_t> seeing(all.size());
  for (Agent agent = 0; agent < formulas.agent_count(); ++agent) {
    const Logic logic = formulas.logic(agent);
    if (!logic.serial || logic.reflexive) continue;
    Relation(edges_with(model.edges(), &Edge::agent, agent), logic).find_viewers(all, seeing);
    for (std::uint32_t world = 0; world < model.size(); ++world) {
      if (!has_bit(seeing, world)) return Edge{agent, world, none};
    }
  }
  return std::nullopt;
}

}  // namespace s5
