#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

#include "base/lists.hpp"

namespace s5 {

// By literal: 1 if it is true. Both literals of an atom may be 0.
using Values = std::vector<std::uint8_t>;

// Clauses, indexed for unit propagation that keeps no state of its own.
template <class Literal>
class Propagator {
 public:
  Propagator() = default;
  Propagator(std::uint32_t atoms, Lists<Literal> clauses)
      : atoms_(atoms),
        clauses_(std::move(clauses)),
        implied_(literal_count(),
                 [&](auto visit) {
                   for (std::uint32_t c = 0; c < clauses_.size(); ++c) {
                     if (clauses_[c].size() != 2) continue;
                     visit((~clauses_[c][0]).code(), clauses_[c][1]);
                     visit((~clauses_[c][1]).code(), clauses_[c][0]);
                   }
                 }),
        shortened_(literal_count(), [&](auto visit) {
          for (std::uint32_t c = 0; c < clauses_.size(); ++c) {
            if (clauses_[c].size() <= 2) continue;
            for (const Literal literal : clauses_[c]) visit((~literal).code(), c);
          }
        }) {}

  std::uint32_t atom_count() const { return atoms_; }
  std::size_t literal_count() const { return 2 * std::size_t{atoms_}; }
  const Lists<Literal>& clauses() const { return clauses_; }

  bool has_long_clauses() const {
    return clauses_.total_length() > 2 * std::size_t{clauses_.size()};
  }

  // What a literal implies by binary clauses, and the longer clauses that have its complement.
  std::span<const Literal> implied_by(Literal literal) const { return implied_[literal.code()]; }
  std::span<const std::uint32_t> shortened_by(Literal literal) const {
    return shortened_[literal.code()];
  }

  // Sets the literals and all that they imply, and appends what is new to the trail. On a conflict
  // it changes nothing, and returns false.
  bool assume(std::span<const Literal> literals, Values& values, std::vector<Literal>& trail,
              std::size_t& work) const;

  static void retract(Values& values, std::vector<Literal>& trail, std::size_t size = 0) {
    for (; trail.size() > size; trail.pop_back()) values[trail.back().code()] = 0;
  }

 private:
  std::uint32_t atoms_ = 0;
  Lists<Literal> clauses_;
  Index<Literal> implied_;
  Index<std::uint32_t> shortened_;
};

template <class Literal>
bool Propagator<Literal>::assume(std::span<const Literal> literals, Values& values,
                                 std::vector<Literal>& trail, std::size_t& work) const {
  const std::size_t start = trail.size();
  std::uint8_t* const is_true = values.data();
  const auto set = [&](Literal literal) {
    if (is_true[literal.code()] != 0) return true;
    if (is_true[(~literal).code()] != 0) return false;
    is_true[literal.code()] = 1;
    trail.push_back(literal);
    return true;
  };
  const auto visit = [&](std::uint32_t c) {
    const Literal* open = nullptr;
    for (const Literal& literal : clauses_[c]) {
      if (is_true[(~literal).code()] != 0) continue;
      if (open != nullptr || is_true[literal.code()] != 0) return true;
      open = &literal;
    }
    return open != nullptr && set(*open);
  };
  bool consistent = std::ranges::all_of(literals, set);
  for (std::size_t next = start; consistent && next < trail.size(); ++next) {
    const Literal literal = trail[next];
    work += 4 + implied_by(literal).size() + 4 * shortened_by(literal).size();
    consistent = std::ranges::all_of(implied_by(literal), set) &&
                 std::ranges::all_of(shortened_by(literal), visit);
  }
  if (!consistent) retract(values, trail, start);
  return consistent;
}

}  // namespace s5
