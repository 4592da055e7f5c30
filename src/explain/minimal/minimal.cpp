#include "explain/minimal/minimal.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "explain/minimal/bounded.hpp"
#include "explain/minimal/clique.hpp"
#include "formula/evaluator.hpp"
#include "search/parts/one_world.hpp"

namespace s5 {

bool minimise_worlds(const Formulas& formulas, const Engine& engine, std::size_t known,
                     SatOptions options, Monitor& monitor,
                     const std::function<void(Model)>& improved) {
  monitor.enter(Phase::Minimise);
  std::size_t& lower = monitor.statistics.lower_bound;
  std::size_t& upper = monitor.statistics.upper_bound;
  lower = 1;
  upper = known;
  if (lower == upper) return true;
  const std::vector<std::uint32_t> clique = incompatible_diamonds(engine.normal_form(), monitor);
  lower = std::max(lower, clique.size());
  if (lower == upper) return true;

  // A bisection in which each probe has a budget, repeated with larger budgets. So one hard bound
  // does not hold up the easy ones, and a run that is cut short has a good model to show.
  OneWorld one_world(engine.normal_form(), options, monitor);
  BoundedSearch search(engine.normal_form(), clique, options, monitor);
  for (int budget = 1000; lower < upper; budget = doubled(budget)) {
    if (!search.can_hold(lower)) return false;
    for (std::size_t from = lower; from < upper && search.can_hold(from);) {
      // Small bounds come first, as they make small CNFs.
      std::size_t worlds = std::min((from + upper - 1) / 2, 2 * from - lower);
      if (!search.can_hold(worlds)) worlds = from;
      const Verdict verdict =
          worlds == 1 ? one_world.solve({}, budget) : search.solve(worlds, budget);
      if (verdict == Verdict::Unsatisfiable) lower = worlds + 1;
      if (verdict != Verdict::Satisfiable) {
        from = worlds + 1;
        continue;
      }
      Model model = worlds == 1 ? one_world.model() : search.model();
      certify(formulas, engine.added(), model, monitor);
      upper = model.size();
      improved(std::move(model));
    }
  }
  if (lower > upper) throw InternalError("a model has fewer worlds than were proved necessary");
  return true;
}

}  // namespace s5
