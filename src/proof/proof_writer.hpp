#pragma once

#include <initializer_list>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "base/writer.hpp"

namespace s5 {

// The number of a proof's formula or fact; negative for the negation of a formula. 0 is none.
using Item = int;

inline constexpr Item true_item = 1;
inline constexpr Item actual_world = 0;

// What a step cites: a fact, a formula's definition, or one conjunct of it.
struct Hint {
  Item item = 0;
  std::uint32_t part = 0;  // From 1.
};

// A list of items that braces can give as well as a container.
struct Items : std::span<const Item> {
  using span::span;
  Items(std::initializer_list<Item> items) : span(items.begin(), items.size()) {}
};

// How a clause follows. docs/proofs.md has the rules.
struct Rule {
  std::string_view name = "by";
  Item argument = 0;

  static Rule in(Item world) { return {"in", world}; }
  // The box joins the clause.
  static Rule k(Item box) { return {"k", box}; }
};

// Writes the steps of a proof, and numbers them. A step takes the hints cited since the last one.
class ProofWriter {
 public:
  // Starts a proof about a problem with so many subformulas. Version 1 is enough for S5.
  ProofWriter(Writer& out, std::size_t subformulas, int version = 1);

  // A step that has no hints: and, iff, box, at, given or world.
  Item define(std::string_view rule, Items operands);

  // The formulas that say one step of common knowledge, with `rest` in its place after that step.
  struct Unfolding {
    Item goes_on;
    Item body;
    Item whole;

    Item box(std::size_t position) const { return body + 1 + static_cast<Item>(position); }
  };
  Unfolding unfold(Item common, Item rest, std::size_t agents);

  void cite_part(Hint hint) {
    if (hint.item != 0) hints_.push_back(hint);
  }
  void cite(Items items) {
    for (const Item item : items) cite_part({item});
  }

  // A fact for later steps to cite.
  Item prove(Rule rule, Items clause);
  Item equate(Item a, Item b) { return prove({"same"}, {a, b}); }

  // A clause of the pool. The empty one finishes the proof, and nothing is written after it.
  void add(Rule rule, Items clause);
  void remove(Items clause);

  // Each row is a list of pairs: a column from 1, and a literal.
  void count(std::size_t columns, Items clause, std::span<const std::vector<Item>> rows);

 private:
  void write(Item number, Rule rule, Items items, bool hinted);

  Writer& out_;
  Item last_;
  bool finished_ = false;
  std::vector<Hint> hints_;
  std::string line_;
};

}  // namespace s5
