#pragma once

#include <span>
#include <vector>

#include "formula/numbering.hpp"
#include "proof/proof_writer.hpp"

namespace s5 {

// The proof of a search whose variables are the problem's own subformulas.
class FrameProof {
 public:
  FrameProof(const Formulas& formulas, std::span<const Formula> required, Writer& text)
      : numbering_(formulas, required), out_(text, numbering_.nodes.size()) {}

  ProofWriter& out() { return out_; }
  Item item(Formula formula) const { return numbering_.of(formula); }

  // The next step may use what the formula's connective says.
  void cite(Formula formula) { out_.cite({item(formula)}); }

  void add(std::span<const Formula> clause, Rule rule = {}) {
    items_.clear();
    for (const Formula formula : clause) items_.push_back(item(formula));
    out_.add(rule, items_);
  }

  // A clause that follows because the actual world must make these true.
  void add_from_given(std::span<const Formula> given, std::span<const Formula> clause) {
    std::vector<Item> facts;
    for (const Formula formula : given) facts.push_back(out_.define("given", {item(formula)}));
    out_.cite(facts);
    add(clause, Rule::in(actual_world));
  }

 private:
  Numbering numbering_;
  ProofWriter out_;
  std::vector<Item> items_;
};

}  // namespace s5
