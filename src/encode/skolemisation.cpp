#include "encode/skolemisation.hpp"

#include <algorithm>

#include "encode/sharing.hpp"
#include "encode/worlds.hpp"
#include "normal/model_builder.hpp"
#include "sat/sat_solver.hpp"

namespace s5 {

Skolemisation::Skolemisation(const NormalForm& form, const EncodingOptions& options,
                             Monitor& monitor)
    : form_(form),
      options_(options),
      monitor_(monitor),
      closure_(form),
      variables_(form.atom_count()) {
  Colouring colours = options.share_worlds ? share_worlds(form) : separate_worlds(form);
  if (options.entailments.conflicts) conflicts_ = conflicting_diamonds(form, monitor);
  if (options.entailments.boxes) larger_boxes_ = larger_boxes(form, monitor);
  if (options.entailments.diamonds) {
    larger_diamonds_ = larger_diamonds(form, monitor);
    compute_worlds(form, larger_diamonds_, colours);
  }
  worlds_ = diamonds_by_world(colours);

  if (options.encoding != Encoding::Reach) {
    for (std::uint32_t i = 0; i < form.boxes.size(); ++i) {
      all_boxes_.push_back(i);
      for (const Literal l : form.boxes[i]) all_literals_.insert(all_literals_.end(), {l, ~l});
    }
    sort_unique(all_literals_);
  }

  first_variables_.push_back(implied(has_implied() ? form.diamonds.size() : 0).index());
  std::size_t clauses = conflicts_.total_length() + larger_boxes_.total_length();
  for (std::uint32_t world = 0; world < world_count(); ++world) {
    enter(world);
    const std::size_t end = first_variables_.back() + (is_shared(world) ? 1 : 0) + atoms_.size();
    check_cnf_size(end - 1, clauses += boxes_.size());
    first_variables_.push_back(static_cast<std::uint32_t>(end));
  }
}

// Works out the literals and boxes of a world, and gives its atoms their variables.
void Skolemisation::enter(std::uint32_t world) {
  literals_.clear();
  for (const std::uint32_t j : worlds_[world]) {
    literals_.insert(literals_.end(), form_.diamonds[j].begin(), form_.diamonds[j].end());
  }
  if (options_.encoding == Encoding::Reach) {
    closure_.compute(literals_);
    literals_.assign(closure_.literals().begin(), closure_.literals().end());
    boxes_ = closure_.boxes();
  } else {
    literals_.insert(literals_.begin(), all_literals_.begin(), all_literals_.end());
    boxes_ = all_boxes_;
  }
  monitor_.tick(literals_.size() + boxes_.size());

  atoms_.clear();
  present_.clear(form_.atom_count());
  std::uint32_t next = first_variables_[world] + (is_shared(world) ? 1 : 0);
  for (const Literal literal : literals_) {
    if (!present_.insert(literal.index())) continue;
    atoms_.push_back(literal.index());
    variables_[literal.index()] = next++;
  }
}

void Skolemisation::emit(ClauseSink& sink) {
  emit_actual_world(sink);
  if (has_implied()) emit_implied(sink);
  emit_entailments(sink);
  for (std::uint32_t world = 0; world < world_count(); ++world) emit_world(world, sink);
}

// The S5-clauses, and b_i -> psi_i(0).
void Skolemisation::emit_actual_world(ClauseSink& sink) {
  origin_ = {};
  for (std::uint32_t c = 0; c < form_.clauses.size(); ++c) {
    monitor_.tick();
    clause_.clear();
    for (const S5Literal s : form_.clauses[c]) {
      clause_.push_back(s.is_box()       ? b(s.index())
                        : s.is_diamond() ? d(s.index())
                                         : in_actual(s.literal()));
    }
    sink.add(clause_);
  }
  for (std::uint32_t i = 0; i < form_.boxes.size(); ++i) {
    monitor_.tick();
    origin_ = {Origin::Kind::Box, i, 0};
    clause_.assign({~b(i)});
    for (const Literal literal : form_.boxes[i]) clause_.push_back(in_actual(literal));
    sink.add(clause_);
  }
}

// implied_j <-> psi_j(0) | d_k | ... over the larger diamonds k, and implied_j -> d_j.
void Skolemisation::emit_implied(ClauseSink& sink) {
  for (std::uint32_t j = 0; j < form_.diamonds.size(); ++j) {
    const std::span<const std::uint32_t> larger = larger_than(j);
    origin_ = {Origin::Kind::Implied, j};
    monitor_.tick(1 + larger.size());
    clause_.assign({implied(j)});
    for (const Literal literal : form_.diamonds[j]) clause_.push_back(~in_actual(literal));
    sink.add(clause_);
    clause_.assign({~implied(j), true_lit});
    for (const std::uint32_t k : larger) {
      sink.add({~d(k), implied(j)});
      clause_.push_back(d(k));
    }
    for (const Literal literal : form_.diamonds[j]) {
      clause_[1] = in_actual(literal);
      sink.add(clause_);
    }
    sink.add({~implied(j), d(j)});
  }
}

void Skolemisation::emit_entailments(ClauseSink& sink) {
  for (std::uint32_t i = 0; i < conflicts_.size(); ++i) {
    monitor_.tick(conflicts_[i].size());
    for (const std::uint32_t j : conflicts_[i]) {
      origin_ = {Origin::Kind::Conflict, i, j};
      sink.add({~b(i), ~d(j)});
    }
  }
  for (std::uint32_t i = 0; i < larger_boxes_.size(); ++i) {
    monitor_.tick(larger_boxes_[i].size());
    for (const std::uint32_t k : larger_boxes_[i]) {
      origin_ = {Origin::Kind::LargerBox, i, k};
      sink.add({~b(i), b(k)});
    }
  }
}

void Skolemisation::emit_world(std::uint32_t world, ClauseSink& sink) {
  enter(world);
  for (const std::uint32_t j : worlds_[world]) {
    origin_ = {Origin::Kind::Diamond, j, world + 1};
    // A diamond that is implied must leave a shared world to the others.
    if (is_shared(world)) sink.add({~d(j), implied(j), need(world)});
    for (const Literal literal : form_.diamonds[j]) {
      is_shared(world) ? sink.add({~d(j), implied(j), in_world(literal)})
                       : sink.add({~d(j), in_world(literal)});
    }
  }

  const std::uint32_t first = worlds_[world].front();
  clause_.clear();
  if (is_shared(world)) {
    clause_.assign({~need(world)});
  } else if (has_implied()) {
    clause_.assign({~d(first), implied(first)});
  }
  const std::size_t guard = clause_.size();
  for (const std::uint32_t i : boxes_) {
    monitor_.tick();
    origin_ = {Origin::Kind::Box, i, world + 1};
    clause_.resize(guard);
    clause_.push_back(~b(i));
    for (const Literal literal : form_.boxes[i]) clause_.push_back(in_world(literal));
    sink.add(clause_);
  }
}

void Skolemisation::describe(const std::function<void(Meaning)>& visit) {
  using Kind = Meaning::Kind;
  std::vector<std::uint32_t> world_of(form_.diamonds.size());
  for (std::uint32_t world = 0; world < world_count(); ++world) {
    for (const std::uint32_t j : worlds_[world]) world_of[j] = world + 1;
  }
  for (std::uint32_t atom = 0; atom < form_.atom_count(); ++atom) visit({Kind::Atom, atom, 0});
  for (std::uint32_t i = 0; i < form_.boxes.size(); ++i) visit({Kind::Box, i, 0});
  for (std::uint32_t j = 0; j < world_of.size(); ++j) visit({Kind::Diamond, j, world_of[j]});
  for (std::uint32_t j = 0; has_implied() && j < world_of.size(); ++j) visit({Kind::Implied, j, 0});
  for (std::uint32_t world = 0; world < world_count(); ++world) {
    enter(world);
    if (is_shared(world)) visit({Kind::Need, 0, world + 1});
    for (const std::uint32_t atom : atoms_) visit({Kind::Atom, atom, world + 1});
  }
}

Valuation Skolemisation::actual_world(const std::function<bool(Lit)>& is_true) const {
  Valuation actual;
  actual.resize(form_.atom_count());
  for (std::uint32_t atom = 0; atom < form_.atom_count(); ++atom) {
    actual.make_true(Literal(atom, !is_true(in_actual(Literal(atom)))));
  }
  return actual;
}

Model Skolemisation::recover(const std::function<bool(Lit)>& is_true) {
  const Valuation actual = actual_world(is_true);
  ModelBuilder model(form_, actual, actual);
  const auto is_needed = [&](std::uint32_t j) {
    return is_true(d(j)) && !(has_implied() && is_true(implied(j)));
  };
  for (std::uint32_t world = 0; world < world_count(); ++world) {
    if (std::ranges::none_of(worlds_[world], is_needed)) continue;
    enter(world);
    // Only the literals of the closure are set, not its atoms: the complement of such a literal
    // could falsify a box that this world does not have.
    std::erase_if(literals_, [&](Literal literal) { return !is_true(in_world(literal)); });
    model.add_world(literals_);
  }
  return model.finish();
}

}  // namespace s5
