#include "explain/minimal/rules.hpp"

#include <algorithm>

namespace s5 {

bool Rules::assume(std::span<const Literal> literals, Values& values, std::vector<Literal>& trail,
                   std::size_t& work) const {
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
