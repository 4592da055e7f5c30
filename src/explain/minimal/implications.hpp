#pragma once

#include <optional>
#include <vector>

#include "base/bits.hpp"
#include "base/monitor.hpp"
#include "explain/minimal/rules.hpp"

namespace s5 {

// For each atom, the least literal that unit propagation shows to be equivalent: `true_literal` or
// its complement if the atom is fixed. The rules are satisfiable.
std::vector<Literal> equivalents(const Rules& rules, Monitor& monitor);

// Picks out, from needs of one or two literals, those that no other implies. There may be millions,
// so they are bits of a matrix.
class ShortNeeds {
 public:
  // No atom is fixed, and no two are equivalent.
  ShortNeeds(const Rules& rules, Monitor& monitor);

  // Call this with every need, then `drop_implied`, and then `take` with every need again.
  void add(std::span<const Literal> need);
  void drop_implied();
  // Is the need to be kept? Of equal ones, only the first is.
  bool take(std::span<const Literal> need);
  // About how many are yet to be taken.
  std::size_t count() const;
  // In place of `take` with each of those.
  template <class Visit>
  void for_each(Visit visit) const {
    for (std::uint32_t b = 0; b < rules_.literal_count(); ++b) {
      for_each_bit(pairs_[b].first(b / 64 + 1), [&](std::uint32_t a) {
        if (a <= b) visit(std::bit_cast<Literal>(a), std::bit_cast<Literal>(b));
      });
    }
  }

 private:
  bool implies(Literal a, Literal b) const { return has_bit(implied_[a.code()], b.code()); }
  std::pair<Literal, Literal> pair_of(std::span<const Literal> need) const;
  void drop(std::uint32_t a, std::uint32_t b);
  void drop_weaker();
  void drop_jointly_implied();

  const Rules& rules_;
  Monitor& monitor_;
  BitMatrix implied_;  // By literal: what it implies, itself included.
  BitMatrix pairs_;    // Symmetric. A single literal is paired with itself.
};

}  // namespace s5
