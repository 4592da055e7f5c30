#include "formula/relational_evaluator.hpp"

#include <algorithm>

namespace s5 {
namespace {

std::vector<std::uint64_t> all_worlds(const Model& model) {
  std::vector<std::uint64_t> all((model.size() + 63) / 64);
  for (std::uint32_t world = 0; world < model.size(); ++world) set_bit(all, world);
  return all;
}

}  // namespace

Truth::Truth(const Formulas& formulas, std::span<const Formula> wanted, const Model& model,
             std::span<const Relation> relations, Monitor& monitor, const Listener& listener)
    : formulas_(formulas),
      relations_(relations),
      monitor_(monitor),
      plan_(formulas, wanted, monitor),
      all_(all_worlds(model)),
      slots_(plan_.tasks().size()),
      viewers_(relations.size()),
      selected_(all_.size()),
      scratch_(all_.size()) {
  const auto for_each_input = [](const Plan::Task& task, auto visit) {
    if (!has_operands(task.node.kind)) return;
    for (const std::uint32_t input : {task.node.left.index(), task.node.right.index(), task.domain})
      visit(input);
  };
  std::vector<std::uint32_t> uses(slots_.size());
  for (const Formula formula : wanted) ++uses[plan_.task_of(formula)];
  for (const Plan::Task& task : plan_.tasks())
    for_each_input(task, [&](std::uint32_t input) { ++uses[input]; });
  const Index<std::uint32_t> flipped_in(formulas.atom_count(), [&](auto visit) {
    for (std::uint32_t world = 0; world < model.size(); ++world) {
      monitor.tick(model.flipped(world).size());
      for (const Atom atom : model.flipped(world)) visit(atom, world);
    }
  });

  for (std::uint32_t id = 0; id < slots_.size(); ++id) {
    const Plan::Task& task = plan_.tasks()[id];
    monitor.tick(all_.size());
    const Bits result = allocate(id);
    if (task.node.kind == Kind::Atom) {
      for (const std::uint32_t world : flipped_in[task.node.atom()]) set_bit(result, world);
      if (std::ranges::binary_search(model.base(), task.node.atom())) complement(result);
    } else {
      evaluate(task, result);
    }
    if (task.announcements > 0 && listener)
      listener(task.announced, task.announcements - 1, result);
    for_each_input(task, [&](std::uint32_t input) {
      if (--uses[input] == 0) free_slots_.push_back(slots_[input]);
    });
  }
}

// It is empty.
Bits Truth::allocate(std::uint32_t task) {
  if (free_slots_.empty()) {
    free_slots_.push_back(static_cast<std::uint32_t>(sets_.size() / all_.size()));
    sets_.resize(sets_.size() + all_.size());
  }
  slots_[task] = free_slots_.back();
  free_slots_.pop_back();
  const Bits set = {sets_.data() + slots_[task] * all_.size(), all_.size()};
  std::ranges::fill(set, 0);
  return set;
}

// But for a diamond, each modality holds where nothing that breaks it is in sight.
void Truth::evaluate(const Plan::Task& task, Bits result) {
  const Node& node = task.node;
  switch (node.kind) {
    case Kind::True: break;
    case Kind::Box:
    case Kind::Diamond:
      select(node.left.negated_if(node.kind == Kind::Box), task.domain);
      add_viewers(node.agent, result);
      if (node.kind == Kind::Diamond) return;
      break;
    case Kind::Each:
      select(~node.left, task.domain);
      for (const Agent agent : formulas_.members(node.agent)) add_viewers(agent, result);
      break;
    case Kind::Whether: {
      Set other(all_.size());
      select(node.left, task.domain);
      add_viewers(node.agent, other);
      select(~node.left, task.domain);
      add_viewers(node.agent, result);
      for (std::size_t i = 0; i < result.size(); ++i) result[i] &= other[i];
      break;
    }
    case Kind::Common: evaluate_common(task, result); break;
    default:
      evaluate_connective(node, result);
      if (!formulas_.looks_ahead(node)) return;
      complement(result);
      std::ranges::copy(result, selected_.begin());
      add_viewers(0, result);
  }
  complement(result);
}

// Finds the worlds from which a path leads to a failure.
void Truth::evaluate_common(const Plan::Task& task, Bits result) {
  select(task.node.right, task.domain);
  const Set ways = selected_;
  const std::vector<Agent> agents = formulas_.members(task.node.agent);
  select(~task.node.left, task.domain);
  for (std::uint64_t news = 1; news != 0;) {
    for (const Agent agent : agents) add_viewers(agent, result);
    news = 0;
    for (std::size_t i = 0; i < result.size(); ++i) {
      news |= result[i] & ways[i] & ~selected_[i];
      selected_[i] |= result[i] & ways[i];
    }
  }
}

// The worlds of the domain in which it holds.
void Truth::select(Formula task, std::uint32_t domain) {
  const ConstBits worlds = where(task);
  const ConstBits left = where(Formula(domain));
  const std::uint64_t flip = task.negated() ? ~std::uint64_t{0} : 0;
  for (std::size_t i = 0; i < selected_.size(); ++i) selected_[i] = (worlds[i] ^ flip) & left[i];
}

// Adds the worlds from which the agent sees a selected one.
void Truth::add_viewers(Agent agent, Bits result) {
  monitor_.tick(all_.size());
  if (agent == everyone || relations_.empty()) {
    if (std::ranges::any_of(selected_, [](std::uint64_t bits) { return bits != 0; }))
      add_bits(result, all_);
    return;
  }
  auto& [of, found] = viewers_[agent];
  std::uint64_t lost = of.empty() ? 1 : 0;
  for (std::size_t i = 0; i < of.size(); ++i) {
    lost |= of[i] & ~selected_[i];
    of[i] ^= selected_[i];
  }
  found.resize(all_.size());
  relations_[agent].find_viewers(lost != 0 ? selected_ : of, lost != 0 ? found : scratch_);
  if (lost == 0) add_bits(found, scratch_);
  add_bits(result, found);
  // With few worlds, remembering costs more than it saves.
  if (all_.size() > monitor_.tuning["remember_words"]) of = selected_;
}

void Truth::complement(Bits worlds) const {
  for (std::size_t i = 0; i < worlds.size(); ++i) worlds[i] ^= all_[i];
}

void Truth::evaluate_connective(const Node& node, Bits result) const {
  const auto mask = [](bool negated) { return negated ? ~std::uint64_t{0} : 0; };
  const ConstBits left = where(node.left);
  const ConstBits right = where(node.right);
  const std::uint64_t flip_left =
      mask(node.left.negated() != (node.kind != Kind::And && node.kind != Kind::Or));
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
