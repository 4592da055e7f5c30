#include "normal/proofs/relational_proof.hpp"

#include <algorithm>

namespace s5 {

void RelationalProof::cite_conjunct(Term conjunction, Term conjunct) {
  if (conjunction == conjunct) return;
  const std::span<const Term> all = terms_.conjuncts(conjunction);
  const auto position = std::ranges::lower_bound(all, conjunct) - all.begin();
  out_.cite_part({item(conjunction), static_cast<std::uint32_t>(position + 1)});
}

void RelationalProof::own_box(RewrittenBox& result, bool is_reflexive) {
  define(result);
  const Item body = item(result.body);
  const Item there = out_.prove(Rule::k(result.box), {-body});
  const Item back = body == true_item ? 0
                    : is_reflexive    ? result.box
                                      : out_.prove({"serial"}, {-result.box, body});
  out_.cite({there, back});
  result.equal = out_.equate(result.box, body);
}

// The body is <>P, and P is []<>x.
void RelationalProof::alternation(RewrittenBox& result) {
  define(result);
  const Item outer = item(result.body);
  const Item whole = item(result.term);
  const Item inner = item(terms_.body_of(result.term));
  out_.cite({out_.prove(Rule::k(-inner), {-whole, outer})});
  const Item there = out_.prove(Rule::k(result.box), {-whole});
  out_.cite({out_.prove(Rule::k(-outer), {-whole, inner})});
  out_.cite({out_.prove(Rule::k(-outer), {-result.box, inner})});
  const Item back = out_.prove(Rule::k(whole), {-result.box});
  out_.cite({there, back});
  result.equal = out_.equate(result.box, whole);
}

void RelationalProof::conjunction(RewrittenBox& result, std::span<const RewrittenBox> parts,
                                  std::span<const Term> rest) {
  define(result);
  std::vector<Item> facts;
  std::vector<Item> denied;
  std::vector<Term> terms;
  for (const RewrittenBox& part : parts) {
    if (&part != &parts.back()) {
      cite_conjunct(result.body, part.body);
    } else {
      out_.cite({item(result.body)});
      items_.cite_conjunction(rest, false, part.body);
    }
    facts.insert(facts.end(), {out_.prove(Rule::k(part.box), {-result.box}), part.equal});
    denied.push_back(-part.box);
    terms.push_back(part.term);
  }
  items_.cite_conjunction(rest, false, parts.back().body);
  out_.cite({item(result.body)});
  out_.cite({out_.prove(Rule::k(result.box), denied)});
  out_.cite(facts);
  items_.cite_conjunction(terms, false, result.term);
  result.equal = out_.equate(result.box, item(result.term));
}

void RelationalProof::disjunction(RewrittenBox& result, std::span<const Term> settled,
                                  const RewrittenBox& inner, std::span<const Term> rest) {
  define(result);
  const auto cite_bodies = [&] {
    items_.cite_conjunction(rest, true, ~inner.body);
    if (settled[0] != result.body) out_.cite({item(result.body)});
  };
  std::vector<Item> facts;
  std::vector<Item> cases = {-result.box};
  for (const Term disjunct : settled) {
    cite_conjunct(~result.body, ~disjunct);
    facts.push_back(out_.prove(Rule::k(result.box), {-item(disjunct)}));
    cases.push_back(item(disjunct));
  }
  cite_bodies();
  facts.insert(facts.end(), {out_.prove(Rule::k(result.box), {-inner.box}), inner.equal});
  cite_bodies();
  out_.cite({out_.prove(Rule::k(inner.box), cases)});
  out_.cite(facts);
  std::vector<Term> terms(settled.begin(), settled.end());
  terms.push_back(inner.term);
  items_.cite_conjunction(terms, true, ~result.term);
  result.equal = out_.equate(result.box, item(result.term));
}

void RelationalProof::common(const CommonKnowledge& common, const Node& node) {
  const Item self = items_.item(common.node);
  CommonFacts facts = {{items_.link(node.left), items_.link(node.right)},
                       out_.unfold(self, self, common.boxes.size())};
  const ProofWriter::Unfolding& formulas = facts.unfolding;
  for (std::size_t i = 0; i < common.boxes.size(); ++i)
    items_.name_agent(terms_.agent_of(common.boxes[i]), formulas.box(i));

  const Term body = terms_.body_of(common.boxes[0]);
  out_.cite({formulas.goes_on, facts.links[1]});
  items_.cite_conjunction(std::array{common.way, ~common.self}, false, common.goes_on);
  const Item same_way = out_.equate(formulas.goes_on, item(common.goes_on));
  out_.cite({formulas.body, facts.links[0], same_way});
  items_.cite_conjunction(std::array{common.body, ~common.goes_on}, false, body);
  facts.same_body = out_.equate(formulas.body, item(body));
  for (std::size_t i = 0; i < common.boxes.size(); ++i) {
    const Item box = item(common.boxes[i]);
    out_.cite({facts.same_body});
    const Item there = out_.prove(Rule::k(box), {-formulas.box(i)});
    out_.cite({facts.same_body});
    out_.cite({there, out_.prove(Rule::k(formulas.box(i)), {-box})});
    facts.same_boxes.push_back(out_.equate(formulas.box(i), box));
  }
  out_.cite({out_.define("fixpoint", {formulas.whole}), formulas.whole});
  out_.cite(facts.same_boxes);
  items_.cite_conjunction(common.boxes, false, common.unfolding);
  facts.same_whole = out_.equate(self, item(common.unfolding));
  commons_.emplace(common.self.index(), std::move(facts));
}

Item RelationalProof::merge(const BoxMerge& step, Item inner, const RewrittenBox& merged,
                            std::span<const Term> operands, Term result) {
  std::vector<Item> facts = {merged.equal};
  std::vector<Item> denied;
  std::vector<Term> bodies;
  for (const Term box : step.boxes) {
    const Term body = bodies.emplace_back(terms_.body_of(box));
    out_.cite({inner});
    if (terms_.is_conjunction(step.bodies) && !terms_.would_flatten(body)) {
      cite_conjunct(step.bodies, body);
    } else if (terms_.is_conjunction(step.bodies)) {
      for (const Term part : terms_.conjuncts(body)) cite_conjunct(step.bodies, part);
      out_.cite({item(body)});
    }
    facts.push_back(out_.prove(Rule::k(item(box)), {-merged.box}));
    denied.push_back(-item(box));
  }
  items_.cite_conjunction(bodies, false, step.bodies);
  out_.cite({inner});
  facts.push_back(out_.prove(Rule::k(merged.box), denied));
  out_.cite({item(step.whole)});
  out_.cite(facts);
  items_.cite_conjunction(operands, false, result);
  return out_.equate(item(step.whole), item(result));
}

}  // namespace s5
