#pragma once

#include <vector>

#include "proof/proof_writer.hpp"
#include "sat/trace.hpp"

namespace s5 {

// What the variables of one SAT solver mean. Its own steps go into the proof through this.
class SolverProof final : public Tracer {
 public:
  explicit SolverProof(ProofWriter& out) : out(out) {}

  // A constant means itself.
  void mean(Lit lit, Item item) {
    if (lit.index() == 0) return;
    if (lit.index() >= items_.size()) items_.resize(lit.index() + 1);
    items_[lit.index()] = lit.negated() ? -item : item;
  }

  Item item(Lit lit) const { return lit.negated() ? -items_[lit.index()] : items_[lit.index()]; }

  // Without its false constants. It lasts until the next call.
  Items translate(std::span<const Lit> clause) {
    clause_.clear();
    for (const Lit lit : clause) {
      if (lit != false_lit) clause_.push_back(item(lit));
    }
    return clause_;
  }

  void derived(std::span<const Lit> clause) override { out.add({}, translate(clause)); }

  void deleted(std::span<const Lit> clause) override { out.remove(translate(clause)); }

  void counted(const CountedClause& lemma) override {
    if (lemma.rows.empty()) return derived(lemma.clause);
    std::vector<std::vector<Item>> rows;
    for (const std::vector<CountedClause::Cell>& cells : lemma.rows) {
      std::vector<Item>& row = rows.emplace_back();
      for (const auto [column, literal] : cells)
        row.insert(row.end(), {static_cast<Item>(column + 1), item(literal)});
    }
    out.count(rows.size() - 1, translate(lemma.clause), rows);
  }

  ProofWriter& out;

 private:
  std::vector<Item> items_ = {true_item};
  std::vector<Item> clause_;
};

}  // namespace s5
