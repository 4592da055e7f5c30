#pragma once

#include <span>
#include <vector>

#include "search/frames/lemmas.hpp"

namespace s5 {

// From a world with the cube, each step of the agent leads to a world that has the body of some
// common knowledge. If a path may go on from there, that world has the cube of another case.
struct InductionCase {
  // Why a next world that denies one of the boxes has such a cube.
  struct Step {
    Item fact = 0;
    std::vector<std::uint32_t> cases = {};  // Those that the fact speaks of,
    std::uint32_t passed = none;            // or else the one whose cube passes to it.
  };

  Agent agent;
  // All of these are sorted. The first two are as FrameLemmas::learn takes them.
  std::vector<Term> origins = {};
  std::vector<Term> outside = {};
  std::vector<Term> assumed = {};    // What they give the next world.
  std::vector<Term> conjuncts = {};  // The origins, and the denials of what permits the outside.
  Term cube = false_term;
  Item no_goal = 0;              // The fact that the next world has the body.
  std::vector<Step> steps = {};  // By box. Where all is empty, the case's own cube passes.
};

// Afterwards, rule K gives the lemma of each case: its cube implies its agent's box.
void prove_by_induction(const CommonKnowledge& common, std::span<const InductionCase> cases,
                        const Terms& terms, const WorldGraph& graph, FrameLemmas& lemmas,
                        FrameProof& proof);

}  // namespace s5
