#include "formula/sparse_evaluator.hpp"

#include <utility>
#include <vector>

#include "formula/world_set.hpp"

namespace s5 {
namespace {

// A formula's value is its value under the base valuation, together with the worlds that are
// exceptions to that. So the cost of a world follows the subformulas in which it differs.
class Evaluator {
 public:
  Evaluator(const Formulas& formulas, const Model& model)
      : formulas_(formulas), model_(model), entries_(formulas.size()) {}

  void evaluate(std::span<const Formula> roots, Monitor& monitor) {
    mark(roots);
    load_atoms(monitor);
    for (std::uint32_t index = 1; index < formulas_.size(); ++index) {
      const Node& node = formulas_[Formula(index)];
      if (!entries_[index].wanted || !has_operands(node.kind)) continue;
      is_modal(node.kind) ? evaluate_modal(node, entries_[index])
                          : evaluate_binary(node, entries_[index]);
      monitor.tick(1 + exceptions(Formula(index)).block_count());
      release(node.left, index);
      release(node.right, index);
    }
  }

  bool in_actual(Formula f) const { return entries_[f.index()].in_actual != f.negated(); }

 private:
  struct Entry {
    std::uint32_t last_reader = 0;  // Of its exceptions; 0 outside modalities, where none is.
    std::uint32_t exceptions = 0;   // Into `sets_`.
    bool wanted = false;
    bool in_base = false;
    bool in_actual = false;
  };

  bool in_base(Formula f) const { return entries_[f.index()].in_base != f.negated(); }
  const WorldSet& exceptions(Formula f) const { return sets_[entries_[f.index()].exceptions]; }

  void mark(std::span<const Formula> roots) {
    for (const Formula root : roots) entries_[root.index()].wanted = true;
    for (std::uint32_t index = formulas_.size() - 1; index > 0; --index) {
      const Node& node = formulas_[Formula(index)];
      if (!entries_[index].wanted || !has_operands(node.kind)) continue;
      const bool reads = is_modal(node.kind) || entries_[index].last_reader != 0;
      for (const Formula operand : {node.left, node.right}) {
        Entry& entry = entries_[operand.index()];
        entry.wanted = true;
        if (reads && entry.last_reader == 0) entry.last_reader = index;
      }
    }
  }

  void load_atoms(Monitor& monitor) {
    const auto entry_of = [&](Atom atom) -> Entry& {
      return entries_[formulas_.formula_of(atom).index()];
    };
    entries_[verum.index()].in_base = entries_[verum.index()].in_actual = true;
    for (const Atom atom : model_.base()) entry_of(atom).in_base = true;
    for (const Atom atom : model_.true_atoms(0)) entry_of(atom).in_actual = true;
    for (std::uint32_t world = 0; world < model_.size(); ++world) {
      monitor.tick(model_.flipped(world).size());
      for (const Atom atom : model_.flipped(world)) {
        Entry& entry = entry_of(atom);
        if (entry.exceptions == 0) entry.exceptions = acquire();
        sets_[entry.exceptions].append(world);
      }
    }
  }

  void evaluate_modal(const Node& node, Entry& entry) const {
    const bool diamond = node.kind == Kind::Diamond;
    const Formula operand = node.left.negated_if(diamond);
    const bool necessary = exceptions(operand).size() == (in_base(operand) ? 0 : model_.size());
    entry.in_base = entry.in_actual = necessary != diamond;
  }

  void evaluate_binary(const Node& node, Entry& entry) {
    // Or and Implies are negated conjunctions, and negation keeps the exceptions.
    const bool iff = node.kind == Kind::Iff;
    const bool negated = node.kind == Kind::Or || node.kind == Kind::Implies;
    const Formula a = node.left.negated_if(node.kind == Kind::Or);
    const Formula b = node.right.negated_if(negated);
    const auto apply = [&](bool x, bool y) { return iff ? x == y : (x && y) != negated; };
    entry.in_base = apply(in_base(a), in_base(b));
    entry.in_actual = apply(in_actual(a), in_actual(b));
    if (entry.last_reader == 0 || (exceptions(a).empty() && exceptions(b).empty())) return;

    entry.exceptions = acquire();
    WorldSet& result = sets_[entry.exceptions];
    if (iff) {
      result.assign_either(exceptions(a), exceptions(b));
    } else if (in_base(a) && in_base(b)) {
      result.assign_union(exceptions(a), exceptions(b));
    } else if (in_base(a)) {
      result.assign_difference(exceptions(b), exceptions(a));
    } else if (in_base(b)) {
      result.assign_difference(exceptions(a), exceptions(b));
    } else {
      result.assign_intersection(exceptions(a), exceptions(b));
    }
  }

  std::uint32_t acquire() {
    if (free_sets_.empty()) {
      sets_.emplace_back();
      return static_cast<std::uint32_t>(sets_.size() - 1);
    }
    const std::uint32_t set = free_sets_.back();
    free_sets_.pop_back();
    return set;
  }

  void release(Formula operand, std::uint32_t reader) {
    Entry& entry = entries_[operand.index()];
    if (entry.last_reader == reader && entry.exceptions != 0) {
      free_sets_.push_back(std::exchange(entry.exceptions, 0));
    }
  }

  const Formulas& formulas_;
  const Model& model_;
  std::vector<Entry> entries_;
  std::vector<WorldSet> sets_ = std::vector<WorldSet>(1);  // The first stays empty.
  std::vector<std::uint32_t> free_sets_;
};

}  // namespace

std::vector<bool> evaluate_sparsely(const Formulas& formulas, std::span<const Formula> roots,
                                    const Model& model, Monitor& monitor) {
  Evaluator evaluator(formulas, model);
  evaluator.evaluate(roots, monitor);
  std::vector<bool> values;
  for (const Formula root : roots) values.push_back(evaluator.in_actual(root));
  return values;
}

}  // namespace s5
