#include "search/s5/parts/first_guess.hpp"

#include "search/s5/parts/repair.hpp"

namespace s5 {

Valuation first_guess(const NormalForm& form, Monitor& monitor) {
  const std::size_t steps_per_atom = monitor.tuning["guess_steps_per_atom"];
  Valuation world;
  world.resize(form.atom_count());
  const std::vector<std::uint32_t> necessary = form.units(&S5Literal::is_box);
  const auto holds = [&](std::uint32_t i) { return world.any_of(form.boxes[i]); };
  if (std::ranges::all_of(necessary, holds)) return world;

  Theory theory(form);
  theory.enforce(necessary);
  Repair repair(theory, world, monitor);
  for (const std::uint32_t i : necessary) {
    if (repair.steps() > steps_per_atom * form.atom_count()) break;
    if (holds(i) || !repair.mend({&i, 1})) continue;
    for (const Literal literal : repair.trail()) world.make_true(literal);
  }
  return world;
}

}  // namespace s5
