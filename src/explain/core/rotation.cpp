#include "explain/core/rotation.hpp"

#include <algorithm>

#include "formula/numbering.hpp"
#include "formula/relation.hpp"
#include "lower/lowering.hpp"

namespace s5 {

Rotation::Rotation(const Formulas& formulas, std::span<const Formula> members, Monitor& monitor)
    : formulas_(formulas),
      members_(members),
      monitor_(monitor),
      random_(1),
      nodes_(Numbering(formulas, members).nodes),
      parents_(formulas.size(),
               [&](auto visit) {
                 for (const std::uint32_t index : nodes_) {
                   const Node& node = formulas[Formula(index)];
                   if (!has_operands(node.kind)) continue;
                   visit(node.left.index(), index);
                   if (node.right.index() != node.left.index()) visit(node.right.index(), index);
                 }
               }),
      members_at_(formulas.size(),
                  [&](auto visit) {
                    for (std::uint32_t i = 0; i < members.size(); ++i) visit(members[i].index(), i);
                  }),
      dropped_(members.size()),
      needed_(members.size()) {}

std::vector<std::size_t> Rotation::rotate(const Model& model) {
  const std::size_t longest_try = monitor_.tuning["rotation_steps"];
  const std::size_t most_false = monitor_.tuning["rotation_false"];
  std::vector<std::size_t> found;
  if (model.size() > most_worlds || Lowering::is_needed(formulas_)) return found;
  load(model);
  if (false_.size() != 1) return found;
  const std::size_t most_tries = monitor_.tuning["rotation_tries"];
  const std::size_t longest_walk = monitor_.tuning["rotation_walk"];
  std::uint32_t last_found = false_[0];
  std::uint64_t stop = 0;
  changes_.clear();
  // A large problem is worth more tries, as its next search would be dear.
  for (std::size_t tries = 0; tries <= most_tries || monitor_.steps() < stop; ++tries) {
    if (!needed_[false_[0]]) {
      needed_[last_found = false_[0]] = true;
      found.push_back(last_found);
      changes_.clear();
      tries = 0;
      stop = monitor_.steps() + nodes_.size() / 4;
    } else if (tries > most_tries / 2 && tries % longest_walk == 0) {
      // A walk among known members may take any time to come back.
      undo(0);
      false_ = {last_found};
    }
    const std::uint32_t member = false_[0];
    const std::size_t before = changes_.size();
    for (std::size_t step = 0; step < longest_try && !false_.empty() && false_.size() <= most_false;
         ++step) {
      make_true(members_[false_[random_.below(false_.size())]]);
      propagate();
      collect_false();
      if (false_.size() == 1) break;
    }
    // It mostly stays where it is rather than go back to a member that is known.
    if (false_.size() == 1 && (!needed_[false_[0]] || random_.below(4) == 0)) continue;
    undo(before);
    false_ = {member};
  }
  return found;
}

void Rotation::load(const Model& model) {
  monitor_.tick(nodes_.size());
  if (model.has_relations()) load_relations(model);
  values_.assign(formulas_.size(), 0);
  values_[verum.index()] = all;
  for (const Atom atom : model.base()) values_[formulas_.formula_of(atom).index()] = all;
  for (std::uint32_t copy = 0; copy < most_worlds; ++copy) {
    for (const Atom atom : model.flipped(copy % model.size())) {
      values_[formulas_.formula_of(atom).index()] ^= Worlds{1} << copy;
    }
  }
  for (const std::uint32_t index : nodes_) {
    const Node& node = formulas_[Formula(index)];
    if (has_operands(node.kind)) values_[index] = evaluate(node);
  }
  false_.resize(members_.size());
  std::iota(false_.begin(), false_.end(), 0);
  collect_false();
}

// A copy sees all copies of what its original sees, which keeps each property of a relation.
void Rotation::load_relations(const Model& model) {
  copies_.assign(model.size(), 0);
  for (std::uint32_t copy = 0; copy < most_worlds; ++copy)
    copies_[copy % model.size()] |= Worlds{1} << copy;
  views_.clear();
  for (const Relation& relation : relations_of(model, formulas_)) {
    for (std::uint32_t world = 0; world < model.size(); ++world) {
      Worlds& view = views_.emplace_back();
      for (const std::uint32_t seen : relation.seen_from(world, true)) view |= copies_[seen];
    }
  }
}

Rotation::Worlds Rotation::seeing(Agent agent, Worlds worlds) const {
  if (sees_all(agent)) return worlds != 0 ? all : 0;
  Worlds viewers = 0;
  for (std::size_t world = 0; world < copies_.size(); ++world)
    viewers |= (views_[agent * copies_.size() + world] & worlds) != 0 ? copies_[world] : 0;
  return viewers;
}

Rotation::Worlds Rotation::seen_from(Agent agent, Worlds worlds) const {
  if (sees_all(agent)) return all;
  Worlds seen = 0;
  for (std::size_t world = 0; world < copies_.size(); ++world)
    seen |= (copies_[world] & worlds) != 0 ? views_[agent * copies_.size() + world] : 0;
  return seen;
}

Rotation::Worlds Rotation::one_of(Worlds worlds) {
  if (worlds == 0) return 0;
  const auto start = static_cast<int>(random_.below(most_worlds));
  return Worlds{1} << (start + std::countr_zero(std::rotr(worlds, start))) % most_worlds;
}

Rotation::Worlds Rotation::evaluate(const Node& node) const {
  switch (node.kind) {
    case Kind::And: return where(node.left) & where(node.right);
    case Kind::Or: return where(node.left) | where(node.right);
    case Kind::Implies: return where(~node.left) | where(node.right);
    case Kind::Iff: return where(~node.left) ^ where(node.right);
    case Kind::Box: return ~seeing(node.agent, where(~node.left));
    default: return seeing(node.agent, where(node.left));
  }
}

// Changes atoms in one of the ways that would make it true, taken at random.
void Rotation::make_true(Formula member) {
  visited_.clear(formulas_.size());
  for (wanted_.assign(1, {member, 1}); !wanted_.empty();) {
    monitor_.tick();
    const auto [f, worlds] = wanted_.back();
    wanted_.pop_back();
    const Worlds missing = worlds & ~where(f);
    const Node& node = formulas_[f];
    if (missing == 0 || node.kind == Kind::True || !visited_.insert(f.index())) continue;
    if (node.kind == Kind::Atom) {
      set(f.index(), values_[f.index()] ^ missing);
    } else if (is_modal(node.kind)) {
      const Worlds seen = seen_from(node.agent, missing);
      const Worlds one = one_of(seen);
      wanted_.emplace_back(formulas_.body_of(f), formulas_.is_box(f) ? seen : one);
    } else if (node.kind == Kind::Iff) {
      const Formula side = random_.below(2) == 0 ? node.left : node.right;
      wanted_.emplace_back(side.negated_if((where(side) & missing) != 0), missing);
    } else if (formulas_.is_conjunction(f)) {
      wanted_.emplace_back(formulas_.first_conjunct(f), missing);
      wanted_.emplace_back(formulas_.second_conjunct(f), missing);
    } else {
      // Chains associate to the left, so that side usually has more of the disjuncts.
      const Formula first = ~formulas_.first_conjunct(~f);
      const bool left = random_.below(formulas_.is_conjunction(~first) ? 4 : 2) != 0;
      wanted_.emplace_back(left ? first : ~formulas_.second_conjunct(~f), missing);
    }
  }
}

void Rotation::set(std::uint32_t node, Worlds value) {
  if (values_[node] == value) return;
  changes_.emplace_back(node, std::exchange(values_[node], value));
  for (const std::uint32_t parent : parents_[node]) stale_.push(parent);
  for (const std::uint32_t member : members_at_[node]) false_.push_back(member);
}

void Rotation::propagate() {
  while (!stale_.empty()) {
    monitor_.tick();
    const std::uint32_t node = stale_.top();
    stale_.pop();
    set(node, evaluate(formulas_[Formula(node)]));
  }
}

void Rotation::undo(std::size_t kept) {
  for (; changes_.size() > kept; changes_.pop_back())
    values_[changes_.back().first] = changes_.back().second;
}

void Rotation::collect_false() {
  std::erase_if(false_,
                [&](std::uint32_t i) { return dropped_[i] || (where(members_[i]) & 1) != 0; });
  sort_unique(false_);
}

}  // namespace s5
