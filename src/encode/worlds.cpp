#include "encode/worlds.hpp"

#include <algorithm>
#include <functional>
#include <numeric>

namespace s5 {
namespace {

std::size_t colour_count(const Colouring& colours) {
  return colours.empty() ? 0 : std::size_t{std::ranges::max(colours)} + 1;
}

}  // namespace

Colouring separate_worlds(const NormalForm& form) {
  Colouring colours(form.diamonds.size());
  std::iota(colours.begin(), colours.end(), 0);
  return colours;
}

void compute_worlds(const NormalForm& form, const Related& larger_diamonds, Colouring& colours) {
  if (larger_diamonds.total_length() == 0) return;
  std::vector<std::uint32_t> users(colour_count(colours));
  for (const std::uint32_t colour : colours) ++users[colour];
  std::vector<std::uint32_t> order;
  for (std::uint32_t j = 0; j < colours.size(); ++j) {
    if (users[colours[j]] == 1) order.push_back(j);
  }
  std::ranges::stable_sort(order, std::greater<>(),
                           [&](auto j) { return form.diamonds[j].size(); });

  // A subset of a chain's last diamond is a subset of all of them, so only the last one is tested.
  std::vector<std::uint32_t> chain_ending_in(colours.size(), none);
  std::uint32_t chains = 0;
  for (const std::uint32_t j : order) {
    const std::span<const std::uint32_t> larger = larger_diamonds[j];
    const auto last =
        std::ranges::min_element(larger, {}, [&](auto k) { return chain_ending_in[k]; });
    if (last == larger.end() || chain_ending_in[*last] == none) {
      chain_ending_in[j] = chains++;
    } else {
      std::swap(chain_ending_in[j], chain_ending_in[*last]);
      colours[j] = colours[*last];
    }
  }
}

Lists<std::uint32_t> diamonds_by_world(const Colouring& colours) {
  // Linked from the back, so that each colour's list runs forwards.
  std::vector<std::uint32_t> first(colour_count(colours), none);
  std::vector<std::uint32_t> next(colours.size());
  for (auto j = static_cast<std::uint32_t>(colours.size()); j-- > 0;) {
    next[j] = first[colours[j]];
    first[colours[j]] = j;
  }
  Lists<std::uint32_t> worlds;
  std::vector<std::uint32_t> members;
  for (std::uint32_t j = 0; j < colours.size(); ++j) {
    if (first[colours[j]] != j) continue;
    members.clear();
    for (std::uint32_t k = j; k != none; k = next[k]) members.push_back(k);
    worlds.add(members);
  }
  return worlds;
}

}  // namespace s5
