#include "explain/minimal/clique.hpp"

#include <algorithm>
#include <functional>
#include <numeric>

#include "search/parts/repair.hpp"

namespace s5 {
namespace {

// For each diamond, literals that unit propagation shows to hold in its world.
Lists<Literal> consequences(const NormalForm& form, std::span<const std::uint32_t> diamonds,
                            Monitor& monitor) {
  constexpr std::size_t most_kept = 1000;
  Theory theory(form);
  theory.enforce(form.units(&S5Literal::is_box));
  Valuation unused_base;
  unused_base.resize(form.atom_count());
  Repair repair(theory, unused_base, monitor);
  Lists<Literal> lists;
  for (const std::uint32_t j : diamonds) {
    repair.reset();
    repair.imply(form.diamonds[j]);
    lists.add(repair.trail().first(std::min(repair.trail().size(), most_kept)));
  }
  return lists;
}

}  // namespace

std::vector<std::uint32_t> incompatible_diamonds(const NormalForm& form, Monitor& monitor) {
  const std::vector<std::uint32_t> diamonds = form.units(&S5Literal::is_diamond);
  const Lists<Literal> implied = consequences(form, diamonds, monitor);
  // Greedily, from the diamonds that fix the most.
  std::vector<std::uint32_t> order(diamonds.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_sort(order, std::greater<>(), [&](auto k) { return implied[k].size(); });

  using Members = std::vector<std::uint64_t>;  // A bit for each.
  std::vector<std::uint32_t> clique;
  std::vector<Members> implying(2 * std::size_t{form.atom_count()});
  Members clashing;
  for (const std::uint32_t k : order) {
    clashing.assign(clique.size() / 64 + 1, 0);
    monitor.tick(clashing.size());
    for (const Literal literal : implied[k]) {
      const Members& members = implying[(~literal).code()];
      std::transform(members.begin(), members.end(), clashing.begin(), clashing.begin(),
                     std::bit_or<>());
    }
    const std::uint64_t own_bit = std::uint64_t{1} << clique.size() % 64;
    clashing.back() |= ~(own_bit - 1);
    if (std::ranges::any_of(clashing, [](std::uint64_t word) { return ~word != 0; })) continue;
    for (const Literal literal : implied[k]) {
      implying[literal.code()].resize(clashing.size());
      implying[literal.code()].back() |= own_bit;
    }
    clique.push_back(diamonds[k]);
  }
  return clique;
}

}  // namespace s5
