#include "search/frames/definitions.hpp"

#include <algorithm>

#include "normal/modal_rules.hpp"

namespace s5 {

void Definitions::grow() {
  weights_.reserve(std::bit_ceil(2 * std::size_t{terms_.size()}));
  for (auto index = static_cast<std::uint32_t>(weights_.size() / 2); index < terms_.size();
       ++index) {
    for (const bool negated : {false, true}) weights_.push_back(weigh(Term(index, negated)));
    if (formulas_.agent_count() > 1) towers_.add(Term(index));
  }
  first_.resize(weights_.size(), none);
  is_defined_.resize(weights_.size());
}

std::uint32_t Definitions::weigh(Term term) const {
  constexpr std::uint32_t heaviest = 1 << 30;
  const auto weight = [&](Term part) { return std::min(weights_[part.code()], heaviest); };
  switch (terms_.shape(term)) {
    case Shape::True:
    case Shape::Atom: return term.negated() ? 0 : 1;
    case Shape::Box:
      // It comes into question beside each box, and no diamond can stand with it.
      if (terms_.body_of(term) == false_term &&
          ModalRules::of(formulas_, terms_.agent_of(term)).sees_itself_or_nothing)
        return heaviest;
      return (term.negated() ? 8 : 4) + weight(terms_.body_of(term));
    case Shape::Common: return 16 + weight(terms_.common_of(term).body.negated_if(term.negated()));
    case Shape::Iff: return weight(terms_.sides(term)[0]) + weight(terms_.sides(term)[1]);
    case Shape::And: break;
  }
  std::uint32_t total = term.negated() ? heaviest : 0;
  for (const Term part : terms_.conjuncts(term))
    total = term.negated() ? std::min(total, 1 + weight(~part))
                           : std::min(total + weight(part), heaviest);
  return total;
}

void Definitions::define(Term term) {
  is_defined_[term.code()] = 1;
  const Shape shape = terms_.shape(term);
  probes.offer(term, weights_[term.code()]);
  const Item item = proof_ ? proof_->item(term) : 0;
  // Where floors are denied, it pays to have them all at once.
  if (towers_.find(terms_.is_diamond(term) ? terms_.boxed(term) : ~term) != nullptr &&
      std::exchange(has_excuses_, false)) {
    for (const std::uint32_t id : excused_) justifications_[id].excuse = false_term;
  }
  if (terms_.is_box(term)) {
    define_box(term);
  } else if (shape == Shape::Common) {
    supports_ = {terms_.common_of(term).unfolding.negated_if(term.negated())};
    add_definition(term, {proof_ ? proof_->boxes.facts_of(term).same_whole : 0});
  } else if (shape == Shape::Iff) {
    const std::span<const Term> sides = terms_.sides(term);
    for (const bool flipped : {false, true}) {
      supports_ = {~sides[0].negated_if(flipped), sides[1].negated_if(flipped != term.negated())};
      add_definition(term, {item});
    }
  } else if (terms_.is_conjunction(term)) {
    const std::span<const Term> conjuncts = terms_.conjuncts(term);
    const Towers::Floor* floor = towers_.find(term);
    for (auto part = static_cast<std::uint32_t>(conjuncts.size()); part > 0; --part) {
      supports_.assign(1, conjuncts[part - 1]);
      add_definition(term, {item, part});
      if (floor != nullptr)
        excuse_last(
            terms_.find_box(terms_.agent_of(conjuncts[part - 1]), term).value_or(false_term));
    }
    if (floor == nullptr) return;
    supports_ = {floor->base};
    add_definition(term, {});
  } else if (terms_.is_disjunction(term)) {
    supports_.clear();
    for (const Term denied : terms_.conjuncts(term)) supports_.push_back(~denied);
    for (const Term support : supports_) probes.offer(support, weights_[support.code()]);
    add_definition(term, {item});
  }
}

void Definitions::define_box(Term box) {
  const Agent agent = terms_.agent_of(box);
  const ModalRules rules = ModalRules::of(formulas_, agent);
  supports_ = {terms_.body_of(box)};
  if (rules.box_holds_here) {
    add_definition(box, {proof_ ? proof_->item(box) : 0});
    const Towers::Floor* floor = towers_.find(terms_.body_of(box));
    if (floor != nullptr && floor->above != false_term &&
        std::ranges::binary_search(terms_.conjuncts(floor->above), box))
      excuse_last(floor->above);
    return;
  }
  if (!rules.sees_itself_or_nothing || supports_[0] == false_term) return;
  const std::optional<Term> blind = terms_.find_box(agent, false_term);
  S5_ASSERT(blind);
  supports_.push_back(blind.value_or(false_term));
  if (proof_) {
    const auto [back, axiom] = proof_->axiom_b(agent, box);
    const Item passed =
        proof_->out.prove(Rule::k(proof_->item(supports_[1])), {-proof_->item(box), -back});
    proof_->out.cite({axiom, passed});
  }
  add_definition(box, {});
}

void Definitions::excuse_last(Term excuse) {
  if (!has_excuses_) return;
  excused_.push_back(static_cast<std::uint32_t>(justifications_.size() - 1));
  justifications_.back().excuse = excuse;
}

// Where the term is true, so is one of `supports_`.
void Definitions::add_definition(Term term, Hint hint) {
  if (supports_.size() > 1) {
    std::ranges::sort(supports_, {},
                      [&](Term support) { return std::pair(weights_[support.code()], support); });
  }
  const std::size_t count = supports_.size();
  supports_.push_back(~term);
  if (proof_) {
    proof_->out.cite_part(hint);
    proof_->add(supports_);
  }
  ++monitor_.statistics.effort.cnf_clauses;
  add(term, std::span(supports_).first(count), count, trail_.add_dormant(supports_), false);
}

void Definitions::add_lemma(Term trigger, std::span<const Term> supports,
                            std::span<const Term> guards) {
  supports_.assign(supports.begin(), supports.end());
  supports_.insert(supports_.end(), guards.begin(), guards.end());
  add(trigger, supports_, supports.size(), none, true);
}

void Definitions::add_global(Term term) {
  // An atom is false unless it is relevant, so ~p | f needs no justification until p is.
  Term trigger = true_term;
  const Term denial = ~term;
  for (const Term denied :
       terms_.is_disjunction(term) ? terms_.conjuncts(term) : std::span(&denial, 1)) {
    if (trigger == true_term && terms_.shape(denied) == Shape::Atom && !denied.negated())
      trigger = denied;
  }
  add(trigger, {&term, 1}, 1, none, false);
  if (trigger != true_term) weights_[trigger.code()] += 4;
}

void Definitions::add(Term trigger, std::span<const Term> literals, std::size_t supports,
                      std::uint32_t clause, bool is_lemma) {
  const auto id = static_cast<std::uint32_t>(justifications_.size());
  justifications_.push_back({static_cast<std::uint32_t>(literals_.size()),
                             static_cast<std::uint32_t>(supports),
                             static_cast<std::uint32_t>(literals.size()), clause,
                             std::exchange(first_[trigger.code()], id), is_lemma});
  for (const Term literal : literals) literals_.push_back(literal);
}

}  // namespace s5
