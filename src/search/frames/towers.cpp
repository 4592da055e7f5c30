#include "search/frames/towers.hpp"

#include <algorithm>

namespace s5 {

void Towers::add(Term term) {
  if (!terms_.is_shared_knowledge(term) || !terms_.is_shared_knowledge(below(term))) return;
  const Term lower = below(term);
  const std::vector<Agent> agents = agents_of(term);
  if (agents != agents_of(lower) ||
      !std::ranges::all_of(agents, [&](Agent a) { return formulas_.logic(a).reflexive; }))
    return;
  if (find(lower) == nullptr) add_floor(lower, below(lower));
  floors_.at(lower.code()).above = term;
  add_floor(term, floors_.at(lower.code()).base);
}

std::vector<Agent> Towers::agents_of(Term floor) const {
  std::vector<Agent> agents;
  for (const Term box : terms_.conjuncts(floor)) agents.push_back(terms_.agent_of(box));
  std::ranges::sort(agents);
  return agents;
}

void Towers::add_floor(Term floor, Term base) {
  floors_.emplace(floor.code(), Floor{base});
  if (!proof_) return;
  proof_->out.cite_part({proof_->item(floor), 1});
  proof_->cite(terms_.conjuncts(floor)[0]);
  proof_->add(std::array{~floor, base});
}

}  // namespace s5
