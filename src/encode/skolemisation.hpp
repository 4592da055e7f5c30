#pragma once

#include <cstdint>
#include <functional>
#include <vector>

#include "base/monitor.hpp"
#include "encode/closure.hpp"
#include "encode/entailments.hpp"
#include "formula/model.hpp"
#include "normal/normal_form.hpp"
#include "sat/clause_sink.hpp"

namespace s5 {

enum class Encoding : std::uint8_t { He, Full, Reach, Lazy };

struct EncodingOptions {
  Encoding encoding = Encoding::Lazy;
  Entailments entailments = {};
  bool share_worlds = false;
};

// What a variable of the CNF stands for.
struct Meaning {
  enum class Kind : std::uint8_t { Atom, Box, Diamond, Implied, Need };

  Kind kind;
  std::uint32_t index;  // Of the atom, box or diamond.
  std::uint32_t world;  // From 1; 0 is the actual world.
};

// Which of the paper's clauses one is.
struct Origin {
  enum class Kind : std::uint8_t { S5Clause, Box, Diamond, Implied, Conflict, LargerBox };
  Kind kind = Kind::S5Clause;
  std::uint32_t index = 0;  // Of the box or diamond.
  std::uint32_t other = 0;  // Its world as in Meaning, or what a relation pairs it with.
};

// The paper's clause sets he, full and reach, and the way back from their models to Kripke models.
// It keeps no clauses, and walks through the worlds again for each thing that it is asked.
//
// Users store these CNFs, and decode their solutions later. So the variables that a problem gets,
// and their order, are a file format: see docs/encodings.md.
class Skolemisation {
 public:
  // Throws an Error if the CNF is past the limits. The encoding is not Lazy.
  Skolemisation(const NormalForm& form, const EncodingOptions& options, Monitor& monitor);

  std::uint32_t variable_count() const { return first_variables_.back() - 1; }
  std::uint32_t world_count() const { return worlds_.size(); }
  static Lit in_actual(Literal literal) { return Lit(1 + literal.index(), literal.negated()); }
  Lit b(std::uint32_t i) const { return Lit(1 + form_.atom_count() + i); }
  Lit d(std::uint32_t j) const { return b(form_.boxes.size() + j); }

  void emit(ClauseSink& sink);
  // Of the clause that is being emitted.
  const Origin& origin() const { return origin_; }

  std::span<const std::uint32_t> diamonds_of(std::uint32_t world) const {
    return worlds_[world - 1];
  }
  // The diamonds that make this one implied.
  std::span<const std::uint32_t> larger_than(std::uint32_t j) const {
    return options_.entailments.diamonds ? larger_diamonds_[j] : std::span<const std::uint32_t>();
  }
  // Calls `visit` for each variable, in order.
  void describe(const std::function<void(Meaning)>& visit);
  Valuation actual_world(const std::function<bool(Lit)>& is_true) const;
  Model recover(const std::function<bool(Lit)>& is_true);

 private:
  Lit implied(std::uint32_t j) const { return d(form_.diamonds.size() + j); }
  Lit need(std::uint32_t world) const { return Lit(first_variables_[world]); }
  Lit in_world(Literal literal) const {
    return Lit(variables_[literal.index()], literal.negated());
  }

  bool has_implied() const { return options_.encoding != Encoding::He; }
  bool is_shared(std::uint32_t world) const { return worlds_[world].size() > 1; }

  void enter(std::uint32_t world);
  void emit_actual_world(ClauseSink& sink);
  void emit_implied(ClauseSink& sink);
  void emit_entailments(ClauseSink& sink);
  void emit_world(std::uint32_t world, ClauseSink& sink);

  const NormalForm& form_;
  EncodingOptions options_;
  Monitor& monitor_;
  Related conflicts_;
  Related larger_boxes_;
  Related larger_diamonds_;
  Lists<std::uint32_t> worlds_;                 // The diamonds of each.
  std::vector<std::uint32_t> first_variables_;  // Of each world, and one past the last.

  // Without `reach`, every world has these.
  std::vector<Literal> all_literals_;
  std::vector<std::uint32_t> all_boxes_;

  // The world that was entered last.
  Closure closure_;
  std::vector<Literal> literals_;
  std::span<const std::uint32_t> boxes_;
  std::vector<std::uint32_t> atoms_;
  std::vector<std::uint32_t> variables_;
  Marks present_;

  std::vector<Lit> clause_;
  Origin origin_;
};

}  // namespace s5
