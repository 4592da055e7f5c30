#include "explain/core.hpp"

#include <numeric>

#include "base/error.hpp"

namespace s5 {

void shrink_core(Engine& engine, std::span<const Formula> formulas, Monitor& monitor,
                 const std::function<void(std::span<const std::size_t>)>& improved,
                 std::size_t most) {
  monitor.enter(Phase::Core);
  // The first `necessary` members cannot be dropped, so every smaller core has them too.
  std::vector<std::size_t> core(formulas.size());
  std::iota(core.begin(), core.end(), 0);
  std::size_t necessary = 0;

  // If the set is unsatisfiable, the part of it that the refutation used becomes the core.
  const auto refute = [&](const std::vector<std::size_t>& set) {
    monitor.statistics.lower_bound = necessary;
    monitor.statistics.upper_bound = core.size();
    std::vector<Formula> assumptions;
    assumptions.reserve(set.size());
    for (const std::size_t member : set) assumptions.push_back(formulas[member]);
    if (engine.solve(assumptions)) return false;
    std::vector<std::size_t> used;
    for (const std::size_t position : engine.failed()) used.push_back(set[position]);
    core = std::move(used);
    improved(core);
    return true;
  };

  if (!refute(core)) throw InternalError("two searches disagree about the same formulas");
  if (core.size() > most) return;
  while (necessary < core.size()) {
    std::vector<std::size_t> rest = core;
    rest.erase(rest.begin() + static_cast<std::ptrdiff_t>(necessary));
    if (!refute(rest)) ++necessary;
  }
  monitor.statistics.lower_bound = monitor.statistics.upper_bound = core.size();
}

}  // namespace s5
