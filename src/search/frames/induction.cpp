#include "search/frames/induction.hpp"

namespace s5 {
namespace {

// The invariant says for each agent: its box holds, or one of its cubes does.
class Induction {
 public:
  Induction(const CommonKnowledge& common, std::span<const InductionCase> cases, const Terms& terms,
            FrameProof& proof)
      : common_(common),
        cases_(cases),
        terms_(terms),
        proof_(proof),
        out_(proof.out),
        facts_(proof.boxes.facts_of(common.self)),
        parts_(cases.size()) {
    std::vector<Item> conjuncts;
    for (const Term box : common.boxes) {
      std::vector<Item> denials = {-proof.item(box)};
      for (std::size_t i = 0; i < cases.size(); ++i) {
        if (cases[i].agent != terms.agent_of(box)) continue;
        denials.push_back(-proof.item(cases[i].cube));
        parts_[i] = static_cast<std::uint32_t>(denials.size());
      }
      conjuncts.push_back(-breaches_.emplace_back(out_.define("and", denials)));
    }
    invariant_ = out_.define("and", conjuncts);
    next_ = out_.unfold(proof.item(common.self), invariant_, common.boxes.size());
  }

  void prove(const WorldGraph& graph, FrameLemmas& lemmas) {
    std::vector<Item> steps;
    for (std::uint32_t i = 0; i < cases_.size(); ++i) steps.push_back(prove_step(i));
    const Item weakening = prove_weakening();
    std::vector<Item> facts;
    for (std::size_t box = 0; box < common_.boxes.size(); ++box) {
      std::vector<Item> by_case = {facts_.same_boxes[box]};
      for (std::size_t i = 0; i < cases_.size(); ++i) {
        if (cases_[i].agent == terms_.agent_of(common_.boxes[box]))
          by_case.push_back(prove_box(cases_[i], next_.box(box), steps[i], graph, lemmas));
      }
      out_.cite({weakening});
      out_.cite({out_.prove(Rule::k(next_.box(box)), {-facts_.unfolding.box(box)})});
      out_.cite(by_case);
      out_.cite({breaches_[box]});
      facts.push_back(out_.prove({}, {breaches_[box], next_.box(box)}));
    }
    out_.cite({invariant_});
    out_.cite(facts);
    out_.cite({next_.whole});
    const Item back = imply(next_, facts_.unfolding, out_.prove({"induct"}, {next_.whole}));
    for (std::size_t i = 0; i < cases_.size(); ++i) {
      out_.cite({steps[i], back, facts_.same_body});
      out_.add({}, given(cases_[i], {proof_.item(terms_.body_of(common_.boxes[0]))}));
    }
  }

 private:
  // The clause that one of these holds where all that is assumed does.
  std::vector<Item> given(const InductionCase& one, std::vector<Item> clause) {
    for (const Term term : one.assumed) clause.push_back(-proof_.item(term));
    return clause;
  }

  void cite_cube(const InductionCase& one) {
    if (one.conjuncts.size() > 1) proof_.cite(one.cube);
  }

  // The next world has the body, and the invariant if a path may go on.
  Item prove_step(std::uint32_t id) {
    const InductionCase& one = cases_[id];
    std::vector<Item> facts;
    for (std::size_t box = 0; box < common_.boxes.size(); ++box) {
      const InductionCase::Step& step = one.steps[box];
      std::vector<Item> clause = given(one, {-proof_.item(common_.way), -breaches_[box]});
      const bool is_own = one.agent == terms_.agent_of(common_.boxes[box]);
      const std::uint32_t passed = step.passed != none        ? step.passed
                                   : is_own && step.fact == 0 ? id
                                                              : none;
      out_.cite_part({breaches_[box], 1});
      for (const std::uint32_t other : step.cases) out_.cite_part({breaches_[box], parts_[other]});
      if (passed != none) {
        out_.cite_part({breaches_[box], parts_[passed]});
        cite_cube(cases_[passed]);
      }
      out_.cite({step.fact});
      facts.push_back(out_.prove({}, clause));
    }
    out_.cite({one.no_goal, facts_.links[0], next_.body, next_.goes_on, facts_.links[1]});
    out_.cite(facts);
    out_.cite({invariant_});
    return out_.prove({}, given(one, {next_.body}));
  }

  // The common knowledge implies the invariant, and so its step does the invariant's.
  Item prove_weakening() {
    out_.cite({facts_.same_whole});
    if (common_.boxes.size() > 1) proof_.cite(common_.unfolding);
    for (const Item breach : breaches_) out_.cite_part({breach, 1});
    out_.cite({invariant_});
    return imply(facts_.unfolding, next_, out_.prove({}, {-proof_.item(common_.self), invariant_}));
  }

  Item imply(const ProofWriter::Unfolding& from, const ProofWriter::Unfolding& to, Item fact) {
    out_.cite({from.body, to.body, to.goes_on, fact, from.goes_on});
    return out_.prove({}, {-from.body, to.body});
  }

  // The cube implies the box.
  Item prove_box(const InductionCase& one, Item box, Item step, const WorldGraph& graph,
                 FrameLemmas& lemmas) {
    std::vector<Item> clause;
    std::vector<Item> facts;
    for (const Term origin : one.origins) clause.push_back(-proof_.item(origin));
    for (const Term modality : one.outside) {
      if (graph.rules_of(one.agent).box_holds_in_viewer) {
        const auto [back, axiom] = proof_.axiom_b(one.agent, modality);
        clause.push_back(-back);
        facts.push_back(axiom);
      } else {
        clause.push_back(proof_.item(lemmas.permit_of(modality)));
      }
    }
    out_.cite({step});
    facts.push_back(out_.prove(Rule::k(box), clause));
    cite_cube(one);
    out_.cite(facts);
    return out_.prove({}, {-proof_.item(one.cube), box});
  }

  const CommonKnowledge& common_;
  std::span<const InductionCase> cases_;
  const Terms& terms_;
  FrameProof& proof_;
  ProofWriter& out_;
  const CommonFacts& facts_;
  std::vector<Item> breaches_;        // By box: that its part of the invariant is false.
  std::vector<std::uint32_t> parts_;  // By case: which conjunct of a breach denies its cube.
  Item invariant_ = 0;
  ProofWriter::Unfolding next_ = {};
};

}  // namespace

void prove_by_induction(const CommonKnowledge& common, std::span<const InductionCase> cases,
                        const Terms& terms, const WorldGraph& graph, FrameLemmas& lemmas,
                        FrameProof& proof) {
  Induction(common, cases, terms, proof).prove(graph, lemmas);
}

}  // namespace s5
