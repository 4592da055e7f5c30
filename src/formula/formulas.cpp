#include "formula/formulas.hpp"

#include "base/error.hpp"
#include "base/limits.hpp"

namespace s5 {

Formula Formulas::conjunction(std::span<const Formula> conjuncts) {
  if (conjuncts.empty()) return verum;
  Formula all = conjuncts.front();
  for (const Formula next : conjuncts.subspan(1)) all = binary(Kind::And, all, next);
  return all;
}

Formula Formulas::add(Node node) {
  if (size() >= limits::nodes) {
    throw Error("the formula has more than " + std::to_string(limits::nodes) +
                " distinct subformulas, which is the limit");
  }
  nodes_.push_back(node);
  return Formula(size() - 1);
}

Formula Formulas::add_atom(std::string_view name) {
  const Atom atom = atom_count();
  atoms_.push_back(add({Kind::Atom, Formula(atom), Formula(atom)}));
  names_.emplace_back(name);
  atom_table_.insert(hash_of(name), atom);
  return atoms_.back();
}

Formula Formulas::find_or_add(Node node) {
  const std::uint64_t hash = mix(static_cast<std::uint64_t>(node.kind) << 60,
                                 std::uint64_t{node.left.code()} << 28 ^ node.right.code());
  const std::uint32_t known = node_table_.find(hash, [&](auto id) { return nodes_[id] == node; });
  if (known != none) return Formula(known);
  const Formula added = add(node);
  node_table_.insert(hash, added.index());
  return added;
}

}  // namespace s5
