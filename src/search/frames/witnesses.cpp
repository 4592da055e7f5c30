#include "search/frames/witnesses.hpp"

#include <algorithm>

#include "normal/term_text.hpp"

namespace s5 {

Verdict FrameWitnesses::make_root(std::span<const Term> actual, std::uint64_t stop) {
  const std::uint64_t start = monitor_.steps();
  solver_.enter(actual, std::nullopt, style_.width);
  const Verdict verdict = solver_.solve({}, 0, stop);
  if (verdict != Verdict::Satisfiable) return verdict;
  const std::uint64_t cost = monitor_.steps() - start;
  merger_.start(std::nullopt);
  if (style_.merges) merger_.serve_own_demands();
  add_world(none, cost);
  return verdict;
}

Verdict FrameWitnesses::serve(std::uint32_t signature, std::size_t demand,
                              std::span<const std::uint32_t> others, std::uint64_t stop) {
  if (has_witness(signature, demand)) return Verdict::Satisfiable;
  const std::uint64_t start = monitor_.steps();
  const Verdict verdict =
      solve(signature, graph_.signatures[signature].demands[demand].diamond, stop);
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
  const std::uint32_t world = add_world(signature, cost);
  for (const auto& [id, position] : served_)
    graph_.signatures[id].demands[position].witness = world;
  return verdict;
}

// Visits each term that passes along an edge, with the literal of the viewer that asks for it.
template <class Visit>
void FrameWitnesses::for_each_passed(const WorldGraph::Signature& signature, Visit visit) const {
  const ModalRules own = graph_.rules_of(signature.agent);
  const ModalRules global = graph_.rules_of(everyone);
  for (const Term literal : signature.literals) {
    const ModalRules& rules = terms_.agent_of(literal) == everyone ? global : own;
    const bool is_box = !literal.negated();
    if (is_box ? rules.passes_boxes : rules.forms_clusters) visit(literal, literal);
    if (is_box && rules.must_pass_bodies()) visit(terms_.body_of(literal), literal);
  }
}

bool FrameWitnesses::has_witness(std::uint32_t signature, std::size_t demand) {
  auto& [diamond, witness] = graph_.signatures[signature].demands[demand];
  if (graph_.is_live(witness)) return true;
  if (std::exchange(gathered_, signature) != signature) {
    context_.clear();
    origins_.resize(2 * std::size_t{terms_.size()});
    is_passed_.clear(origins_.size());
    for_each_passed(graph_.signatures[signature], [&](Term term, Term origin) {
      if (!is_passed_.insert(term.code())) return;
      context_.push_back(term);
      origins_[term.code()] = origin;
    });
    // The newest terms are those in which the viewer differs from the worlds before it.
    passed_.terms.assign(context_.rbegin(), context_.rend());
    (passed_.summary = {}).add(context_);
    monitor_.tick(context_.size());
  }
  witness = graph_.find(signature, diamond, passed_);
  return witness != none;
}

// In a cluster, each modality outside the signature that becomes relevant is assumed false in the
// next try.
Verdict FrameWitnesses::solve(std::uint32_t id, Term diamond, std::uint64_t stop) {
  const WorldGraph::Signature& signature = graph_.signatures[id];
  const bool is_cluster = graph_.is_cluster(signature);
  if (entered_ != std::pair(id, solver_.entries())) {
    solver_.enter(context_, is_cluster ? std::optional(signature.agent) : std::nullopt,
                  style_.width);
    entered_ = {id, solver_.entries()};
  }
  for (assumptions_.assign(1, body_of(diamond));;) {
    const Verdict verdict = solver_.solve(assumptions_, 1, stop);
    if (verdict == Verdict::Unsatisfiable) learn(signature, diamond);
    if (verdict != Verdict::Satisfiable || !is_cluster) return verdict;
    scratch_.assign(assumptions_.begin() + 1, assumptions_.end());
    std::ranges::sort(scratch_);
    for (const std::span<const Term> modalities : {solver_.boxes(), solver_.diamonds()}) {
      for (const Term literal : modalities) {
        if (terms_.agent_of(literal) != signature.agent) continue;
        if (std::ranges::binary_search(scratch_, literal)) {
          // It needs this modality with either sign, so the viewer has to choose one.
          const Term anchor = diamond == true_term ? signature.literals[0] : diamond;
          lemmas_.push_back({anchor, {}, {literal, ~literal}, false});
          return Verdict::Unsatisfiable;
        }
        assumptions_.push_back(~literal);
      }
    }
    if (assumptions_.size() == scratch_.size() + 1) return verdict;
    monitor_.tick(assumptions_.size());
    if (monitor_.steps() >= stop) return Verdict::Unknown;
  }
}

// The last lemma may make the viewer take up a diamond, whose witness asks for another, and so on.
// Finding a viewer for each link of such a chain would be quadratic.
void FrameWitnesses::follow(std::uint32_t signature, std::uint64_t stop) {
  followed_.clear(origins_.size());
  for (std::size_t next = lemmas_.size() - 1; next < lemmas_.size(); ++next) {
    if (lemmas_[next].outside.size() != 1) continue;
    const Term outside = lemmas_[next].outside[0];
    if (terms_.is_diamond(outside) && followed_.insert(outside.code()) && monitor_.steps() < stop)
      solve(signature, outside, stop);
  }
}

void FrameWitnesses::merge(std::uint32_t id, std::size_t demand,
                           std::span<const std::uint32_t> others) {
  const WorldGraph::Signature& signature = graph_.signatures[id];
  merger_.start(graph_.is_cluster(signature) ? std::optional(signature.agent) : std::nullopt);
  const std::size_t most_misfits = monitor_.tuning["merge_misfits"];
  std::size_t misfits = 0;
  const auto note = [&](bool fits, DemandId served) {
    misfits = fits ? 0 : misfits + 1;
    if (fits) served_.push_back(served);
  };
  for (std::size_t i = demand + 1; i < signature.demands.size() && misfits < most_misfits; ++i) {
    const Term body = body_of(signature.demands[i].diamond);
    note(signature.demands[i].witness != WorldGraph::refuted && !has_witness(id, i) &&
             merger_.add({&body, 1}),
         {id, i});
  }
  misfits = 0;
  for (std::size_t i = 0; i < others.size() && misfits < most_misfits; ++i) {
    const WorldGraph::Signature& other = graph_.signatures[others[i]];
    const bool is_open = !other.is_dead && other.demands[0].witness == none;
    if (is_open) {
      scratch_.assign(1, body_of(other.demands[0].diamond));
      for_each_passed(other, [&](Term term, Term) { scratch_.push_back(term); });
    }
    note(is_open && merger_.add_for(other, scratch_), {others[i], 0});
  }
  merger_.serve_own_demands();
}

std::uint32_t FrameWitnesses::add_world(std::uint32_t made_for, std::uint64_t cost) {
  // In a model, each of these agents needs an edge from it.
  monitor_.tick(graph_.serial_agents().size() + monitor_.tuning["steps_per_world"]);
  const std::uint32_t world = graph_.add(solver_, made_for, cost);
  monitor_.trace([&] {
    return "world " + std::to_string(world) + ": " +
           describe(graph_.formulas(), terms_, solver_.relevant(), ", ");
  });
  return world;
}

// By rule K: no world has the diamond, and the origins of all that the core has from the viewer.
void FrameWitnesses::learn(const WorldGraph::Signature& signature, Term diamond) {
  Lemma lemma = {diamond, {}, {}};
  for (const Term term : solver_.core()) {
    if (term == assumptions_[0]) continue;
    is_passed_.contains(term.code()) ? lemma.guards.push_back(~origins_[term.code()])
                                     : lemma.outside.push_back(~term);
  }
  // Without a diamond, any box of the agent can stand for the demand.
  if (diamond == true_term) {
    const auto own = std::ranges::find(lemma.guards, signature.agent,
                                       [&](Term t) { return terms_.agent_of(t); });
    lemma.anchor = own != lemma.guards.end() ? ~*own : signature.literals[0];
  }
  std::erase(lemma.guards, ~lemma.anchor);
  sort_unique(lemma.guards);
  if (proof_) proof_->add(clause_of(lemma), {diamond == true_term ? "serial" : "k"});
  lemmas_.push_back(std::move(lemma));
}

std::span<const Term> FrameWitnesses::clause_of(const Lemma& lemma) {
  scratch_.assign(1, ~lemma.anchor);
  scratch_.insert(scratch_.end(), lemma.guards.begin(), lemma.guards.end());
  scratch_.insert(scratch_.end(), lemma.outside.begin(), lemma.outside.end());
  return scratch_;
}

void FrameWitnesses::add_lemmas() {
  for (const Lemma& lemma : lemmas_) {
    ++monitor_.statistics.effort.lemmas;
    if (lemma.is_clause) solver_.add_clause(clause_of(lemma));
    monitor_.trace(
        [&] { return "lemma: " + describe(graph_.formulas(), terms_, clause_of(lemma), " | "); });
    // It is not enough that one of those outside be true: it must join the viewer's signature.
    if (!lemma.outside.empty())
      solver_.add_justification(lemma.anchor, lemma.outside, lemma.guards);
  }
  lemmas_.clear();
}

}  // namespace s5
