#include "explain/core/core.hpp"

#include <numeric>

#include "base/error.hpp"
#include "explain/core/rotation.hpp"

namespace s5 {

void shrink_core(Engine& engine, std::span<const Formula> formulas, Monitor& monitor,
                 const std::function<void(std::span<const std::size_t>)>& improved,
                 std::size_t most) {
  monitor.enter(Phase::Core);
  // Every smaller core has the needed members too, so the engine gets those for good.
  std::vector<std::size_t> needed;
  std::vector<std::size_t> open(formulas.size());
  std::iota(open.begin(), open.end(), 0);
  Rotation rotation(engine.formulas(), formulas, monitor);

  // If the rest is unsatisfiable, the part of it that the refutation used becomes the core.
  const auto refutes = [&](std::size_t left_out) {
    monitor.statistics.lower_bound = needed.size();
    monitor.statistics.upper_bound = needed.size() + open.size();
    std::vector<Formula> assumptions;
    for (const std::size_t member : std::span(open).subspan(left_out))
      assumptions.push_back(formulas[member]);
    if (engine.solve(assumptions)) return false;
    std::vector<std::size_t> used;
    for (const std::size_t position : engine.failed()) used.push_back(open[left_out + position]);
    for (const std::size_t member : open) {
      if (!std::ranges::binary_search(used, member)) rotation.drop(member);
    }
    open = used;
    used.insert(used.end(), needed.begin(), needed.end());
    std::ranges::sort(used);
    improved(used);
    return true;
  };

  if (!refutes(0)) throw InternalError("two searches disagree about the same formulas");
  if (open.size() > most) return;
  while (!open.empty()) {
    if (refutes(1)) continue;
    std::vector<std::size_t> found = rotation.rotate(engine.model());
    monitor.statistics.effort.rotations += found.size() - std::min<std::size_t>(found.size(), 1);
    found.push_back(open.front());
    sort_unique(found);
    std::erase_if(open, [&](std::size_t member) {
      if (!std::ranges::binary_search(found, member)) return false;
      needed.push_back(member);
      engine.add(formulas[member]);
      return true;
    });
  }
  monitor.statistics.lower_bound = monitor.statistics.upper_bound = needed.size();
}

}  // namespace s5
