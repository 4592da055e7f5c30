#include "s5sat/store.hpp"

namespace s5sat {

using detail::Store;

namespace {

Formula combine(s5::Kind kind, const Formula& left, const Formula& right) {
  Store& store = Store::of(left);
  return detail::guarded([&] {
    return store.wrap(store.formulas.binary(kind, store.unwrap(left), store.unwrap(right)));
  });
}

}  // namespace

Formula operator~(const Formula& formula) {
  Store& store = Store::of(formula);
  return store.wrap(~store.unwrap(formula));
}

Formula operator&(const Formula& left, const Formula& right) {
  return combine(s5::Kind::And, left, right);
}

Formula operator|(const Formula& left, const Formula& right) {
  return combine(s5::Kind::Or, left, right);
}

Formula implies(const Formula& left, const Formula& right) {
  return combine(s5::Kind::Implies, left, right);
}

Formula iff(const Formula& left, const Formula& right) {
  return combine(s5::Kind::Iff, left, right);
}

Formula box(const Formula& formula) { return combine(s5::Kind::Box, formula, formula); }

Formula diamond(const Formula& formula) { return combine(s5::Kind::Diamond, formula, formula); }

}  // namespace s5sat
