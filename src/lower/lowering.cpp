#include "lower/lowering.hpp"

namespace s5 {

Lowering::Lowering(const Formulas& source, Monitor& monitor) : source_(source), monitor_(monitor) {
  if (!is_needed(source)) return;
  lowered_.emplace().set_logics({source.logics().usual, source.logics().own});
  for (Agent agent = 0; agent < source.agent_count(); ++agent)
    lowered_->agent(source.agent_name(agent));
}

Formula Lowering::lower(Formula formula) {
  if (!lowered_) return formula;
  for (; results_.size() < source_.size(); monitor_.tick())
    results_.push_back(translate(Formula(static_cast<std::uint32_t>(results_.size()))));
  return result(formula);
}

std::vector<Formula> Lowering::lower(std::span<const Formula> formulas) {
  std::vector<Formula> results;
  for (const Formula formula : formulas) results.push_back(lower(formula));
  return results;
}

Formula Lowering::lower_requirement(Formula formula) {
  const Formula lowered = lower(formula);
  return lowered_ && source_.is_intuitionistic() && !formula.negated() && formula != verum
             ? lowered_->everywhere(lowered)
             : lowered;
}

std::vector<Formula> Lowering::lower_requirements(std::span<const Formula> formulas) {
  std::vector<Formula> results;
  for (const Formula formula : formulas) results.push_back(lower_requirement(formula));
  return results;
}

std::optional<Formula> Lowering::origin(Formula lowered) const {
  if (!lowered_ || lowered.index() == verum.index()) return lowered;
  if (lowered.index() >= origins_.size() || origins_[lowered.index()] == verum) return std::nullopt;
  return origins_[lowered.index()].negated_if(lowered.negated());
}

Formula Lowering::result(Formula formula) const {
  return results_[formula.index()].negated_if(formula.negated());
}

// Gödel's translation.
Formula Lowering::translate(Formula formula) {
  const Node& node = source_[formula];
  const Formula here =
      note(node.kind == Kind::Atom
               ? lowered_->atom(source_.name(node.atom()))
               : lowered_->binary(node.kind, result(node.left), result(node.right), node.agent),
           formula);
  if (node.kind == Kind::And || node.kind == Kind::Or || is_modal(node.kind)) return here;
  return note(lowered_->modal(Kind::Box, here), formula);
}

Formula Lowering::note(Formula lowered, Formula origin) {
  origins_.resize(lowered_->size(), verum);
  if (origins_[lowered.index()] == verum)
    origins_[lowered.index()] = origin.negated_if(lowered.negated());
  return lowered;
}

}  // namespace s5
