#pragma once

#include <array>
#include <map>
#include <span>
#include <vector>

#include "formula/numbering.hpp"
#include "normal/terms.hpp"
#include "proof/proof_writer.hpp"

namespace s5 {

// Proves each formula that is rewritten equivalent to its term. It is told what came out, and
// writes steps that the checker accepts only if that is right.
class TermProof {
 public:
  // A box, and the fact that makes its body equivalent to a term, if they differ.
  struct Boxed {
    Item box = 0;
    Item link = 0;
  };

  TermProof(const Formulas& formulas, const Numbering& numbering, const Terms& terms,
            ProofWriter& out)
      : formulas_(formulas),
        numbering_(numbering),
        terms_(terms),
        out_(out),
        links_(formulas.size()) {}

  // Defines it if need be. That takes no hints, so it may come while they are being cited.
  Item item(Term term);
  Item item(Formula formula) const { return numbering_.of(formula); }
  Item link(Formula formula) const { return links_[formula.index()]; }
  Boxed boxed(Term operand);
  // With relations: a new formula for the box.
  Item define_box(Agent agent, Item body);
  // For an agent that has no modality but in a group.
  void name_agent(Agent agent, Item box) { modalities().try_emplace(agent, box); }
  Item define_box(Agent agent, Term body) { return define_box(agent, item(body)); }

  // Enough to get from the operands, or their negations, to their conjunction and back.
  void cite_conjunction(std::span<const Term> operands, bool negated, Term result);

  // From the rewriter. A junction is opened, the nodes of its chain are passed, and it is built.
  void open_junction() { chain_starts_.push_back(chain_.size()); }
  void pass(Formula junction) { chain_.push_back(item(junction)); }
  void junction(Formula node, std::span<const Formula> leaves, std::span<const Term> operands,
                Term result);
  void iff(Formula node, Term result);
  // By the fact, the node's term is equivalent to `result`, which takes its place.
  void replace(Formula node, Item fact, Term result) {
    out_.cite({link(node), fact});
    links_[node.index()] = out_.equate(item(node), item(result));
  }
  // `box` is the node, or for a diamond its negation. The first call comes before Terms::box.
  void offer_box(Formula box, Term operand);
  void modal(Formula box, Term operand, Term result);
  // In place of these two, with relations. `other` is the box of the operand.
  void modal(Formula box, Item other, Item equal, Term result);

  // From Terms: the box of `operand` is one of `outside`, or `all`, the boxes of all the `parts`.
  struct Distribution {
    Term operand;
    std::span<const Term> parts;
    std::span<const Term> part_boxes;
    std::span<const Term> outside;
    Term all;
    Term result;
  };
  void distribute(const Distribution& step);

  // The fact that an Iff implies the first or second of its clauses.
  Item clause_of_iff(Term iff, std::size_t which, Term clause);

 private:
  struct Slot {
    Boxed boxed;
    Item equal = 0;  // The fact that the box is equivalent to what Terms made of it.
  };

  std::map<Agent, Item>& modalities();
  Slot& slot(Term operand);
  Item equal(Term operand);
  void cite_body(Term operand);
  void cite_iff_clause(Term iff, std::size_t which, Term clause);
  Item imply_part(const Distribution& step, std::size_t i);
  Item imply_box(const Distribution& step);

  const Formulas& formulas_;
  const Numbering& numbering_;
  const Terms& terms_;
  ProofWriter& out_;
  std::vector<Item> items_ = {true_item};  // By term.
  std::vector<Item> links_;                // By node: the fact that it is equivalent to its term.
  std::vector<Slot> slots_;                // By the operand of a box.
  std::map<Agent, Item> modalities_;       // One of each agent.
  std::vector<Item> chain_;
  std::vector<std::size_t> chain_starts_;
  std::vector<Item> scratch_;
};

}  // namespace s5
