#include "support/brute_force.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <stdexcept>
#include <vector>

namespace s5::test {
namespace {

// A world is a number whose bits are the atoms, and a set of worlds has a bit for each of those.
constexpr std::array<unsigned, 4> worlds_with_atom = {0xAAAA, 0xCCCC, 0xF0F0, 0xFF00};

// The worlds of `present` in which all the roots hold.
unsigned extension(const Formulas& formulas, std::span<const Formula> roots, unsigned present,
                   std::vector<unsigned>& values) {
  const auto of = [&](Formula f) {
    return present & (f.negated() ? ~values[f.index()] : values[f.index()]);
  };
  for (std::uint32_t index = 0; index < formulas.size(); ++index) {
    const Node& node = formulas[Formula(index)];
    unsigned& value = values[index];
    switch (node.kind) {
      case Kind::True: value = present; break;
      case Kind::Atom: value = worlds_with_atom.at(node.atom()); break;
      case Kind::And: value = of(node.left) & of(node.right); break;
      case Kind::Or: value = of(node.left) | of(node.right); break;
      case Kind::Implies: value = ~of(node.left) | of(node.right); break;
      case Kind::Iff: value = ~(of(node.left) ^ of(node.right)); break;
      case Kind::Box: value = of(node.left) == present ? present : 0; break;
      case Kind::Diamond: value = of(node.left) != 0 ? present : 0; break;
      default: throw std::logic_error("no formula of S5");
    }
  }
  unsigned all = present;
  for (const Formula root : roots) all &= of(root);
  return all;
}

}  // namespace

unsigned fewest_worlds(const Formulas& formulas, std::span<const Formula> roots) {
  if (formulas.atom_count() > worlds_with_atom.size()) throw std::logic_error("too many atoms");
  std::vector<unsigned> values(formulas.size());
  unsigned fewest = 0;
  for (unsigned present = 1; present < 1U << (1U << formulas.atom_count()); ++present) {
    const unsigned size = std::popcount(present);
    if ((fewest == 0 || size < fewest) && extension(formulas, roots, present, values) != 0) {
      fewest = size;
    }
  }
  return fewest;
}

bool satisfies(const Model& model, const Formulas& formulas, std::span<const Formula> roots) {
  std::vector<std::vector<Atom>> worlds;
  for (std::uint32_t w = 0; w < model.size(); ++w) worlds.push_back(model.true_atoms(w));
  std::vector<std::vector<bool>> table(formulas.size(), std::vector<bool>(worlds.size()));
  const auto at = [&](Formula f, std::size_t w) { return table[f.index()][w] != f.negated(); };
  const auto somewhere = [&](Formula f) {
    return std::ranges::count(table[f.index()], !f.negated()) > 0;
  };
  for (std::uint32_t index = 0; index < formulas.size(); ++index) {
    const Node& node = formulas[Formula(index)];
    for (std::size_t w = 0; w < worlds.size(); ++w) {
      auto value = table[index][w];
      switch (node.kind) {
        case Kind::True: value = true; break;
        case Kind::Atom: value = std::ranges::count(worlds[w], node.atom()) > 0; break;
        case Kind::And: value = at(node.left, w) && at(node.right, w); break;
        case Kind::Or: value = at(node.left, w) || at(node.right, w); break;
        case Kind::Implies: value = !at(node.left, w) || at(node.right, w); break;
        case Kind::Iff: value = at(node.left, w) == at(node.right, w); break;
        case Kind::Box: value = !somewhere(~node.left); break;
        case Kind::Diamond: value = somewhere(node.left); break;
        default: throw std::logic_error("no formula of S5");
      }
    }
  }
  return !worlds.empty() && std::ranges::all_of(roots, [&](Formula root) { return at(root, 0); });
}

}  // namespace s5::test
