#pragma once

#include <vector>

#include "base/monitor.hpp"
#include "explain/minimal/requests.hpp"
#include "explain/minimal/rules.hpp"
#include "explain/pairwise/product_line.hpp"
#include "formula/model.hpp"
#include "search/search.hpp"

namespace s5 {

using Worlds = std::vector<Values>;

// Few worlds as a covering problem: all worlds obey the rules, and each need, a conjunction, holds
// in one of them, or else one of its alternatives does. Atoms that the rules fix or make equivalent
// are gone, and so are needs that others imply. Atom 0 is true.
class Cover {
 public:
  // Thrown if the pairs would take too much memory as needs.
  struct TooLarge : std::exception {};

  // The rules are the boxes of `support`. The pairs of `line`, if there is one, are needs too.
  Cover(const NormalForm& form, const Support& support, const Requests& requests,
        const ProductLine* line, Monitor& monitor);

  const Rules& rules() const { return rules_; }
  const Lists<Literal>& needs() const { return needs_; }
  // It comes after the other needs, and before all alternatives.
  std::uint32_t actual_need() const { return actual_need_; }
  // The need that an alternative stands in for, or else the need itself.
  std::uint32_t primary(std::uint32_t need) const {
    return need <= actual_need() ? need : replaced_[need - actual_need() - 1];
  }
  // The first of its alternatives, and their number.
  std::pair<std::uint32_t, std::uint32_t> alternatives(std::uint32_t need) const;
  // In the literals of the normal form.
  std::vector<Literal> original(std::uint32_t need) const;
  // How many literals it fixes by unit propagation.
  std::uint32_t tightness(std::uint32_t need) const { return tightness_[need]; }

  std::span<const std::uint32_t> tightest_first() const { return order_; }

  // About what it takes to propagate every need once.
  std::size_t weight() const { return weight_; }

  bool serves(const Values& world, std::uint32_t need) const {
    return std::ranges::all_of(needs_[need],
                               [&](Literal literal) { return world[literal.code()] != 0; });
  }

  // The worlds serve all needs. The model is not yet checked.
  Model model(const Worlds& worlds) const;

 private:
  void translate(std::span<const Literal> literals, std::vector<Literal>& out) const;
  void take_rules(const Support& support, std::uint32_t atoms, Monitor& monitor);
  void merge_equivalents(const Support& support, Monitor& monitor);
  template <class Visit>
  void for_each_pair(Monitor& monitor, Visit visit) const;
  void take_needs(const Requests& requests, Monitor& monitor);

  const NormalForm& form_;
  const ProductLine* line_;
  std::vector<Literal> images_;   // By atom of the normal form.
  std::vector<Literal> origins_;  // By atom: a literal that has it as its image.
  Rules rules_;
  Lists<Literal> needs_;
  std::uint32_t actual_need_ = 0;
  std::vector<std::uint32_t> replaced_;  // By alternative, in order.
  std::vector<std::uint32_t> tightness_;
  std::vector<std::uint32_t> order_;
  std::size_t weight_ = 0;
};

}  // namespace s5
