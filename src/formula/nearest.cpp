#include "formula/nearest.hpp"

#include <algorithm>
#include <array>
#include <vector>

#include "base/text.hpp"

namespace s5 {
namespace {

// How many insertions, deletions, replacements and swaps of neighbours turn one into the other.
std::size_t edit_distance(std::string_view a, std::string_view b) {
  std::array<std::vector<std::size_t>, 3> rows;
  rows.fill(std::vector<std::size_t>(b.size() + 1));
  for (std::size_t i = 0; i <= a.size(); ++i) {
    std::vector<std::size_t>& row = rows[i % 3];
    const std::vector<std::size_t>& above = rows[(i + 2) % 3];
    for (std::size_t j = 0; j <= b.size(); ++j) {
      row[j] = i == 0 || j == 0 ? i + j
                                : std::min({above[j] + 1, row[j - 1] + 1,
                                            above[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)});
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
        row[j] = std::min(row[j], rows[(i + 1) % 3][j - 2] + 1);
    }
  }
  return rows[a.size() % 3].back();
}

}  // namespace

Atom nearest_atom(const Formulas& formulas, Atom end, std::string_view name) {
  constexpr std::size_t longest_compared = 80;
  if (name.size() > longest_compared) return none;
  const std::string wanted = to_lower(name);
  const std::string as_suffix = "_" + wanted;
  Atom nearest = none;
  std::size_t bound = std::min<std::size_t>(name.size() / 3, 3) + 1;
  for (Atom atom = 0; atom < end && bound > 0; ++atom) {
    const std::string other = to_lower(formulas.name(atom));
    // Kconfig's tools disagree on whether USB is called CONFIG_USB.
    const bool prefixed = other.ends_with(as_suffix) || wanted.ends_with("_" + other);
    const auto [shorter, longer] = std::minmax({other.size(), wanted.size()});
    if (!prefixed && longer - shorter >= bound) continue;
    const std::size_t distance = prefixed && shorter > 2 ? 1 : edit_distance(wanted, other);
    if (distance >= bound) continue;
    nearest = atom;
    bound = distance;
  }
  return nearest;
}

bool is_slip(std::string_view name, std::string_view meant) {
  const std::string a = to_lower(name);
  const std::string b = to_lower(meant);
  if (a == b) return a.size() > 2;
  const auto is_word_of_letters = [](const std::string& word) {
    return word.size() > 3 && std::ranges::all_of(word, is_lower);
  };
  // Numbers, indices and single replaced letters tell names apart on purpose.
  return is_word_of_letters(a) && is_word_of_letters(b) && edit_distance(a, b) == 1 &&
         (a.size() != b.size() || std::ranges::is_permutation(a, b));
}

std::string suggestion(const Formulas& formulas, Atom atom) {
  return atom == none ? "" : "; did you mean " + cite(formulas.name(atom)) + "?";
}

}  // namespace s5
