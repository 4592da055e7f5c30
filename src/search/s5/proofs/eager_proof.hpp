#pragma once

#include <vector>

#include "encode/skolemisation.hpp"
#include "search/s5/proofs/search_proof.hpp"

namespace s5 {

// Proves each clause of `he`, `full` or `reach`, on its way to the SAT solver. Worlds may be shared
// only by chains of diamonds, as `--diamonds` makes them.
class EagerProof final : public ClauseSink {
 public:
  EagerProof(const NormalForm& form, Skolemisation& cnf, SearchProof& proof, SolverProof& variables,
             ClauseSink& solver);

 private:
  struct Diamond {
    Item holds = 0;  // The conjunction of its literals, if it is needed.
    Item implied = 0;
    Hint in_chain = {};    // In a shared world: that this conjunct holds there,
    Item conditional = 0;  // and that it says "if the diamond, then its literals".
  };
  struct World {
    Item name = actual_world;
    Item exists = 0;  // If it is shared: the fact that a world serves all of its true diamonds.
  };

  void consume(std::span<const Lit> clause) override;
  Item meaning_of(Meaning meaning);
  Item holds(std::uint32_t j);
  Item define_implied(std::uint32_t j);
  World name_world(std::span<const std::uint32_t> diamonds);
  void prove_implied(std::uint32_t j, Items clause);

  const NormalForm& form_;
  Skolemisation& cnf_;
  SearchProof& proof_;
  ProofWriter& out_;
  SolverProof& variables_;
  ClauseSink& solver_;
  std::vector<Diamond> diamonds_;
  std::vector<World> worlds_ = {World{}};
};

}  // namespace s5
