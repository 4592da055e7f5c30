#include "explain/minimal/bounded.hpp"

#include <algorithm>
#include <utility>

#include "base/limits.hpp"
#include "normal/model_builder.hpp"

namespace s5 {

BoundedSearch::BoundedSearch(const NormalForm& form, std::span<const std::uint32_t> clique,
                             const std::vector<bool>& implied, SatOptions options, Monitor& monitor)
    : form_(form),
      monitor_(monitor),
      skeleton_(form, {.conflicts = true}, options, monitor),
      clique_(clique.begin(), clique.end()),
      places_(form.atom_count(), none) {
  for (const UniqueLists<Literal>* family : {&form.boxes, &form.diamonds}) {
    for (std::uint32_t id = 0; id < family->size(); ++id) {
      for (const Literal literal : (*family)[id]) {
        if (places_[literal.index()] != none) continue;
        places_[literal.index()] = static_cast<std::uint32_t>(modal_atoms_.size());
        modal_atoms_.push_back(literal.index());
      }
    }
  }
  std::vector<bool> placed = implied;
  for (const std::uint32_t j : clique) placed[j] = true;
  for (std::uint32_t j = 0; j < form.diamonds.size(); ++j) {
    if (!placed[j]) tenants_.push_back({j, true_lit, true_lit});
  }
  tenants_.push_back({none, true_lit, true_lit});
}

bool BoundedSearch::can_hold(std::uint32_t worlds) const {
  const std::size_t variables = modal_atoms_.size() + 3 * tenants_.size() + 1;
  const std::size_t skeleton = form_.atoms.size() + form_.boxes.size() + form_.diamonds.size();
  return skeleton + worlds * variables <= limits::cnf_variables &&
         worlds * (form_.boxes.size() + 2 * variables) <= limits::cnf_clauses;
}

Verdict BoundedSearch::solve(std::uint32_t worlds, int conflict_limit) {
  if (worlds_.empty()) {
    skeleton_.update();
    for (Tenant& tenant : tenants_) {
      if (tenant.diamond != none) tenant.homeless = skeleton_.d(tenant.diamond);
    }
  }
  while (worlds_.size() < worlds) add_world();
  bound_ = worlds;
  return skeleton_.sat().solve({&worlds_[worlds - 1].is_last, 1}, conflict_limit);
}

void BoundedSearch::add_world() {
  SatSolver& sat = skeleton_.sat();
  const std::size_t number = worlds_.size();
  World world = {sat.new_variables(modal_atoms_.size()), sat.new_variable(), {}};
  sat.freeze(world.is_last);
  // A world without tenants can copy the actual one, so the boxes need no guard.
  for (std::uint32_t i = 0; i < form_.boxes.size(); ++i) {
    monitor_.tick();
    skeleton_.add_box(i, false_lit, [&](Literal literal) { return in_world(literal, world); });
  }
  const bool pinned = number < clique_.size();
  if (pinned) lodge(clique_[number], true_lit, world);

  Lit earlier = false_lit;  // Some tenant before this one uses this world.
  for (Tenant& tenant : tenants_) {
    monitor_.tick();
    if (tenant.earlier_in_last == false_lit) {
      // There are too few tenants before it to fill the worlds up to here.
      sat.add({~std::exchange(tenant.homeless, false_lit)});
      continue;
    }
    const Lit lodged = world.lodgings.emplace_back(sat.new_variable());
    lodge(tenant.diamond, lodged, world);
    sat.add({~lodged, tenant.earlier_in_last});
    // The clique's worlds are in use already, so the world after one of them is open to anyone.
    tenant.earlier_in_last = pinned ? true_lit : earlier;

    const Lit homeless = sat.new_variable();
    sat.add({~tenant.homeless, lodged, homeless});
    sat.add({~world.is_last, ~homeless});
    tenant.homeless = homeless;
    if (pinned) continue;
    const Lit so_far = sat.new_variable();
    sat.add({~so_far, earlier, lodged});
    earlier = so_far;
  }
  worlds_.push_back(std::move(world));
}

void BoundedSearch::lodge(std::uint32_t diamond, Lit condition, const World& world) {
  SatSolver& sat = skeleton_.sat();
  if (diamond != none) {
    for (const Literal l : form_.diamonds[diamond]) sat.add({~condition, in_world(l, world)});
    return;
  }
  for (const std::uint32_t atom : modal_atoms_) {
    for (const Literal l : {Literal(atom), ~Literal(atom)}) {
      sat.add({~condition, ~skeleton_.in_actual(l), in_world(l, world)});
    }
  }
}

Model BoundedSearch::model() const {
  const auto is_true = [&](Lit lit) { return skeleton_.sat().value(lit); };
  const Valuation actual = skeleton_.actual_world();
  ModelBuilder model(form_, actual, actual);
  std::vector<Literal> literals;
  for (std::uint32_t number = 0; number < bound_; ++number) {
    const World& world = worlds_[number];
    if (number >= clique_.size() && std::ranges::none_of(world.lodgings, is_true)) continue;
    literals.clear();
    for (const std::uint32_t atom : modal_atoms_) {
      literals.emplace_back(atom, !is_true(in_world(Literal(atom), world)));
    }
    model.add_world(literals);
  }
  return model.finish();
}

}  // namespace s5
