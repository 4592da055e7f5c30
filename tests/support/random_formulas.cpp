#include "support/random_formulas.hpp"

#include <array>
#include <cstdlib>
#include <string>

namespace s5::test {

unsigned case_count(unsigned quick) {
  const char* scale = std::getenv("S5SAT_TEST_SCALE");
  return scale == nullptr ? quick : static_cast<unsigned>(quick * std::stod(scale));
}

RandomFormulas::RandomFormulas(Formulas& formulas, std::uint32_t seed, unsigned atoms)
    : formulas_(formulas), random_(seed) {
  for (unsigned i = 1; i <= atoms; ++i) atoms_.push_back(formulas.atom("p" + std::to_string(i)));
}

Formula RandomFormulas::literal() {
  const Formula atom = atoms_[below(atoms_.size())];
  return atom.negated_if(one_in(2));
}

Formula RandomFormulas::box(unsigned width) {
  return formulas_.modal(Kind::Box, join(Kind::Or, width, [&] { return literal(); }));
}

Formula RandomFormulas::diamond(unsigned width) {
  return formulas_.modal(Kind::Diamond, join(Kind::And, width, [&] { return literal(); }));
}

Formula RandomFormulas::nested(unsigned size) {
  constexpr std::array kinds = {Kind::And, Kind::And,     Kind::Or,  Kind::Or,
                                Kind::Iff, Kind::Implies, Kind::Box, Kind::Diamond};
  std::vector<Formula> made = {literal()};
  const auto operand = [&] {
    if (one_in(40)) return verum.negated_if(one_in(2));
    if (one_in(3)) return literal();
    const Formula old = made[below(made.size())];
    return old.negated_if(one_in(3));
  };
  while (made.size() <= size) {
    const Kind kind = kinds[below(kinds.size())];
    const Formula left = one_in(4) ? operand() : made.back().negated_if(one_in(4));
    made.push_back(formulas_.binary(kind, left, is_modal(kind) ? left : operand()));
  }
  return made.back();
}

Formula RandomFormulas::clause() {
  return join(Kind::Or, 1 + below(3), [&] {
    if (one_in(8)) return literal();
    return one_in(2) ? box(2 + below(2)) : diamond(1 + below(3));
  });
}

Formula RandomFormulas::alternatives() {
  return join(Kind::Or, 2 + below(2),
              [&] { return join(Kind::And, 2 + below(10), [&] { return clause(); }); });
}

std::vector<Formula> RandomFormulas::problem() {
  std::vector<Formula> roots;
  const auto add = [&](unsigned most, auto make) {
    for (unsigned count = 1 + below(most); count > 0; --count) roots.push_back(make());
  };
  const auto atoms = static_cast<unsigned>(atoms_.size());
  switch (below(6)) {
    case 0: add(5, [&] { return nested(1 + below(14)); }); break;
    case 1: add(10 * atoms, [&] { return clause(); }); break;
    case 2: add(5, [&] { return alternatives(); }); break;
    case 3:  // A theory whose boxes reach one another, and diamonds that must live with it.
      add(2 * atoms, [&] { return box(2 + below(2)); });
      add(atoms, [&] { return diamond(1 + below(2)); });
      break;
    case 4: {  // A diamond that offers a choice in one box, and that another box does not see.
      const Formula trigger = literal();
      const Formula shared = literal();
      const auto necessary = [&](Formula a, Formula b) {
        roots.push_back(formulas_.modal(Kind::Box, formulas_.binary(Kind::Or, a, b)));
      };
      necessary(~trigger, formulas_.binary(Kind::Or, shared, literal()));
      necessary(shared, literal());
      roots.insert(roots.end(), {formulas_.modal(Kind::Diamond, trigger), ~trigger});
      add(2, [&] { return one_in(2) ? literal() : clause(); });
      break;
    }
    default:  // Long chains of one connective under modalities.
      add(4, [&] {
        const Formula chain = join(one_in(2) ? Kind::And : Kind::Or, 2 + below(12),
                                   [&] { return one_in(3) ? clause() : nested(1 + below(4)); });
        return formulas_.modal(Kind::Box, chain).negated_if(one_in(2));
      });
      add(3, [&] { return clause(); });
  }
  return roots;
}

}  // namespace s5::test
