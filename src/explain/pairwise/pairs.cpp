#include "explain/pairwise/pairs.hpp"

#include "base/error.hpp"
#include "base/limits.hpp"

namespace s5 {

std::vector<Atom> features_of(const Formulas& formulas) {
  std::vector<Atom> features;
  for (Atom atom = 0; atom < formulas.atom_count(); ++atom) {
    if (!formulas.is_helper(atom)) features.push_back(atom);
  }
  if (features.size() <= limits::features) return features;
  throw Error("there are more than " + std::to_string(limits::features) +
              " features to be paired, which with about " +
              std::to_string(2 * limits::features * limits::features / 1'000'000) +
              " million pairs is the limit; in a CNF, name only the variables that matter");
}

Pairs::Pairs(const Model& model, std::span<const Atom> features, Monitor& monitor)
    : Pairs(features.size()) {
  std::vector<std::uint64_t> product;
  for (std::uint32_t world = 0; world < model.size(); ++world) {
    const std::vector<Atom> chosen = model.true_atoms(world);
    product.assign(bits_.words(), 0);
    auto next = chosen.begin();
    for (std::uint32_t i = 0; i < features.size(); ++i) {
      while (next != chosen.end() && *next < features[i]) ++next;
      set_bit(product, Choice(i, next == chosen.end() || *next != features[i]).code());
    }
    add_product(product, monitor);
  }
}

void Pairs::add_product(ConstBits product, Monitor& monitor) {
  monitor.tick(choices_);
  // What it shares with the last product is there already. That leaves few words of most rows.
  std::vector<std::size_t> changed;
  for (std::size_t i = 0; i < product.size(); ++i) {
    if (product[i] != last_product_[i]) changed.push_back(i);
  }
  for_each_bit(product, [&](std::uint32_t choice) {
    const Bits row = bits_[choice];
    if (2 * changed.size() > row.size() || !has_bit(last_product_, choice))
      return add_bits(row, product);
    for (const std::size_t i : changed) row[i] |= product[i];
  });
  last_product_.assign(product.begin(), product.end());
}

void Pairs::add(const BitMatrix& more) {
  for (std::uint32_t choice = 0; choice < choices_; ++choice) add_bits(bits_[choice], more[choice]);
}

void Pairs::remove(const Pairs& others) {
  for (std::uint32_t choice = 0; choice < choices_; ++choice) {
    for (std::size_t i = 0; i < bits_.words(); ++i) bits_[choice][i] &= ~others.bits_[choice][i];
  }
  std::ranges::fill(last_product_, 0);
}

std::size_t Pairs::count() const {
  std::size_t count = 0;
  for (std::uint32_t choice = 0; choice < choices_; ++choice)
    count += count_bits(bits_[choice]) - (has_bit(bits_[choice], choice) ? 1 : 0);
  return count / 2;
}

}  // namespace s5
