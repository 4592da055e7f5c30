#pragma once

#include <cstdint>
#include <vector>

#include "base/monitor.hpp"
#include "formula/formulas.hpp"
#include "normal/terms.hpp"

namespace s5 {

class RelationalBoxes;

// Turns formulas into terms, visiting only what can still matter, and each node once.
class Rewriter {
 public:
  // Without `relational`, all modalities are those of S5 with one agent.
  Rewriter(const Formulas& formulas, Terms& terms, RelationalBoxes* relational = nullptr)
      : formulas_(formulas), terms_(terms), relational_(relational) {}

  // From now on, it is told what each formula becomes.
  void report_to(TermProof& proof) { proof_ = &proof; }

  Term term_of(Formula root, Monitor& monitor);

 private:
  // A node whose operands, from `first` to the top of `operands_`, are rewritten up to `next`.
  struct Frame {
    std::uint32_t node;
    std::uint32_t first;
    std::uint32_t next;
  };

  bool is_known(Formula formula) const { return results_[formula.index()] != none; }
  Term result(Formula formula) const {
    return std::bit_cast<Term>(results_[formula.index()]).negated_if(formula.negated());
  }
  void record(std::uint32_t node, Term term) {
    results_[node] = std::bit_cast<std::uint32_t>(term);
  }

  void open(std::uint32_t node);
  void gather_conjuncts(Formula conjunction);
  Term build(const Frame& frame, Monitor& monitor);
  Term build_box(Formula box, Term operand, Monitor& monitor);
  Term build_conjunction(Formula conjunction, std::span<const Formula> leaves);

  const Formulas& formulas_;
  Terms& terms_;
  RelationalBoxes* relational_;
  TermProof* proof_ = nullptr;
  std::vector<std::uint32_t> results_ = {std::bit_cast<std::uint32_t>(true_term)};
  std::vector<bool> gathered_;
  std::size_t fuel_ = 0;
  std::vector<Frame> frames_;
  std::vector<Formula> operands_;
  std::vector<Formula> chain_;
  std::vector<Term> scratch_;
};

}  // namespace s5
