#include "search/frames/s5_turn.hpp"

#include "base/error.hpp"
#include "normal/modal_rules.hpp"
#include "search/s5/s5_search.hpp"

namespace s5 {

S5Turn::S5Turn(const Formulas& formulas, SatOptions options, Monitor& monitor)
    : formulas_(formulas), options_(options), outer_(monitor), monitor_([this] {
        if (polls_left_ == 0 || outer_.should_stop()) return true;
        --polls_left_;
        return false;
      }) {}

std::optional<Model> S5Turn::search(std::span<const Formula> required,
                                    std::span<const Formula> assumptions, std::uint64_t steps) {
  if (has_failed_ || steps == 0) return std::nullopt;
  monitor_.tuning = outer_.tuning;
  if (!search_)
    search_ = std::make_unique<S5Search>(formulas_, SearchOptions{.sat = options_}, monitor_);
  for (const Formula formula : required.subspan(search_->added().size())) search_->add(formula);
  polls_left_ = steps / monitor_.steps_per_poll + 16;
  std::optional<Model> model;
  try {
    if (search_->solve(assumptions)) {
      polls_left_ = UINT64_MAX;
      model = with_relations(search_->model());
    }
    has_failed_ = !model;
  } catch (const Stopped&) {
    outer_.poll();
  } catch (const InternalError&) {
    throw;
  } catch (const Error&) {
    // The CNF is past a limit, which the tableau need not be.
    search_.reset();
    has_failed_ = true;
  }
  return model;
}

// Where the relation is closed under axiom 4 or 5, a ring of edges says that all see all.
std::optional<Model> S5Turn::with_relations(const Model& model) const {
  const std::uint32_t size = model.size();
  const std::uint64_t most_edges = outer_.tuning["s5_edges"] + 4 * std::uint64_t{formulas_.size()};
  std::vector<Edge> edges;
  for (std::size_t number = 0; number < formulas_.agent_count(); ++number) {
    const auto agent = static_cast<Agent>(number);
    const ModalRules rules = ModalRules::of(formulas_, agent);
    const std::uint64_t reach = rules.passes_boxes || rules.forms_clusters ? 1 : size;
    // Checking a ring costs as much as if all its edges were there, unless it is a cluster.
    if (edges.size() + std::uint64_t{rules.forms_clusters ? 1 : size} * size > most_edges)
      return std::nullopt;
    const bool needs_ring = !rules.box_holds_here || !rules.forms_clusters;
    for (std::uint32_t from = 0; from < (needs_ring ? size : size - 1); ++from) {
      for (std::uint32_t step = 1; step <= reach; ++step) {
        const std::uint32_t to = (from + step) % size;
        if (to != from || !rules.box_holds_here) edges.push_back({agent, from, to});
      }
    }
  }
  Model result({model.base().begin(), model.base().end()});
  result.relate(std::move(edges));
  for (std::uint32_t world = 0; world < size; ++world) result.add_world(model.flipped(world));
  return result;
}

}  // namespace s5
