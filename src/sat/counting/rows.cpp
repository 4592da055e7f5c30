#include "sat/counting/rows.hpp"

#include <algorithm>
#include <array>

namespace s5 {

Lists<Lit> possible_rows(const Propagator<Lit>& clauses, const Values& values, std::size_t longest,
                         std::size_t& work) {
  const Lists<Lit>& all = clauses.clauses();
  const auto is_true = [&](Lit lit) { return values[lit.code()] != 0; };
  Lists<Lit> rows;
  std::vector<Lit> row;
  for (std::uint32_t c = 0; c < all.size(); ++c) {
    if (std::ranges::any_of(all[c], is_true)) continue;
    row.clear();
    std::ranges::copy_if(all[c], std::back_inserter(row), [&](Lit lit) { return !is_true(~lit); });
    sort_unique(row);
    rows.add(row);
  }
  std::vector<std::uint32_t> implied(clauses.literal_count());
  for (std::uint32_t id = 0; id < rows.size(); ++id) {
    if (rows[id].size() != 2) continue;
    for (const Lit lit : rows[id]) ++implied[(~lit).code()];
  }
  // By literal that implies nothing: of the rows with its complement, the one whose weakest other
  // literal implies most.
  std::vector<std::pair<std::uint32_t, std::uint32_t>> meaning(clauses.literal_count(), {0, none});
  for (std::uint32_t id = 0; id < rows.size(); ++id) {
    std::array<std::uint32_t, 2> weakest = {none, none};
    for (const Lit lit : rows[id]) {
      weakest = {std::min(weakest[0], implied[lit.code()]),
                 std::clamp(implied[lit.code()], weakest[0], weakest[1])};
    }
    for (const Lit lit : rows[id]) {
      const std::uint32_t strength = weakest[implied[lit.code()] == weakest[0] ? 1 : 0];
      if (implied[(~lit).code()] == 0 && strength > meaning[(~lit).code()].first)
        meaning[(~lit).code()] = {strength, id};
    }
  }
  work += 4 * all.total_length();
  const std::size_t room = 2 * rows.total_length();
  for (std::uint32_t id = 0, given = rows.size(); id < given && rows.total_length() < room; ++id) {
    row.clear();
    std::size_t replaced = 0;
    for (const Lit lit : rows[id]) {
      const std::uint32_t other = meaning[lit.code()].second;
      if (other == none || row.size() > longest) {
        row.push_back(lit);
      } else {
        std::ranges::remove_copy(rows[other], std::back_inserter(row), ~lit);
        ++replaced;
      }
    }
    sort_unique(row);
    if (replaced > 0 &&
        std::ranges::adjacent_find(row, [](Lit a, Lit b) { return a == ~b; }) == row.end())
      rows.add(row);
  }
  return rows;
}

}  // namespace s5
