#include "explain/minimal/bounded.hpp"

#include <algorithm>
#include <utility>

#include "base/limits.hpp"
#include "normal/model_builder.hpp"

namespace s5 {

BoundedSearch::BoundedSearch(const NormalForm& form, Lists<Literal> needs, std::size_t clique,
                             SatOptions options, Monitor& monitor)
    : form_(form),
      monitor_(monitor),
      abstraction_(form, {.conflicts = true}, options, monitor),
      needs_(std::move(needs)),
      clique_(clique),
      places_(form.atom_count(), none) {
  const auto give_places = [&](const auto& family) {
    for (std::uint32_t id = 0; id < family.size(); ++id) {
      for (const Literal literal : family[id]) {
        if (places_[literal.index()] != none) continue;
        places_[literal.index()] = static_cast<std::uint32_t>(modal_atoms_.size());
        modal_atoms_.push_back(literal.index());
      }
    }
  };
  give_places(form.boxes);
  give_places(form.diamonds);
  give_places(needs_);
  abstraction_.update();
  for (auto need = static_cast<std::uint32_t>(clique); need < needs_.size(); ++need)
    open_.push_back({need, true_lit, true_lit});
  const std::vector<std::uint32_t> required = form.units(&S5Literal::is_diamond);
  for (std::uint32_t j = 0; j < form.diamonds.size(); ++j) {
    if (!std::ranges::binary_search(required, j))
      open_.push_back({needs_.add(form.diamonds[j]), abstraction_.d(j), true_lit});
  }
  open_.push_back({none, true_lit, true_lit});
}

bool BoundedSearch::can_hold(std::uint32_t worlds) const {
  const std::size_t variables = modal_atoms_.size() + 3 * open_.size() + 1;
  const std::size_t abstraction = form_.atoms.size() + form_.boxes.size() + form_.diamonds.size();
  return abstraction + worlds * variables <= limits::cnf_variables &&
         worlds * (form_.boxes.size() + 2 * variables) <= limits::cnf_clauses;
}

Verdict BoundedSearch::solve(std::uint32_t worlds, int conflict_limit) {
  while (worlds_.size() < worlds) add_world();
  bound_ = worlds;
  return abstraction_.sat().solve({&worlds_[worlds - 1].is_last, 1}, conflict_limit);
}

void BoundedSearch::add_world() {
  SatSolver& sat = abstraction_.sat();
  const std::size_t number = worlds_.size();
  World world = {sat.new_variables(modal_atoms_.size()), sat.new_variable(), {}};
  sat.freeze(world.is_last);
  // A world without diamonds can copy the actual one, so the boxes need no guard.
  for (std::uint32_t i = 0; i < form_.boxes.size(); ++i) {
    monitor_.tick();
    abstraction_.add_box(i, false_lit, [&](Literal literal) { return in_world(literal, world); });
  }
  const bool pinned = number < clique_;
  if (pinned) place(static_cast<std::uint32_t>(number), true_lit, world);

  Lit earlier = false_lit;  // Some diamond before this one uses this world.
  for (Open& open : open_) {
    monitor_.tick();
    if (open.earlier_in_last == false_lit) {
      // There are too few diamonds before it to fill the worlds up to here.
      sat.add({~std::exchange(open.unplaced, false_lit)});
      continue;
    }
    const Lit placed = world.placements.emplace_back(sat.new_variable());
    place(open.need, placed, world);
    sat.add({~placed, open.earlier_in_last});
    // The clique's worlds are in use already, so the world after one of them is open to anyone.
    open.earlier_in_last = pinned ? true_lit : earlier;

    const Lit unplaced = sat.new_variable();
    sat.add({~open.unplaced, placed, unplaced});
    sat.add({~world.is_last, ~unplaced});
    open.unplaced = unplaced;
    if (pinned) continue;
    const Lit so_far = sat.new_variable();
    sat.add({~so_far, earlier, placed});
    earlier = so_far;
  }
  worlds_.push_back(std::move(world));
}

void BoundedSearch::place(std::uint32_t need, Lit condition, const World& world) {
  SatSolver& sat = abstraction_.sat();
  if (need != none) {
    for (const Literal l : needs_[need]) sat.add({~condition, in_world(l, world)});
    return;
  }
  for (const std::uint32_t atom : modal_atoms_) {
    for (const Literal l : {Literal(atom), ~Literal(atom)}) {
      sat.add({~condition, ~abstraction_.in_actual(l), in_world(l, world)});
    }
  }
}

Model BoundedSearch::model() const {
  const auto is_true = [&](Lit lit) { return abstraction_.sat().value(lit); };
  const Valuation actual = abstraction_.actual_world();
  ModelBuilder model(form_, actual, actual);
  std::vector<Literal> literals;
  for (std::uint32_t number = 0; number < bound_; ++number) {
    const World& world = worlds_[number];
    if (number >= clique_ && std::ranges::none_of(world.placements, is_true)) continue;
    literals.clear();
    for (const std::uint32_t atom : modal_atoms_) {
      literals.emplace_back(atom, !is_true(in_world(Literal(atom), world)));
    }
    model.add_world(literals);
  }
  return model.finish();
}

}  // namespace s5
