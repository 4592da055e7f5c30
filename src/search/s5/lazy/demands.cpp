#include "search/s5/lazy/demands.hpp"

#include <algorithm>

#include "base/error.hpp"

namespace s5 {

void Demands::collect(std::span<const Literal> assumptions) {
  actual_ = abstraction_.actual_world();
  boxes_.clear();
  diamonds_.clear();
  names_.clear();
  has_box_.clear(form_.boxes.size());
  has_diamond_.clear(form_.diamonds.size());
  has_name_.clear(form_.atom_count());

  // What leaves no choice comes first, so that the clauses with a choice can use it for free.
  for (const std::uint32_t c : form_.roots) {
    if (form_.clauses[c].size() == 1 && !is_free(form_.clauses[c][0]))
      make_relevant(form_.clauses[c][0]);
  }
  for (const Literal assumption : assumptions) {
    if (!is_free(S5Literal::of(assumption))) make_relevant(S5Literal::of(assumption));
  }
  for (const std::uint32_t c : form_.roots) {
    if (form_.clauses[c].size() > 1) carry(c);
  }
  for (std::size_t next = 0; next < names_.size();) {
    const NormalAtom& name = form_.atoms[names_[next++]];
    for (std::uint32_t c = name.first_clause; c < name.end_clause; ++c) carry(c);
  }
}

Support Demands::support() const {
  Support support = {actual_, boxes_, diamonds_};
  for (std::uint32_t atom = 0; atom < form_.atom_count(); ++atom) {
    if (form_.atoms[atom].is_modal_name && !has_name_.contains(atom))
      support.actual.make_true(~Literal(atom));
  }
  return support;
}

void Demands::carry(std::uint32_t c) {
  const std::span<const S5Literal> clause = form_.clauses[c];
  if (std::ranges::any_of(clause, [&](S5Literal s) { return is_free(s); })) return;
  // Diamonds sort last, and are the best choice: a box would bind every world.
  for (auto s = clause.rbegin(); s != clause.rend(); ++s) {
    if (abstraction_.sat().value(abstraction_.lit(*s))) return make_relevant(*s);
  }
  throw InternalError("the SAT solver's assignment does not satisfy a clause");
}

// Is it true already, given the actual world and the demands so far?
bool Demands::is_free(S5Literal s) const {
  if (s.is_box()) return has_box_.contains(s.index());
  if (s.is_diamond()) {
    return has_diamond_.contains(s.index()) || actual_.all_of(form_.diamonds[s.index()]);
  }
  return actual_(s.literal()) && (form_.is_simple(s) || has_name_.contains(s.literal().index()));
}

void Demands::make_relevant(S5Literal s) {
  const std::uint32_t index = s.is_propositional() ? s.literal().index() : s.index();
  (s.is_box() ? has_box_ : s.is_diamond() ? has_diamond_ : has_name_).insert(index);
  (s.is_box() ? boxes_ : s.is_diamond() ? diamonds_ : names_).push_back(index);
}

}  // namespace s5
