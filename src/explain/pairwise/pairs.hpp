#pragma once

#include <vector>

#include "base/bits.hpp"
#include "base/monitor.hpp"
#include "formula/model.hpp"

namespace s5 {

// A feature, by its position among the features, that is chosen or left out.
using Choice = Signed<struct ChoiceTag>;

inline Choice choice_at(std::uint32_t code) { return std::bit_cast<Choice>(code); }

// The atoms that are to be paired. Throws an Error if they have too many pairs.
std::vector<Atom> features_of(const Formulas& formulas);

// A set of pairs of choices. There may be many millions, so each is a bit of a symmetric matrix.
// A choice is paired with itself if it occurs at all.
class Pairs {
 public:
  explicit Pairs(std::size_t features)
      : choices_(static_cast<std::uint32_t>(2 * features)),
        bits_(choices_, choices_),
        last_product_(bits_.words()) {}
  // Those that hold together in some world.
  Pairs(const Model& model, std::span<const Atom> features, Monitor& monitor);

  // `product` has a bit for each choice that it makes.
  void add_product(ConstBits product, Monitor& monitor);
  void add(Choice a, Choice b) {
    set_bit(bits_[a.code()], b.code());
    set_bit(bits_[b.code()], a.code());
  }
  // The matrix must be symmetric, and of the same size as `bits()`.
  void add(const BitMatrix& more);
  void remove(const Pairs& others);

  bool has(Choice a, Choice b) const { return has_bit(bits_[a.code()], b.code()); }
  const BitMatrix& bits() const { return bits_; }
  // Of those for two features, as in `for_each`.
  std::size_t count() const;

  // Once for each pair for two different features.
  template <class Visit>
  void for_each(Visit visit) const {
    for (std::uint32_t b = 2; b < choices_; ++b) {
      for_each_bit(bits_[b].first(b / 64 + 1), [&](std::uint32_t a) {
        if (a / 2 < b / 2) visit(choice_at(a), choice_at(b));
      });
    }
  }

 private:
  std::uint32_t choices_;
  BitMatrix bits_;
  std::vector<std::uint64_t> last_product_;
};

}  // namespace s5
