#include "normal/rewriter.hpp"

#include "normal/proofs/term_proof.hpp"
#include "normal/relational_boxes.hpp"

namespace s5 {
namespace {

// Chains that share a beginning are each flattened in full, which keeps names out of boxes and
// diamonds. On a DAG that could cost any amount, so such repeated visits are rationed.
constexpr std::size_t fuel_per_node = 16;

constexpr bool is_junction(Kind kind) { return kind >= Kind::And && kind <= Kind::Implies; }

}  // namespace

Term Rewriter::term_of(Formula root, Monitor& monitor) {
  if (root.index() < results_.size() && is_known(root)) return result(root);
  fuel_ += fuel_per_node * (formulas_.size() - results_.size());
  results_.resize(formulas_.size(), none);
  gathered_.resize(formulas_.size());
  frames_.clear();
  operands_.clear();
  if (!is_known(root)) open(root.index());
  while (!frames_.empty()) {
    monitor.tick();
    Frame& frame = frames_.back();
    if (frame.next == operands_.size()) {
      record(frame.node, build(frame, monitor));
      operands_.resize(frame.first);
      frames_.pop_back();
    } else if (const Formula operand = operands_[frame.next]; !is_known(operand)) {
      open(operand.index());
    } else if (result(operand) == false_term && is_junction(formulas_[Formula(frame.node)].kind)) {
      operands_[frame.first] = operand;
      operands_.resize(frame.next = frame.first + 1);
    } else {
      ++frame.next;
    }
  }
  return result(root);
}

void Rewriter::open(std::uint32_t index) {
  const Node& node = formulas_[Formula(index)];
  if (node.kind == Kind::Atom) return record(index, terms_.atom(node.atom()));
  const auto first = static_cast<std::uint32_t>(operands_.size());
  frames_.push_back({index, first, first});
  if (is_junction(node.kind)) return gather_conjuncts(Formula(index, node.kind != Kind::And));
  operands_.push_back(node.left);
  if (node.kind == Kind::Iff || node.kind == Kind::Common) operands_.push_back(node.right);
}

// Appends the leaves of a tree of &, negated | and negated -> to the operands, from left to right.
void Rewriter::gather_conjuncts(Formula conjunction) {
  const auto may_enter = [&](Formula formula) {
    const Kind kind = formulas_[formula].kind;
    if (!is_junction(kind) || formula.negated() == (kind == Kind::And)) return false;
    if (gathered_[formula.index()]) {
      if (fuel_ == 0) return false;
      --fuel_;
    }
    return true;
  };
  chain_.clear();
  if (proof_ != nullptr) proof_->open_junction();
  for (Formula next = conjunction;;) {
    const Node& node = formulas_[next];
    gathered_[next.index()] = true;
    if (proof_ != nullptr) proof_->pass(next);
    chain_.push_back(node.right.negated_if(node.kind != Kind::And));
    for (next = node.left.negated_if(node.kind == Kind::Or); !may_enter(next); chain_.pop_back()) {
      operands_.push_back(next);
      if (chain_.empty()) return;
      next = chain_.back();
    }
  }
}

Term Rewriter::build(const Frame& frame, Monitor& monitor) {
  const Formula node(frame.node);
  const Kind kind = formulas_[node].kind;
  const Term first = result(operands_[frame.first]);
  if (kind == Kind::Common && relational_ != nullptr)
    return relational_->common(node, first, result(operands_.back()));
  // Where all worlds see each other, one step leads wherever a path does.
  if (kind == Kind::Box || kind == Kind::Common) return build_box(node, first, monitor);
  if (kind == Kind::Diamond) return ~build_box(~node, ~first, monitor);
  if (kind == Kind::Iff) {
    const Term iff = terms_.iff(first, result(operands_.back()));
    if (proof_ != nullptr) proof_->iff(node, iff);
    return iff;
  }
  const bool negated = kind != Kind::And;
  return build_conjunction(node.negated_if(negated), std::span(operands_).subspan(frame.first))
      .negated_if(negated);
}

Term Rewriter::build_box(Formula box, Term operand, Monitor& monitor) {
  if (relational_ != nullptr) {
    const RewrittenBox result = relational_->box(formulas_[box].agent, operand);
    if (proof_ != nullptr) proof_->modal(box, result.box, result.equal, result.term);
    return result.term;
  }
  if (proof_ != nullptr) proof_->offer_box(box, operand);
  const Term term = terms_.box(operand, monitor);
  if (proof_ != nullptr) proof_->modal(box, operand, term);
  return term;
}

Term Rewriter::build_conjunction(Formula conjunction, std::span<const Formula> leaves) {
  const auto gather = [&]() -> std::vector<Term>& {
    scratch_.clear();
    for (const Formula leaf : leaves) scratch_.push_back(result(leaf));
    return scratch_;
  };
  const Term term = terms_.conjunction(gather());
  if (proof_ != nullptr) proof_->junction(conjunction, leaves, gather(), term);
  if (relational_ == nullptr) return term;
  const auto [merged, fact] = relational_->merge(term);
  if (fact != 0) proof_->replace(conjunction, fact, merged);
  return merged;
}

}  // namespace s5
