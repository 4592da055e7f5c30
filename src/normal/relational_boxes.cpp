#include "normal/relational_boxes.hpp"

#include <algorithm>

namespace s5 {

RelationalBoxes::Passing RelationalBoxes::passing_of(Term term) const {
  const Shape shape = terms_.shape(term);
  if (shape == Shape::Box) {
    const ModalRules rules = rules_of(terms_.agent_of(term));
    const int inner = passing_[terms_.boxed(term).index()].depth;
    const bool is_about_cluster =
        rules.forms_clusters && terms_.is_modality_of(terms_.boxed(term), terms_.agent_of(term));
    return {terms_.agent_of(term),
            {rules.passes_boxes || is_about_cluster, rules.forms_clusters},
            static_cast<std::uint8_t>(std::min(inner + 1, UINT8_MAX))};
  }
  if (shape != Shape::And && shape != Shape::Iff) return {};
  const std::span<const Term> parts =
      shape == Shape::And ? terms_.conjuncts(term) : terms_.sides(term);
  Passing whole = {passing_[parts[0].index()].agent, {true, true}};
  for (const Term part : parts) {
    const Passing& own = passing_[part.index()];
    whole.depth = std::max(whole.depth, own.depth);
    for (const bool negated : {false, true})
      whole.by_sign[negated] &= own.agent == whole.agent && own.by_sign[negated != part.negated()];
  }
  if (shape == Shape::Iff && whole.by_sign[0] != whole.by_sign[1]) whole.by_sign = {};
  return whole;
}

bool RelationalBoxes::passes(Term term, Agent agent) {
  while (passing_.size() <= term.index())
    passing_.push_back(passing_of(Term(static_cast<std::uint32_t>(passing_.size()))));
  return passing_[term.index()].agent == agent && passing_[term.index()].by_sign[term.negated()];
}

bool RelationalBoxes::leaves_box(Term disjunct, Agent agent) {
  return is_settled(disjunct, agent) &&
         passing_[disjunct.index()].depth >= monitor_.tuning["flatten_depth"];
}

bool RelationalBoxes::leaves_whole(Term body, Agent agent) {
  return terms_.shape(body) == Shape::Box ? is_settled(body, agent) : leaves_box(body, agent);
}

bool RelationalBoxes::is_own_box(Term term, Agent agent) {
  const ModalRules rules = rules_of(agent);
  return rules.forms_clusters ? rules.is_serial() && leaves_whole(term, agent)
                              : rules.box_holds_here && passes(term, agent);
}

bool RelationalBoxes::can_split(Term term, Agent agent) {
  return leaves_whole(term, agent) ||
         (terms_.is_disjunction(term) && std::ranges::any_of(terms_.conjuncts(term), [&](Term t) {
            return leaves_box(t, agent);
          }));
}

// Is it <>[]<>x?
bool RelationalBoxes::alternates(Term body, Agent agent) const {
  for (const bool is_box : {false, true, false}) {
    if (!terms_.is_box(body.negated_if(!is_box)) || terms_.agent_of(body) != agent) return false;
    body = terms_.body_of(body);
  }
  return true;
}

RewrittenBox RelationalBoxes::box(Agent agent, Term body) {
  const ModalRules rules = rules_of(agent);
  // The search asks for it with each box, and cannot add it then.
  if (rules.sees_itself_or_nothing) terms_.plain_box(agent, false_term);
  if (agent == everyone || !(rules.passes_boxes || rules.forms_clusters) ||
      is_own_box(body, agent) || (formulas_.agent_count() > 1 && terms_.is_shared_knowledge(body)))
    return box_of_whole(agent, body);
  return terms_.is_conjunction(body) && !leaves_whole(body, agent)
             ? box_of_conjunction(agent, body)
             : box_of_disjunction(agent, body);
}

Term RelationalBoxes::common(Formula node, Term body, Term way) {
  const std::vector<Agent> agents = formulas_.members(formulas_[node].agent);
  for (const Agent agent : agents) {
    if (rules_of(agent).sees_itself_or_nothing) terms_.plain_box(agent, false_term);
  }
  const Term common = terms_.common(node, body, way, agents);
  if (proof_ != nullptr) proof_->common(terms_.common_of(common), formulas_[node]);
  return common;
}

RewrittenBox RelationalBoxes::box_of_conjunction(Agent agent, Term body) {
  const std::vector<Term> conjuncts(terms_.conjuncts(body).begin(), terms_.conjuncts(body).end());
  std::vector<RewrittenBox> parts;
  std::vector<Term> rest;
  for (const Term conjunct : conjuncts) {
    monitor_.tick();
    if (is_own_box(conjunct, agent) || can_split(conjunct, agent)) {
      parts.push_back(box_of_disjunction(agent, conjunct));
    } else {
      rest.push_back(conjunct);
    }
  }
  if (parts.empty()) return box_of_whole(agent, body);
  std::vector<Term> scratch = rest;
  parts.push_back(box_of_whole(agent, terms_.conjunction(scratch)));
  scratch.clear();
  for (const RewrittenBox& part : parts) scratch.push_back(part.term);
  RewrittenBox result = {agent, body, terms_.conjunction(scratch)};
  if (proof_ != nullptr) proof_->conjunction(result, parts, rest);
  return result;
}

RewrittenBox RelationalBoxes::box_of_disjunction(Agent agent, Term body) {
  if (is_own_box(body, agent) || !can_split(body, agent)) return box_of_whole(agent, body);
  std::vector<Term> settled;
  std::vector<Term> rest;
  if (leaves_whole(body, agent)) {
    settled.push_back(body);
  } else {
    for (const Term denied : terms_.conjuncts(body))
      (leaves_box(denied, agent) ? settled : rest).push_back(~denied);
  }
  monitor_.tick(settled.size() + rest.size());
  std::vector<Term> scratch = rest;
  const RewrittenBox inner = box_of_whole(agent, terms_.disjunction(scratch));
  (scratch = settled).push_back(inner.term);
  RewrittenBox result = {agent, body, terms_.disjunction(scratch)};
  if (proof_ != nullptr) proof_->disjunction(result, settled, inner, rest);
  return result;
}

RewrittenBox RelationalBoxes::box_of_whole(Agent agent, Term body) {
  const ModalRules rules = rules_of(agent);
  RewrittenBox result = {agent, body, body};
  if (body == true_term || (body == false_term && rules.is_serial()) || is_own_box(body, agent)) {
    if (proof_ != nullptr) proof_->own_box(result, rules.box_holds_here);
  } else if (rules.passes_boxes && alternates(body, agent)) {
    result.term = terms_.body_of(body);
    if (proof_ != nullptr) proof_->alternation(result);
  } else {
    result.term = terms_.plain_box(agent, body);
    if (proof_ != nullptr) proof_->unchanged(result);
  }
  return result;
}

bool RelationalBoxes::is_nested_box(Term term) const {
  if (!terms_.is_box(term)) return false;
  const ModalRules rules = rules_of(terms_.agent_of(term));
  if (rules.passes_boxes || rules.forms_clusters) return false;
  const Term body = terms_.body_of(term);
  return terms_.is_box(body) ||
         (terms_.is_conjunction(body) && terms_.is_box(terms_.conjuncts(body).back()));
}

// Those of one agent. On a DAG, merging could cost any amount, so it is rationed.
std::vector<Term> RelationalBoxes::boxes_to_merge(Term conjunction) {
  std::vector<Term> boxes;
  if (!terms_.is_conjunction(conjunction)) return boxes;
  for (const Term conjunct : terms_.conjuncts(conjunction)) {
    if (is_nested_box(conjunct) &&
        (boxes.empty() || terms_.agent_of(conjunct) == terms_.agent_of(boxes[0])))
      boxes.push_back(conjunct);
  }
  if (boxes.size() < monitor_.tuning["merge_fewest_boxes"] ||
      merged_ >= monitor_.tuning["merged_per_node"] * std::size_t{formulas_.size()})
    return {};
  merged_ += terms_.conjuncts(conjunction).size();
  monitor_.tick(terms_.conjuncts(conjunction).size());
  return boxes;
}

Equivalent RelationalBoxes::merge(Term conjunction) {
  std::vector<BoxMerge> levels;
  std::vector<Term> scratch;
  Equivalent result = {conjunction};
  for (std::vector<Term> boxes; !(boxes = boxes_to_merge(result.term)).empty();) {
    scratch.clear();
    for (const Term box : boxes) scratch.push_back(terms_.body_of(box));
    levels.push_back({result.term, std::move(boxes), terms_.conjunction(scratch)});
    result.term = levels.back().bodies;
  }
  for (; !levels.empty(); levels.pop_back()) {
    const BoxMerge& level = levels.back();
    const RewrittenBox merged = box_of_whole(terms_.agent_of(level.boxes[0]), result.term);
    std::vector<Term> operands = {merged.term};
    std::ranges::set_difference(terms_.conjuncts(level.whole), level.boxes,
                                std::back_inserter(operands));
    result.term = terms_.conjunction(scratch = operands);
    if (proof_ != nullptr)
      result.fact = proof_->merge(level, result.fact, merged, operands, result.term);
  }
  return result;
}

}  // namespace s5
