#include "search/frames/witnesses.hpp"

#include <algorithm>
#include <array>

#include "normal/term_text.hpp"

namespace s5 {

Verdict FrameWitnesses::make_root(std::span<const Term> actual, std::uint64_t stop) {
  const std::uint64_t start = monitor_.steps();
  solver_.enter(actual, std::nullopt, style_.width);
  const Verdict verdict = solver_.solve({}, 0, stop);
  if (verdict != Verdict::Satisfiable) return verdict;
  const std::uint64_t cost = monitor_.steps() - start;
  merger_.start(nullptr);
  if (style_.merges) merger_.serve_own_demands();
  add_world({none, false}, cost);
  return verdict;
}

Verdict FrameWitnesses::serve(std::uint32_t signature, std::size_t demand,
                              std::span<const std::uint32_t> others, std::uint64_t stop) {
  if (has_witness(signature, demand)) return Verdict::Satisfiable;
  const std::uint64_t start = monitor_.steps();
  const Demand wanted = graph_.signatures[signature].demands[demand];
  unavoidable_.clear();
  const Verdict verdict = solve(signature, wanted, stop);
  if (verdict == Verdict::Unsatisfiable) {
    follow(signature, stop);
    // Nothing may stop the search between this and the caller's note of it.
    graph_.signatures[signature].demands[demand].witness = WorldGraph::refuted;
  }
  if (verdict != Verdict::Satisfiable) return verdict;

  const std::uint64_t cost = monitor_.steps() - start;
  served_.assign(1, {signature, demand});
  if (style_.merges) merge(signature, demand, others);
  ++monitor_.statistics.effort.encoded_worlds;
  monitor_.statistics.effort.merges += served_.size() - 1;
  const std::uint32_t world = add_world({signature, wanted.is_inner()}, cost);
  for (const auto& [id, position] : served_) {
    graph_.signatures[id].demands[position].witness = world;
    graph_.signatures[id].demands[position].next.reset();
  }
  return verdict;
}

// Visits each term that passes along an edge, with the literal of the viewer that asks for it.
template <class Visit>
void FrameWitnesses::for_each_passed(const WorldGraph::Signature& signature, bool is_inner,
                                     Visit visit) const {
  const ModalRules own = graph_.rules_of(signature.agent);
  const ModalRules global = graph_.rules_of(everyone);
  for (const Term literal : signature.literals) {
    const ModalRules& rules = terms_.agent_of(literal) == everyone ? global : own;
    const bool is_box = !literal.negated();
    if (rules.passes_boxes && (is_box || rules.forms_clusters)) visit(literal, literal);
    if (!is_box || !rules.must_pass_bodies()) continue;
    Term body = terms_.body_of(literal);
    if (is_inner && !terms_.is_modality_of(body, signature.agent)) continue;
    visit(body, literal);
    // A world of a cluster sees itself.
    while (rules.sees_part_of_cluster() && !body.negated() &&
           terms_.is_modality_of(body, signature.agent))
      visit(body = terms_.body_of(body), literal);
  }
}

void FrameWitnesses::gather_anew(ContextId context) {
  gathered_ = context;
  context_.clear();
  origins_.resize(2 * std::size_t{terms_.size()});
  is_passed_.clear(origins_.size());
  for_each_passed(graph_.signatures[context.first], context.second, [&](Term term, Term origin) {
    if (!is_passed_.insert(term.code())) return;
    context_.push_back(term);
    origins_[term.code()] = origin;
  });
  // The newest terms are those in which the viewer differs from the worlds before it.
  passed_.terms.assign(context_.rbegin(), context_.rend());
  (passed_.summary = {}).add(context_);
  monitor_.tick(context_.size());
}

bool FrameWitnesses::has_witness(std::uint32_t signature, std::size_t position) {
  Demand& demand = graph_.signatures[signature].demands[position];
  if (graph_.is_live(demand.witness)) return true;
  demand.witness = find_known({signature, position});
  demand.next.reset();
  return demand.witness != none;
}

std::uint32_t FrameWitnesses::find_known(WorldGraph::DemandId id) {
  gather({id.first, graph_.demand(id).is_inner()});
  return graph_.find(id.first, graph_.demand(id), passed_);
}

void FrameWitnesses::enter(ContextId context) {
  const WorldGraph::Signature& signature = graph_.signatures[context.first];
  gather(context);
  if (entered_ == std::pair(gathered_, solver_.entries())) return;
  solver_.enter(context_,
                graph_.is_cluster(signature) ? std::optional(signature.agent) : std::nullopt,
                style_.width);
  entered_ = {gathered_, solver_.entries()};
}

Verdict FrameWitnesses::seek(WorldGraph::DemandId id, std::span<const Term> needs,
                             std::uint64_t stop, Failure& failure,
                             const std::function<bool()>& will_do) {
  enter({id.first, graph_.demand(id).is_inner()});
  failure = {};
  for (assumptions_.assign(needs.begin(), needs.end()); monitor_.steps() < stop;) {
    const Verdict verdict = solver_.solve(assumptions_, needs.size(), stop);
    if (verdict == Verdict::Unsatisfiable) explain(needs, failure);
    if (verdict != Verdict::Satisfiable) return verdict;
    find_outside(graph_.signatures[id.first]);
    if (outside_.empty() || will_do()) return verdict;
    if (const std::optional<Term> modality = needed_with_either_sign(needs.size())) {
      failure.assumed = failure.outside = {*modality, ~*modality};
      return Verdict::Unsatisfiable;
    }
    for (const Term modality : outside_) assumptions_.push_back(~modality);
    monitor_.tick(assumptions_.size());
  }
  return Verdict::Unknown;
}

std::uint32_t FrameWitnesses::keep_found(WorldGraph::DemandId id) {
  ++monitor_.statistics.effort.encoded_worlds;
  return add_world({id.first, graph_.demand(id).is_inner()}, 0);
}

Verdict FrameWitnesses::solve(std::uint32_t id, const Demand& demand, std::uint64_t stop) {
  const WorldGraph::Signature& signature = graph_.signatures[id];
  enter({id, demand.is_inner()});
  for (assumptions_.assign(
           1, demand.diamond == true_term ? true_term : terms_.body_of(demand.diamond));
       ;) {
    const Verdict verdict = solver_.solve(assumptions_, 1, stop);
    if (verdict == Verdict::Unsatisfiable) learn(signature, demand);
    if (verdict != Verdict::Satisfiable) return verdict;
    find_outside(signature);
    if (outside_.empty()) return verdict;
    if (refute_outside(signature, demand)) return Verdict::Unsatisfiable;
    for (const Term modality : outside_) assumptions_.push_back(~modality);
    monitor_.tick(assumptions_.size());
    if (monitor_.steps() >= stop) return Verdict::Unknown;
  }
}

// Of the world that the solver has found.
void FrameWitnesses::find_outside(const WorldGraph::Signature& signature) {
  outside_.clear();
  const ModalRules rules = graph_.rules_of(signature.agent);
  if (!rules.forms_clusters && !rules.box_holds_in_viewer) return;
  for (const Term box : solver_.boxes()) {
    if (terms_.agent_of(box) == signature.agent && !WorldGraph::is_offered(signature, box))
      outside_.push_back(box);
  }
  for (const Term diamond : solver_.diamonds()) {
    if (rules.forms_clusters && terms_.agent_of(diamond) == signature.agent)
      outside_.push_back(diamond);
  }
}

// An outside modality that was assumed already, as the denial of another.
std::optional<Term> FrameWitnesses::needed_with_either_sign(std::size_t needs) {
  scratch_.assign(assumptions_.begin() + static_cast<std::ptrdiff_t>(needs), assumptions_.end());
  std::ranges::sort(scratch_);
  const auto found = std::ranges::find_if(
      outside_, [&](Term modality) { return std::ranges::binary_search(scratch_, modality); });
  return found != outside_.end() ? std::optional(*found) : std::nullopt;
}

// Returns whether it has learnt that there is no witness without an outside modality.
bool FrameWitnesses::refute_outside(const WorldGraph::Signature& signature, const Demand& demand) {
  if (const std::optional<Term> modality = needed_with_either_sign(1)) {
    // The viewer has to choose a sign.
    lemmas_.learn(signature, demand, {}, std::array{*modality, ~*modality});
    return true;
  }
  bool is_refuted = false;
  for (const Term modality : outside_) {
    if (!solver_.is_forced(modality)) continue;
    learn(signature, demand);
    is_refuted = true;
  }
  return is_refuted;
}

// From the solver's core.
void FrameWitnesses::explain(std::span<const Term> needs, Failure& failure) const {
  for (std::vector<Term>* list : {&failure.origins, &failure.outside, &failure.assumed})
    list->clear();
  failure.core.assign(solver_.core().begin(), solver_.core().end());
  for (const Term term : failure.core) {
    if (std::ranges::find(needs, term) != needs.end()) continue;
    failure.assumed.push_back(term);
    term.code() < origins_.size() && is_passed_.contains(term.code())
        ? failure.origins.push_back(origins_[term.code()])
        : failure.outside.push_back(~term);
  }
}

void FrameWitnesses::learn(const WorldGraph::Signature& signature, const Demand& demand) {
  explain(std::span(assumptions_).first(1), failure_);
  lemmas_.learn(signature, demand, failure_.origins, failure_.outside);
  if (failure_.outside.size() == 1) unavoidable_.push_back(failure_.outside[0]);
}

// A lemma may make a cluster take up a modality, whose body asks for another, and so on. Finding a
// viewer for each link of such a chain would be quadratic.
void FrameWitnesses::follow(std::uint32_t signature, std::uint64_t stop) {
  const ModalRules rules = graph_.rules_of(graph_.signatures[signature].agent);
  if (!rules.forms_clusters) return;
  followed_.clear(2 * std::size_t{terms_.size()});
  for (std::size_t next = 0; next < unavoidable_.size() && monitor_.steps() < stop; ++next) {
    const Term modality = unavoidable_[next];
    if (!followed_.insert(modality.code())) continue;
    if (rules.sees_part_of_cluster()) {
      solve(signature, {modality, none, lemmas_.permit_of(modality)}, stop);
    } else if (modality.negated()) {
      solve(signature, {modality}, stop);
    }
  }
}

void FrameWitnesses::merge(std::uint32_t id, std::size_t demand,
                           std::span<const std::uint32_t> others) {
  const WorldGraph::Signature& signature = graph_.signatures[id];
  merger_.start(&signature);
  const std::size_t most_misfits = monitor_.tuning["merge_misfits"];
  std::size_t misfits = 0;
  const auto note = [&](bool fits, DemandId served) {
    misfits = fits ? 0 : misfits + 1;
    if (fits) served_.push_back(served);
  };
  for (std::size_t i = demand + 1; i < signature.demands.size() && misfits < most_misfits; ++i) {
    const Term body = goal_of(signature.demands[i].diamond);
    note(signature.demands[i].witness != WorldGraph::refuted && !has_witness(id, i) &&
             merger_.add({&body, 1}),
         {id, i});
  }
  misfits = 0;
  for (std::size_t i = 0; i < others.size() && misfits < most_misfits; ++i) {
    const WorldGraph::Signature& other = graph_.signatures[others[i]];
    const bool is_open = !other.is_dead && other.demands[0].witness == none;
    if (is_open) {
      scratch_.assign(1, goal_of(other.demands[0].diamond));
      for_each_passed(other, false, [&](Term term, Term) { scratch_.push_back(term); });
    }
    note(is_open && merger_.add_for(other, scratch_), {others[i], 0});
  }
  merger_.serve_own_demands();
}

std::uint32_t FrameWitnesses::add_world(ContextId made_for, std::uint64_t cost) {
  // In a model, each of these agents needs an edge from it.
  monitor_.tick(graph_.serial_agents().size() + monitor_.tuning["steps_per_world"]);
  const std::uint32_t world = graph_.add(solver_, made_for.first, made_for.second, cost);
  monitor_.trace([&] {
    return "world " + std::to_string(world) + ": " +
           describe(graph_.formulas(), terms_, solver_.relevant(), ", ");
  });
  return world;
}

}  // namespace s5
