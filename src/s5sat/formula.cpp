#include "s5sat/store.hpp"
#include "write/formula_writer.hpp"

namespace s5sat {

using detail::Store;

namespace {

Formula combine(s5::Kind kind, const Formula& left, const Formula& right) {
  Store& store = Store::of(left);
  return detail::guarded([&] {
    return store.wrap(store.formulas.binary(kind, store.operand(left), store.operand(right)));
  });
}

Formula modal(s5::Kind kind, std::string_view agent, const Formula& formula) {
  Store& store = Store::of(formula);
  store.check_modal();
  return detail::guarded([&] {
    return store.wrap(store.formulas.modal(kind, store.unwrap(formula), store.agent(agent)));
  });
}

Formula of_group(s5::Kind kind, const std::vector<std::string>& agents, const Formula& formula) {
  Store& store = Store::of(formula);
  store.check_modal();
  return detail::guarded([&] {
    return store.wrap(store.formulas.modal(kind, store.unwrap(formula), store.group(agents)));
  });
}

}  // namespace

Formula operator~(const Formula& formula) {
  Store& store = Store::of(formula);
  return detail::guarded(
      [&] { return store.wrap(store.formulas.negation(store.operand(formula))); });
}

Formula denial(const Formula& formula) {
  Store& store = Store::of(formula);
  // A copy in IPC could not tell it from a negation.
  if (!store.formulas.is_intuitionistic()) store.formulas.mark_only_classical();
  return store.wrap(~store.operand(formula));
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

Formula box(const Formula& formula) { return box_for("r1", formula); }

Formula diamond(const Formula& formula) { return diamond_for("r1", formula); }

Formula box_for(std::string_view agent, const Formula& formula) {
  return modal(s5::Kind::Box, agent, formula);
}

Formula diamond_for(std::string_view agent, const Formula& formula) {
  return modal(s5::Kind::Diamond, agent, formula);
}

Formula everyone(const Formula& formula, const std::vector<std::string>& agents) {
  return of_group(s5::Kind::Each, agents, formula);
}

Formula common(const Formula& formula, const std::vector<std::string>& agents) {
  return of_group(s5::Kind::Common, agents, formula);
}

Formula whether(const Formula& formula, std::string_view agent) {
  return modal(s5::Kind::Whether, agent, formula);
}

Formula after(const Formula& announced, const Formula& formula) {
  Store::of(announced).check_modal();
  return combine(s5::Kind::After, announced, formula);
}

std::vector<Formula> operands(const Formula& formula) {
  Store& store = Store::of(formula);
  const s5::Formula whole = store.unwrap(formula);
  const s5::Node& node = store.formulas[whole];
  if (whole.negated() && whole != s5::falsum) return {store.wrap(~whole)};
  if (!s5::has_operands(node.kind)) return {};
  const bool is_negation = store.formulas.is_intuitionistic() && node.kind == s5::Kind::Implies &&
                           node.right == s5::falsum;
  if (is_negation || (!s5::is_connective(node.kind) && node.kind != s5::Kind::After))
    return {store.wrap(node.left)};
  return {store.wrap(node.left), store.wrap(node.right)};
}

std::string plain_text(const Formula& formula, std::size_t longest) {
  const Store& store = Store::of(formula);
  s5::Monitor unlimited;
  return s5::short_text(store.formulas, store.unwrap(formula), unlimited, longest);
}

}  // namespace s5sat
