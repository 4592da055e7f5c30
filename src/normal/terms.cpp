#include "normal/terms.hpp"

#include <algorithm>

#include "normal/proofs/term_proof.hpp"

namespace s5 {

Term Terms::add(Entry entry) {
  entries_.push_back(entry);
  return Term(size() - 1);
}

Term Terms::intern(Shape shape, std::span<const Term> operands) {
  std::vector<Term>& known = shape == Shape::And ? conjunction_terms_ : iff_terms_;
  const std::uint32_t list = (shape == Shape::And ? conjunctions_ : iffs_).add(operands);
  if (list == known.size()) {
    bool rigid = true;
    bool propositional = true;
    for (const Term operand : operands) {
      rigid &= is_rigid(operand);
      propositional &= is_propositional(operand);
    }
    known.push_back(add({list, shape, rigid, propositional}));
  }
  return known[list];
}

void Terms::flatten(std::vector<Term>& operands) const {
  for (std::size_t i = 0, given = operands.size(); i < given; ++i) {
    if (!would_flatten(operands[i])) continue;
    const std::span<const Term> nested = conjuncts(operands[i]);
    operands[i] = nested.front();
    operands.insert(operands.end(), nested.begin() + 1, nested.end());
  }
}

bool Terms::contradict(std::span<const Term> sorted) const {
  for (std::size_t i = 1; i < sorted.size(); ++i) {
    if (sorted[i] == ~sorted[i - 1]) return true;
    // A box is younger than its body.
    if (applies_t_ && is_box(sorted[i]) &&
        std::ranges::binary_search(sorted.first(i), ~boxed(sorted[i])))
      return true;
  }
  return false;
}

Term Terms::conjunction(std::vector<Term>& operands) {
  const auto has_complements = [&] {
    sort_unique(operands);
    return simplify_ && contradict(operands);
  };
  if (has_complements()) return false_term;
  // The constants sort first.
  if (!operands.empty() && operands.front() == true_term) operands.erase(operands.begin());
  if (operands.empty()) return true_term;
  if (operands.size() == 1 || operands.front() == false_term) return operands.front();
  const std::size_t before = operands.size();
  flatten(operands);
  if (operands.size() > before && has_complements()) return false_term;
  return intern(Shape::And, operands);
}

Term Terms::disjunction(std::vector<Term>& operands) {
  for (Term& operand : operands) operand = ~operand;
  return ~conjunction(operands);
}

Term Terms::iff(Term a, Term b) {
  const bool negated = a.negated() != b.negated();
  const Term first(std::min(a.index(), b.index()));
  const Term second(std::max(a.index(), b.index()));
  if (first == true_term) return second.negated_if(negated);
  if (simplify_ && first == second) return true_term.negated_if(negated);
  return intern(Shape::Iff, std::array{first, second}).negated_if(negated);
}

std::array<Term, 2> Terms::clauses_of_iff(Term term) {
  const Term a = sides(term)[0];
  const Term b = sides(term)[1].negated_if(term.negated());
  const auto either = [&](Term x, Term y) { return disjunction(pair_ = {x, y}); };
  return {either(~a, b), either(a, ~b)};
}

Term Terms::plain_box(Agent agent, Term operand) {
  if (const std::optional<Term> known = find_box(agent, operand)) return *known;
  const Term box = add({operand.code(), Shape::Box, false, false, agent});
  plain_boxes_.insert(mix(std::uint64_t{agent} << 32, operand.code()), box.index());
  return box;
}

std::optional<Term> Terms::find_box(Agent agent, Term operand) const {
  const std::uint32_t known = plain_boxes_.find(
      mix(std::uint64_t{agent} << 32, operand.code()),
      [&](std::uint32_t id) { return boxed(Term(id)) == operand && agent_of(Term(id)) == agent; });
  return known != none ? std::optional(Term(known)) : std::nullopt;
}

Term Terms::common(Formula node, Term body, Term way, std::span<const Agent> agents) {
  const auto id = static_cast<std::uint32_t>(commons_.size());
  CommonKnowledge common = {node, body, way, add({id, Shape::Common, false, false})};
  common.goes_on = conjunction(pair_ = {way, ~common.self});
  const Term step = conjunction(pair_ = {body, ~common.goes_on});
  for (const Agent agent : agents) {
    const Term box = common.boxes.emplace_back(plain_box(agent, step));
    if (body != false_term && way != false_term) eventualities_[(~box).code()] = id;
  }
  common.unfolding = conjunction(pair_ = common.boxes);
  return commons_.emplace_back(std::move(common)).self;
}

Term Terms::plain_conjunction(std::span<const Term> operands) {
  return operands.empty()       ? true_term
         : operands.size() == 1 ? operands[0]
                                : intern(Shape::And, operands);
}

bool Terms::is_shared_knowledge(Term term) const {
  return is_conjunction(term) && std::ranges::all_of(conjuncts(term), [&](Term part) {
           return is_box(part) && agent_of(part) != everyone &&
                  boxed(part) == boxed(conjuncts(term)[0]);
         });
}

std::uint32_t& Terms::box_slot(Term operand) {
  if (operand.code() >= boxes_.size()) boxes_.resize(2 * entries_.size() + 64, none);
  return boxes_[operand.code()];
}

Term Terms::box(Term operand, Monitor& monitor) {
  if (is_rigid(operand)) return operand;
  for (unboxed_.assign(1, operand); !unboxed_.empty();) {
    monitor.tick();
    if (box_slot(unboxed_.back()) != none || try_box(unboxed_.back())) unboxed_.pop_back();
  }
  return std::bit_cast<Term>(box_slot(operand));
}

// Rule 3 takes modal literals out of a box. We take whatever is rigid.
bool Terms::leaves_box(Term disjunct) const {
  return simplify_ ? is_rigid(disjunct) : shape(disjunct) == Shape::Box;
}

// Works out the box of an operand, unless it first has to queue some of the operand's parts.
bool Terms::try_box(Term operand) {
  const auto finish = [&](Term result) {
    box_slot(operand) = std::bit_cast<std::uint32_t>(result);
    return true;
  };
  if (is_rigid(operand)) return finish(operand);

  // The result is the conjunction of the boxes of `inside_`, or else one of `outside_`.
  inside_.clear();
  outside_.clear();
  if (is_conjunction(operand)) {
    inside_.assign(conjuncts(operand).begin(), conjuncts(operand).end());
  } else if (shape(operand) == Shape::Iff) {
    for (const Term clause : clauses_of_iff(operand)) inside_.push_back(clause);
  } else {
    if (is_disjunction(operand) && !is_propositional(operand)) {
      for (const Term term : conjuncts(operand)) {
        (leaves_box(term) ? outside_ : inside_).push_back(~term);
      }
    }
    if (outside_.empty()) {
      return finish(add({std::bit_cast<std::uint32_t>(operand), Shape::Box, true, false}));
    }
    inside_ = {disjunction(inside_)};
  }

  const std::size_t waiting = unboxed_.size();
  for (auto part = inside_.rbegin(); part != inside_.rend(); ++part) {
    if (box_slot(*part) == none) unboxed_.push_back(*part);
  }
  if (unboxed_.size() > waiting) return false;
  return finish(join_boxes(operand));
}

Term Terms::join_boxes(Term operand) {
  // The constructors use up their operands.
  const auto copy = [&](const std::vector<Term>& terms) {
    return proof_ != nullptr ? terms : std::vector<Term>();
  };
  const std::vector<Term> parts = copy(inside_);
  const std::vector<Term> outside = copy(outside_);
  for (Term& part : inside_) part = std::bit_cast<Term>(box_slot(part));
  const std::vector<Term> part_boxes = copy(inside_);
  const Term all = outside_.emplace_back(conjunction(inside_));
  const Term result = disjunction(outside_);
  if (proof_ != nullptr) proof_->distribute({operand, parts, part_boxes, outside, all, result});
  return result;
}

}  // namespace s5
