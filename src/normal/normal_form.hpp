#pragma once

#include <compare>
#include <cstdint>
#include <functional>
#include <vector>

#include "base/lists.hpp"
#include "formula/formulas.hpp"
#include "normal/occurrences.hpp"

namespace s5 {

// A propositional literal, a box or a diamond.
class S5Literal {
 public:
  static S5Literal of(Literal literal) { return {propositional_tag, literal.code()}; }
  static S5Literal box(std::uint32_t i) { return {box_tag, i}; }
  static S5Literal diamond(std::uint32_t j) { return {diamond_tag, j}; }

  bool is_propositional() const { return code_ >> tag_shift == propositional_tag; }
  bool is_box() const { return code_ >> tag_shift == box_tag; }
  bool is_diamond() const { return code_ >> tag_shift == diamond_tag; }

  Literal literal() const { return std::bit_cast<Literal>(code_); }
  // Of a box or a diamond.
  std::uint32_t index() const { return code_ & ((1U << tag_shift) - 1); }

  auto operator<=>(const S5Literal&) const = default;

 private:
  static constexpr std::uint32_t tag_shift = 30;
  static constexpr std::uint32_t propositional_tag = 0;
  static constexpr std::uint32_t box_tag = 1;
  static constexpr std::uint32_t diamond_tag = 2;

  S5Literal(std::uint32_t tag, std::uint32_t payload) : code_(tag << tag_shift | payload) {}

  std::uint32_t code_;
};

// An atom of the input, or a fresh name for a subformula.
struct NormalAtom {
  Atom origin = none;  // `none` for a name.
  // A modal name is a local name whose definition offers boxes or diamonds. It occurs in no box or
  // diamond itself, and negated only in its definition, from `first_clause` to `end_clause`.
  bool is_modal_name = false;
  bool is_selector = false;  // A search may be asked to assume it.
  std::uint32_t first_clause = 0;
  std::uint32_t end_clause = 0;
};

// S5-NF: a conjunction of S5-clauses. It only ever grows, so a search can take up what is new.
struct NormalForm {
  std::vector<NormalAtom> atoms;
  UniqueLists<Literal> boxes;     // The sorted disjuncts of each.
  UniqueLists<Literal> diamonds;  // The sorted conjuncts of each.
  Lists<S5Literal> clauses;
  Occurrences occurrences;  // Of literals in boxes.
  // The clauses that define no modal name, and that offer a box, a diamond or a modal name.
  // Whatever a model must do beyond its actual world is asked for by one of these.
  std::vector<std::uint32_t> roots;

  std::uint32_t atom_count() const { return static_cast<std::uint32_t>(atoms.size()); }

  // The boxes or the diamonds that are a clause by themselves.
  std::vector<std::uint32_t> units(bool (S5Literal::*is_wanted)() const) const {
    std::vector<std::uint32_t> found;
    for (const std::uint32_t c : roots) {
      if (clauses[c].size() == 1 && (clauses[c][0].*is_wanted)())
        found.push_back(clauses[c][0].index());
    }
    sort_unique(found);
    return found;
  }

  // Does the actual world alone make this literal true, with no more clauses to look at?
  bool is_simple(S5Literal s) const {
    return s.is_propositional() &&
           (s.literal().negated() || !atoms[s.literal().index()].is_modal_name);
  }
};

// A truth value for each atom of a normal form.
class Valuation {
 public:
  void resize(std::uint32_t atoms) { values_.resize(atoms); }
  std::uint32_t size() const { return static_cast<std::uint32_t>(values_.size()); }

  void make_true(Literal literal) { values_[literal.index()] = literal.negated() ? 0 : 1; }
  bool operator()(Literal literal) const {
    return (values_[literal.index()] != 0) != literal.negated();
  }
  // The literals that are true here, and false there.
  std::vector<Literal> changes_from(const Valuation& other) const {
    std::vector<Literal> changes;
    for (std::uint32_t atom = 0; atom < values_.size(); ++atom) {
      if (values_[atom] != other.values_[atom]) changes.emplace_back(atom, values_[atom] == 0);
    }
    return changes;
  }
  bool all_of(std::span<const Literal> literals) const {
    return std::ranges::all_of(literals, std::cref(*this));
  }
  bool any_of(std::span<const Literal> literals) const {
    return std::ranges::any_of(literals, std::cref(*this));
  }

 private:
  std::vector<std::uint8_t> values_;
};

}  // namespace s5
