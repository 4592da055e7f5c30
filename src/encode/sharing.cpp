#include "encode/sharing.hpp"

#include <algorithm>
#include <vector>

namespace s5 {
namespace {

// One literal of a clause is relevant in a model, but all the clauses of a modal name are. So the
// conflict graph follows a tree, and is coloured without being built: each part of the tree gets a
// range of colours. Alternatives get the same range, and parts that are needed together get
// adjacent ones. A diamond or name that occurs more than once is cut out of the tree, to be a root
// of its own.
class Sharing {
 public:
  explicit Sharing(const NormalForm& form)
      : form_(form),
        diamond_uses_(form.diamonds.size()),
        name_uses_(form.atom_count()),
        name_widths_(form.atom_count()),
        name_offsets_(form.atom_count(), none),
        colours_(form.diamonds.size(), none) {}

  Colouring colour() {
    count_uses();
    // A name that is used once is younger than the name whose definition uses it.
    for (std::uint32_t atom = form_.atom_count(); atom-- > 0;) {
      const NormalAtom& name = form_.atoms[atom];
      for (auto c = name.first_clause; c < name.end_clause; ++c) name_widths_[atom] += width(c);
    }
    place_roots();
    for (std::uint32_t atom = 0; atom < form_.atom_count(); ++atom) {
      std::uint32_t offset = name_offsets_[atom];
      if (offset == none) offset = take(name_widths_[atom]);
      const NormalAtom& name = form_.atoms[atom];
      for (auto c = name.first_clause; c < name.end_clause; ++c) offset += place(c, offset);
    }
    for (std::uint32_t& colour : colours_) {
      if (colour == none) colour = take(1);
    }
    return colours_;
  }

 private:
  bool is_name(S5Literal s) const { return s.is_propositional() && !form_.is_simple(s); }
  bool is_own_name(S5Literal s) const {
    return is_name(s) && name_uses_[s.literal().index()] == 1 &&
           !form_.atoms[s.literal().index()].is_selector;
  }
  bool is_own_diamond(S5Literal s) const { return s.is_diamond() && diamond_uses_[s.index()] == 1; }

  void count_uses() {
    for (std::uint32_t c = 0; c < form_.clauses.size(); ++c) {
      for (const S5Literal s : form_.clauses[c]) {
        if (s.is_diamond()) ++diamond_uses_[s.index()];
        if (is_name(s)) ++name_uses_[s.literal().index()];
      }
    }
  }

  std::uint32_t width(std::uint32_t clause) const {
    std::uint32_t widest = 0;
    for (const S5Literal s : form_.clauses[clause]) {
      if (is_own_diamond(s)) widest = std::max(widest, 1U);
      if (is_own_name(s)) widest = std::max(widest, name_widths_[s.literal().index()]);
    }
    return widest;
  }

  // Gives the clause the range that starts at `offset`, and returns its width.
  std::uint32_t place(std::uint32_t clause, std::uint32_t offset) {
    for (const S5Literal s : form_.clauses[clause]) {
      if (is_own_diamond(s)) colours_[s.index()] = offset;
      if (is_own_name(s)) name_offsets_[s.literal().index()] = offset;
    }
    return width(clause);
  }

  // Clauses with p need no diamond when p is true, and those with ~p none when it is false. So the
  // two groups are alternatives. Each clause joins the group of its first literal.
  void place_roots() {
    std::vector<std::uint32_t> groups(2 * std::size_t{form_.atom_count()});
    for (const std::uint32_t c : form_.roots) {
      const S5Literal first = form_.clauses[c].front();
      if (form_.is_simple(first)) groups[first.literal().code()] += width(c);
    }
    // From here on, a group's entry is its next free colour.
    for (std::size_t code = 0; code < groups.size(); code += 2) {
      groups[code] = groups[code + 1] = take(std::max(groups[code], groups[code + 1]));
    }
    for (const std::uint32_t c : form_.roots) {
      const S5Literal first = form_.clauses[c].front();
      std::uint32_t& next = form_.is_simple(first) ? groups[first.literal().code()] : next_colour_;
      next += place(c, next);
    }
  }

  std::uint32_t take(std::uint32_t count) { return (next_colour_ += count) - count; }

  const NormalForm& form_;
  std::vector<std::uint32_t> diamond_uses_;
  std::vector<std::uint32_t> name_uses_;
  std::vector<std::uint32_t> name_widths_;
  std::vector<std::uint32_t> name_offsets_;
  Colouring colours_;
  std::uint32_t next_colour_ = 0;
};

}  // namespace

Colouring share_worlds(const NormalForm& form) { return Sharing(form).colour(); }

}  // namespace s5
