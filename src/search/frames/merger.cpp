#include "search/frames/merger.hpp"

#include <algorithm>

namespace s5 {

void Merger::start(const WorldGraph::Signature* viewer) {
  bound_.clear(graph_.agent_count());
  mentioned_.clear(graph_.agent_count());
  viewers_.resize(graph_.agent_count());
  scanned_ = {};
  if (viewer != nullptr) bind(viewer->agent, viewer);
}

void Merger::bind(Agent agent, const WorldGraph::Signature* viewer) {
  const ModalRules rules = graph_.rules_of(agent);
  if (!rules.forms_clusters && !rules.box_holds_in_viewer) return;
  bound_.insert(agent);
  viewers_[agent] = viewer;
}

bool Merger::may_have(Term modality) const {
  const Agent agent = terms_.agent_of(modality);
  if (!bound_.contains(agent) || viewers_[agent] == nullptr) return true;
  return graph_.rules_of(agent).box_holds_in_viewer &&
         (modality.negated() || WorldGraph::is_offered(*viewers_[agent], modality));
}

// Those of agents.
template <class Visit>
void Merger::for_each_modality(WorldSolver::Progress since, Visit visit) const {
  for (const std::span<const Term> terms :
       {solver_.boxes().subspan(since.boxes), solver_.diamonds().subspan(since.diamonds)}) {
    for (const Term term : terms) {
      if (terms_.agent_of(term) != everyone) visit(term);
    }
  }
}

bool Merger::add(std::span<const Term> terms) {
  const std::uint32_t level = solver_.level();
  const WorldSolver::Progress before = progress();
  if (!solver_.extend(terms)) return false;
  bool fits = true;
  for_each_modality(before, [&](Term modality) { fits &= may_have(modality); });
  if (!fits) solver_.retract(level);
  return fits;
}

bool Merger::add_for(const WorldGraph::Signature& signature, std::span<const Term> needs) {
  const Agent agent = signature.agent;
  const ModalRules rules = graph_.rules_of(agent);
  if (!rules.forms_clusters && !rules.box_holds_in_viewer) return add(needs);
  for_each_modality(scanned_, [&](Term modality) { mentioned_.insert(terms_.agent_of(modality)); });
  scanned_ = progress();
  if (mentioned_.contains(agent) || rules.sees_part_of_cluster()) return false;
  if (rules.box_holds_in_viewer) {
    bind(agent, &signature);
    const bool fits = add(needs);
    if (!fits) bind(agent, nullptr);
    return fits;
  }
  const std::uint32_t level = solver_.level();
  if (!add(needs)) return false;
  auto surplus =
      -std::ranges::count(signature.literals, agent, [&](Term t) { return terms_.agent_of(t); });
  for_each_modality(scanned_, [&](Term t) { surplus += terms_.agent_of(t) == agent ? 1 : 0; });
  surplus == 0 ? bind(agent, &signature) : solver_.retract(level);
  return surplus == 0;
}

// A world can see itself if it has the bodies of its boxes.
bool Merger::add_bodies(std::size_t first_box) {
  for (std::size_t i = first_box; i < solver_.boxes().size(); ++i) {
    const Term box = solver_.boxes()[i];
    const Term body = terms_.body_of(box);
    if (solver_.is_relevant(body) || graph_.formulas().logic(terms_.agent_of(box)).reflexive)
      continue;
    if (!add({&body, 1})) return false;
  }
  return true;
}

void Merger::serve_own_demands() {
  const bool boxes_demand = !graph_.serial_agents().empty() && !solver_.boxes().empty();
  if (solver_.diamonds().empty() && !boxes_demand) return;
  const Term first = (solver_.diamonds().empty() ? solver_.boxes() : solver_.diamonds())[0];
  const ModalRules rules = graph_.rules_of(terms_.agent_of(first));
  if (rules.sees_part_of_cluster()) return;
  const bool has_loop = rules.box_holds_here;
  if (!has_loop && loops_skipped_++ < loops_failed_ / 4) return;

  const std::uint32_t start = solver_.level();
  const bool can_loop = has_loop || add_bodies(0);
  bool pays = can_loop && boxes_demand;
  const std::size_t most_misfits = monitor_.tuning["merge_misfits"];
  for (std::size_t i = 0, misfits = 0;
       can_loop && i < solver_.diamonds().size() && misfits < most_misfits; ++i) {
    const Term body = terms_.goal_of(solver_.diamonds()[i]);
    const std::uint32_t level = solver_.level();
    const std::size_t boxes = solver_.boxes().size();
    const bool is_served = solver_.is_relevant(body) || (add({&body, 1}) && add_bodies(boxes));
    if (!is_served) solver_.retract(level);
    monitor_.statistics.effort.merges += solver_.level() > level ? 1 : 0;
    misfits = is_served ? 0 : misfits + 1;
    pays |= is_served;
  }
  if (has_loop) return;
  if (!pays) solver_.retract(start);
  loops_skipped_ = 0;
  loops_failed_ = pays ? loops_failed_ / 2 : loops_failed_ + 1;
}

}  // namespace s5
