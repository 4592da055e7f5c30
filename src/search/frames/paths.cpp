#include "search/frames/paths.hpp"

#include <algorithm>

namespace s5 {
namespace {

void add_all(std::vector<Term>& sorted, std::span<const Term> more) {
  sorted.insert(sorted.end(), more.begin(), more.end());
  sort_unique(sorted);
}

}  // namespace

Paths::Outcome Paths::serve(DemandId demand, std::uint64_t stop) {
  common_ = terms_.eventuality_of(graph_.demand(demand).diamond);
  stop_ = stop;
  has_rerouted_ = false;
  const auto run = [&](Stage stage) {
    stage_ = stage;
    states_.clear();
    state_of_.clear();
    queue_.clear();
    return stage == Stage::Dive ? dive(demand) : grow_invariant(demand);
  };
  Verdict verdict = run(Stage::Dive);
  if (verdict == Verdict::Unsatisfiable) {
    const bool has_outside = std::ranges::any_of(common_->boxes, [&](Term box) {
      const ModalRules rules = graph_.rules_of(terms_.agent_of(box));
      return rules.forms_clusters || rules.box_holds_in_viewer;
    });
    if (!has_outside || (verdict = run(Stage::Relaxed)) == Verdict::Satisfiable)
      verdict = run(Stage::Exact);
  }
  if (verdict == Verdict::Unknown) return Outcome::Unknown;
  if (verdict == Verdict::Unsatisfiable) learn();
  return verdict == Verdict::Satisfiable && !has_rerouted_ ? Outcome::Served : Outcome::Changed;
}

// It takes one world for each state and agent, so its failure proves nothing.
Verdict Paths::dive(DemandId first) {
  const std::size_t most_states =
      monitor_.tuning["path_states_per_term"] * std::size_t{terms_.size()};
  Verdict verdict = add_state(first, none, none);
  for (std::uint32_t at = 0;
       verdict == Verdict::Unsatisfiable && at != none && states_.size() <= most_states;) {
    const std::size_t box = states_[at].tried++;
    if (box == common_->boxes.size()) {
      at = states_[at].parent;
    } else if (needs_step(at, box)) {
      const auto count = static_cast<std::uint32_t>(states_.size());
      std::uint32_t reached = none;
      verdict = seek(at, std::array{common_->way, ~common_->boxes[box]});
      if (verdict == Verdict::Satisfiable) verdict = step_to_found(at, box, reached);
      if (reached == count) at = reached;
    }
  }
  return verdict;
}

Verdict Paths::grow_invariant(DemandId first) {
  Verdict verdict = add_state(first, none, none);
  for (std::size_t next = 0; verdict == Verdict::Unsatisfiable && next < queue_.size(); ++next) {
    const std::uint32_t state = queue_[next];
    states_[state].is_queued = false;
    for (std::size_t box = 0; verdict == Verdict::Unsatisfiable && box < common_->boxes.size();
         ++box) {
      if (needs_step(state, box)) verdict = close(state, box);
    }
  }
  return verdict;
}

Verdict Paths::seek(std::uint32_t state, std::span<const Term> needs,
                    std::optional<Agent> covered) {
  return witnesses_.seek(states_[state].demand, needs, stop_, failure_, [&] {
    return stage_ == Stage::Relaxed || (covered && state_that_covers(*covered) != none);
  });
}

// Tries the goal as the next world.
Verdict Paths::add_state(DemandId demand, std::uint32_t parent, std::uint32_t world) {
  const auto state = static_cast<std::uint32_t>(states_.size());
  states_.push_back({{graph_.signatures[demand.first].agent}, demand, parent, world});
  state_of_[demand] = state;
  std::uint32_t goal = witnesses_.find_known(demand);
  if (goal == none) {
    const Verdict verdict = seek(state, std::array{~common_->body});
    if (verdict == Verdict::Unsatisfiable && stage_ != Stage::Dive) {
      states_[state].steps.resize(common_->boxes.size());
      states_[state].is_queued = true;
      queue_.push_back(state);
      states_[state].no_goal = absorb(state);
    }
    if (verdict != Verdict::Satisfiable || stage_ == Stage::Relaxed) return verdict;
    goal = witnesses_.keep_found(demand);
  }
  lay_path(state, goal, std::nullopt);
  return Verdict::Satisfiable;
}

// The solver has a next world that denies the box. Unless the path ends, `reached` gets its state.
Verdict Paths::step_to_found(std::uint32_t state, std::size_t box, std::uint32_t& reached) {
  const DemandId from = states_[state].demand;
  const Agent agent = terms_.agent_of(common_->boxes[box]);
  const std::uint32_t world = stage_ == Stage::Relaxed ? none : witnesses_.keep_found(from);
  const std::vector<std::uint32_t> signatures =
      world != none
          ? graph_.worlds[world].signatures
          : std::vector{stays_in_cluster(state, agent) ? from.first
                                                       : graph_.signature_of(solver_, agent)};
  const std::optional<DemandId> next = continuation(from, signatures, box);
  if (const auto known = next ? state_of_.find(*next) : state_of_.end(); known != state_of_.end()) {
    reached = known->second;
    return Verdict::Unsatisfiable;
  }
  if (!next || reaches_goal(*next)) {
    lay_path(state, world, next);
    return Verdict::Satisfiable;
  }
  reached = static_cast<std::uint32_t>(states_.size());
  return add_state(*next, state, world);
}

// Finds states until each next world that denies the box is in the cube of one.
Verdict Paths::close(std::uint32_t state, std::size_t box) {
  const Agent agent = terms_.agent_of(common_->boxes[box]);
  const bool enters_cluster = stays_in_cluster(state, agent);
  std::vector<std::uint32_t> avoided = states_[state].steps[box].cases;
  for (std::vector<Term> needs;;) {
    needs = {common_->way, ~common_->boxes[box]};
    for (const std::uint32_t other : avoided) needs.push_back(~states_[other].cube);
    Verdict verdict = seek(state, needs, enters_cluster ? std::nullopt : std::optional(agent));
    if (verdict == Verdict::Unknown) return verdict;
    if (verdict == Verdict::Unsatisfiable) {
      std::erase_if(avoided, [&](std::uint32_t other) {
        return !std::ranges::binary_search(failure_.core, ~states_[other].cube);
      });
      for (const std::uint32_t other : avoided) states_[other].dependants.push_back(state);
      const Item fact = absorb(state);
      states_[state].steps[box] = {fact, avoided};
      return verdict;
    }
    std::uint32_t reached = enters_cluster ? none : state_that_covers(agent);
    if (reached == none && (verdict = step_to_found(state, box, reached)) != Verdict::Unsatisfiable)
      return verdict;
    if (!enters_cluster) {
      avoided.push_back(reached);
      continue;
    }
    // The cube of an inner demand passes to the cluster, so the viewer's includes it.
    states_[reached].dependants.push_back(state);
    states_[state].steps[box] = {0, {}, reached};
    add_all(states_[state].origins, states_[reached].origins);
    add_all(states_[state].outside, states_[reached].outside);
    add_all(states_[state].assumed, states_[reached].conjuncts);
    update_cube(state);
    return Verdict::Unsatisfiable;
  }
}

// Where a cube passes, a second step of the same agent leads nowhere new.
bool Paths::needs_step(std::uint32_t state, std::size_t box) {
  return terms_.agent_of(common_->boxes[box]) != states_[state].agent ||
         !passes_cube(states_[state]);
}

bool Paths::stays_in_cluster(std::uint32_t state, Agent agent) const {
  return agent == states_[state].agent && graph_.rules_of(agent).forms_clusters;
}

bool Paths::passes_cube(const State& state) {
  return graph_.rules_of(state.agent).passes_boxes || graph_.demand(state.demand).is_inner();
}

// The world's demand for the denied box. It has none if it sees itself, and has the goal.
std::optional<WorldGraph::DemandId> Paths::continuation(DemandId from,
                                                        std::span<const std::uint32_t> signatures,
                                                        std::size_t box) {
  const Term diamond = ~common_->boxes[box];
  for (const std::uint32_t id : signatures) {
    if (id == none) continue;
    const WorldGraph::Signature& signature = graph_.signatures[id];
    const bool is_inner =
        id == from.first && graph_.rules_of(signature.agent).sees_part_of_cluster();
    for (std::uint32_t i = 0; i < signature.demands.size(); ++i) {
      if (signature.demands[i].diamond == diamond && signature.demands[i].is_inner() == is_inner)
        return DemandId(id, i);
    }
  }
  S5_ASSERT(stage_ == Stage::Relaxed || solver_.is_relevant(~common_->body));
  return std::nullopt;
}

bool Paths::reaches_goal(DemandId demand) {
  for (;; monitor_.tick()) {
    const WorldGraph::Demand& step = graph_.demand(demand);
    if (!graph_.is_live(step.witness)) return false;
    if (!step.next) return true;
    demand = *step.next;
  }
}

void Paths::lay_path(std::uint32_t state, std::uint32_t world, std::optional<DemandId> next) {
  for (; state != none && stage_ != Stage::Relaxed; state = states_[state].parent) {
    WorldGraph::Demand& demand = graph_.demand(states_[state].demand);
    has_rerouted_ |= graph_.is_live(demand.witness);
    demand.witness = std::exchange(world, states_[state].world);
    demand.next = std::exchange(next, states_[state].demand);
  }
}

// One whose cube has the world that the solver has found, or `none`.
std::uint32_t Paths::state_that_covers(Agent agent) {
  monitor_.tick(states_.size());
  const auto is_relevant = [&](Term term) { return solver_.is_relevant(term); };
  const auto found = std::ranges::find_if(states_, [&](const State& state) {
    return state.agent == agent && std::ranges::all_of(state.origins, is_relevant) &&
           std::ranges::none_of(state.outside, [&](Term t) {
             return is_relevant(witnesses_.lemmas().permit_of(t));
           });
  });
  return found != states_.end() ? static_cast<std::uint32_t>(found - states_.begin()) : none;
}

// Adds the causes of the last failure to the cube. In a proof, returns the fact that states it.
Item Paths::absorb(std::uint32_t state) {
  add_all(states_[state].origins, failure_.origins);
  add_all(states_[state].outside, failure_.outside);
  add_all(states_[state].assumed, failure_.assumed);
  update_cube(state);
  if (!proof_ || failure_.core.size() < failure_.assumed.size()) return 0;
  for (Term& term : failure_.core) term = ~term;
  return proof_->prove(failure_.core, {});
}

void Paths::update_cube(std::uint32_t id) {
  State& state = states_[id];
  state.conjuncts = state.origins;
  for (const Term modality : state.outside)
    state.conjuncts.push_back(~witnesses_.lemmas().permit_of(modality));
  sort_unique(state.conjuncts);
  const Term cube = terms_.plain_conjunction(state.conjuncts);
  solver_.grow();
  if (std::exchange(state.cube, cube) == cube) return;
  for (const std::uint32_t other : std::exchange(state.dependants, {})) {
    if (!std::exchange(states_[other].is_queued, true)) queue_.push_back(other);
  }
}

void Paths::learn() {
  if (proof_) {
    for (State& state : states_) {
      if (passes_cube(state)) add_all(state.assumed, state.conjuncts);
    }
    const std::vector<InductionCase> cases(states_.begin(), states_.end());
    prove_by_induction(*common_, cases, terms_, graph_, witnesses_.lemmas(), *proof_);
  }
  for (const State& state : states_)
    witnesses_.lemmas().learn(graph_.signatures[state.demand.first], graph_.demand(state.demand),
                              state.origins, state.outside);
  witnesses_.add_lemmas();
  ++monitor_.statistics.effort.inductions;
  for (const State& state : states_) graph_.kill(state.demand.first);
}

}  // namespace s5
