#include "search/frames/lemmas.hpp"

#include <algorithm>

#include "normal/term_text.hpp"

namespace s5 {

Term FrameLemmas::permit_of(Term outside) {
  const Agent agent = terms_.agent_of(outside);
  const ModalRules rules = graph_.rules_of(agent);
  if (rules.box_holds_in_viewer) return terms_.body_of(outside);
  if (!rules.sees_part_of_cluster()) return outside;
  const Term box = terms_.plain_box(agent, outside);
  solver_.grow();
  return box;
}

// By rule K.
void FrameLemmas::learn(const WorldGraph::Signature& viewer, const WorldGraph::Demand& demand,
                        std::span<const Term> origins, std::span<const Term> outside) {
  Lemma lemma = {demand.diamond, {}, {}};
  for (const Term origin : origins) lemma.guards.push_back(~origin);
  for (const Term modality : outside) lemma.permits.push_back(permit_of(modality));
  if (demand.is_inner()) {
    // That lemma holds in the cluster too, which is there if the viewer sees any world.
    if (proof_ && demand.diamond.negated())
      proof_->out.cite({proof_->prove(clause_of(lemma), {"k"})});
    lemma.guards.push_back(~demand.through);
    lemma.anchor =
        graph_.rules_of(viewer.agent).is_serial() ? true_term : viewer.demands[0].diamond;
  }
  const Rule rule = {lemma.anchor == true_term ? "serial" : "k"};
  // Without a diamond, any box of the agent can stand for the demand.
  if (lemma.anchor == true_term) {
    const auto own =
        std::ranges::find(lemma.guards, viewer.agent, [&](Term t) { return terms_.agent_of(t); });
    lemma.anchor = own != lemma.guards.end() ? ~*own : viewer.literals[0];
  }
  std::erase(lemma.guards, ~lemma.anchor);
  sort_unique(lemma.guards);
  if (proof_ && !outside.empty() && graph_.rules_of(viewer.agent).box_holds_in_viewer) {
    prove_with_symmetry(lemma, rule, outside);
  } else if (proof_) {
    proof_->add(clause_of(lemma), rule);
  }
  waiting_.push_back(std::move(lemma));
}

// A viewer without f has []~[]f, which keeps []f from its witness.
void FrameLemmas::prove_with_symmetry(const Lemma& lemma, Rule rule,
                                      std::span<const Term> outside) {
  std::vector<Item> clause = {-proof_->item(lemma.anchor)};
  for (const Term guard : lemma.guards) clause.push_back(proof_->item(guard));
  std::vector<Item> facts;
  for (const Term box : outside) {
    const auto [back, axiom] = proof_->axiom_b(terms_.agent_of(box), box);
    clause.push_back(-back);
    facts.push_back(axiom);
  }
  facts.push_back(proof_->out.prove(rule, clause));
  proof_->out.cite(facts);
  proof_->add(clause_of(lemma));
}

std::span<const Term> FrameLemmas::clause_of(const Lemma& lemma) {
  clause_.assign(1, ~lemma.anchor);
  clause_.insert(clause_.end(), lemma.guards.begin(), lemma.guards.end());
  clause_.insert(clause_.end(), lemma.permits.begin(), lemma.permits.end());
  return clause_;
}

void FrameLemmas::add_to_solver() {
  for (const Lemma& lemma : waiting_) {
    ++monitor_.statistics.effort.lemmas;
    solver_.add_clause(clause_of(lemma));
    monitor_.trace(
        [&] { return "lemma: " + describe(graph_.formulas(), terms_, clause_of(lemma), " | "); });
    // It is not enough that a permit be true: it must join the viewer's signature.
    if (!lemma.permits.empty())
      solver_.add_justification(lemma.anchor, lemma.permits, lemma.guards);
  }
  waiting_.clear();
}

}  // namespace s5
