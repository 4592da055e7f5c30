#include "search/frames/definitions.hpp"

#include <algorithm>

#include "search/modal_rules.hpp"

namespace s5 {

void Definitions::grow() {
  if (uses_.size() == formulas_.size()) return;
  solver_.grow();
  while (uses_.size() < formulas_.size()) {
    const Formula formula(static_cast<std::uint32_t>(uses_.size()));
    uses_.push_back(0);
    weights_.insert(weights_.end(), {weigh(formula), weigh(~formula)});
    const Node& node = formulas_[formula];
    if (!has_operands(node.kind)) continue;
    for (const Formula operand : {node.left, node.right}) ++uses_[operand.index()];
  }
  defined_.resize(weights_.size());
  global_.resize(weights_.size());
}

std::uint32_t Definitions::weigh(Formula formula) const {
  constexpr std::uint32_t heaviest = 1 << 30;
  const Node& node = formulas_[formula];
  const auto weight = [&](Formula part) { return std::min(weights_[part.code()], heaviest); };
  if (!has_operands(node.kind)) return formula.negated() ? 0 : 1;
  if (is_modal(node.kind))
    return (formulas_.is_box(formula) ? 4 : 8) + weight(formulas_.body_of(formula));
  if (node.kind == Kind::Iff) return weight(node.left) + weight(node.right);
  if (formulas_.is_conjunction(formula))
    return weight(formulas_.first_conjunct(formula)) + weight(formulas_.second_conjunct(formula));
  return 1 + std::min(weight(~formulas_.first_conjunct(~formula)),
                      weight(~formulas_.second_conjunct(~formula)));
}

void Definitions::define(Formula root) {
  grow();
  for (waiting_.push_back(root); !waiting_.empty();) {
    monitor_.tick();
    const Formula next = waiting_.back();
    waiting_.pop_back();
    if (!defined_[next.code()]) define_one(next);
    defined_[next.code()] = true;
  }
}

std::optional<Formula> Definitions::take_small() {
  if (small_.empty()) return std::nullopt;
  const Formula next = small_.top();
  small_.pop();
  return next;
}

void Definitions::define_one(Formula formula) {
  const Node& node = formulas_[formula];
  if (!has_operands(node.kind)) return;
  const std::uint32_t lightest_probe = monitor_.tuning["probe_lightest"];
  const std::uint32_t heaviest_probe = monitor_.tuning["probe_heaviest"];
  if ((formulas_.is_conjunction(formula) || formulas_.is_box(~formula)) &&
      weights_[formula.code()] >= lightest_probe && weights_[formula.code()] <= heaviest_probe)
    small_.push(formula);
  std::vector<Formula> inner;
  if (is_modal(node.kind)) {
    const Formula body = formulas_.body_of(formula);
    waiting_.push_back(body);
    if (!formulas_.is_box(formula) || !ModalRules::of(formulas_, node.agent).box_holds_here) return;
    prove(formula, {~formula, body});
    add_definition(formula, {body});
  } else if (node.kind == Kind::Iff) {
    for (const bool flipped : {false, true}) {
      const Formula left = ~node.left.negated_if(flipped);
      const Formula right = node.right.negated_if(flipped != formula.negated());
      prove(formula, {~formula, left, right});
      add_definition(formula, {left, right});
    }
  } else if (formulas_.is_conjunction(formula)) {
    for (const Formula conjunct : conjuncts_of(formula, inner)) add_definition(formula, {conjunct});
    // A checker gets from the formula to each conjunct by propagation.
    for (const Formula link : inner) {
      prove(link, {~link, formulas_.first_conjunct(link)});
      prove(link, {~link, formulas_.second_conjunct(link)});
    }
  } else {
    std::vector<Formula> supports = conjuncts_of(~formula, inner);
    for (Formula& support : supports) support = ~support;
    add_definition(formula, supports);
    if (!proof_) return;
    std::for_each(inner.rbegin(), inner.rend(), [&](Formula link) { proof_->cite(link); });
    supports.push_back(~formula);
    proof_->add(supports);
  }
}

// Looks through the conjunctions that nothing else uses, and lists those in `inner`.
std::vector<Formula> Definitions::conjuncts_of(Formula conjunction,
                                               std::vector<Formula>& inner) const {
  std::vector<Formula> conjuncts;
  for (std::vector<Formula> stack = {conjunction}; !stack.empty();) {
    const Formula next = stack.back();
    stack.pop_back();
    if (next == conjunction || (formulas_.is_conjunction(next) && uses_[next.index()] == 1)) {
      inner.push_back(next);
      stack.insert(stack.end(), {formulas_.second_conjunct(next), formulas_.first_conjunct(next)});
    } else {
      conjuncts.push_back(next);
    }
  }
  return conjuncts;
}

void Definitions::add_definition(Formula formula, std::vector<Formula> supports) {
  std::ranges::sort(supports, {},
                    [&](Formula support) { return std::pair(weights_[support.code()], support); });
  waiting_.insert(waiting_.end(), supports.begin(), supports.end());
  solver_.add_justification(formula, supports);
  supports.push_back(~formula);
  solver_.add_clause(supports);
}

void Definitions::prove(Formula cited, std::initializer_list<Formula> clause) {
  if (!proof_) return;
  proof_->cite(cited);
  proof_->add(clause);
}

void Definitions::require_everywhere(Formula box) {
  grow();
  if (proof_) proof_->add_from_given({&box, 1}, {&box, 1});
  prove(box, {formulas_.body_of(box)});
  for (std::vector<Formula> stack = {formulas_.body_of(box)}; !stack.empty();) {
    const Formula next = stack.back();
    stack.pop_back();
    if (global_[next.code()]) continue;
    global_[next.code()] = true;
    solver_.add_clause({&next, 1});
    if (formulas_.is_conjunction(next)) {
      for (const Formula part : {formulas_.first_conjunct(next), formulas_.second_conjunct(next)}) {
        prove(next, {part});
        stack.push_back(part);
      }
      continue;
    }
    // An atom is false unless it is relevant, so ~p | f needs no justification until p is.
    Formula trigger = verum;
    std::vector<Formula> inner;
    for (const Formula denied :
         formulas_.is_conjunction(~next) ? conjuncts_of(~next, inner) : std::vector{~next}) {
      if (trigger == verum && formulas_[denied].kind == Kind::Atom && !denied.negated())
        trigger = denied;
    }
    solver_.add_justification(trigger, {&next, 1});
    // That makes the atom dearer. It counts for all that is defined from now on.
    if (trigger != verum) weights_[trigger.code()] += 4;
    waiting_.push_back(next);
  }
}

}  // namespace s5
