#include "lower/lowering.hpp"

#include "base/error.hpp"
#include "base/limits.hpp"

namespace s5 {

Lowering::Lowering(const Formulas& source, Monitor& monitor) : source_(source), monitor_(monitor) {
  if (!is_needed(source)) return;
  lowered_.emplace().set_logics({source.logics().usual, source.logics().own});
  for (Agent agent = 0; agent < source.agent_count(); ++agent)
    lowered_->agent(source.agent_name(agent));
  if (source.has_relations()) lowered_->insist_on_relations();
}

Formula Lowering::lower(Formula formula) {
  if (!lowered_) return formula;
  outer_.resize(source_.size());
  for (Atom atom = lowered_->atom_count(); atom < source_.atom_count(); ++atom) {
    const Formula original = source_.formula_of(atom);
    const Formula own = note(lowered_->atom(source_.name(atom)), original);
    outer_[original.index()] =
        is_intuitionistic() ? note(lowered_->modal(Kind::Box, own), original) : own;
  }
  std::vector<std::pair<Formula, Formula>> stack;
  // Lowers an operand in its place, or else stacks it.
  const auto is_lowered = [&](Formula& operand, Formula context) {
    const std::optional<Formula> known = slot(operand, context);
    if (!known) stack.emplace_back(Formula(operand.index()), context);
    if (known) operand = known->negated_if(operand.negated());
    return known.has_value();
  };
  for (; !stack.empty() || !is_lowered(formula, verum); monitor_.tick()) {
    const auto [next, context] = stack.back();
    Node node = source_[next];
    if (!is_lowered(node.left, context) ||
        !is_lowered(node.right, node.kind == Kind::After ? both(context, node.left) : context))
      continue;
    Formula result = translate(node, context);
    if (context == verum) note(result, next);
    // Gödel's translation.
    if (is_intuitionistic() && (node.kind == Kind::Implies || node.kind == Kind::Iff))
      result = note(lowered_->modal(Kind::Box, result), next);
    slot(next, context) = result;
    stack.pop_back();
  }
  return formula;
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

std::optional<Formula>& Lowering::slot(Formula formula, Formula context) {
  if (context == verum || !has_operands(source_[formula].kind)) return outer_[formula.index()];
  return inner_[std::uint64_t{context.code()} << 32 | formula.index()];
}

// The operands of the node are lowered.
Formula Lowering::translate(const Node& node, Formula context) {
  const auto box = [&](Formula body) {
    return lowered_->modal(Kind::Box, given(context, body), node.agent);
  };
  switch (node.kind) {
    case Kind::Box: return box(node.left);
    case Kind::Diamond: return lowered_->modal(Kind::Diamond, both(context, node.left), node.agent);
    case Kind::Whether: {
      const Formula knows = box(node.left);
      return lowered_->binary(Kind::Or, knows, box(~node.left));
    }
    case Kind::Each: return each(node.agent, given(context, node.left));
    case Kind::Common: return common(node.agent, given(context, node.left), context);
    case Kind::After: return lowered_->binary(Kind::Implies, node.left, node.right);
    default: return lowered_->binary(node.kind, node.left, node.right);
  }
}

Formula Lowering::both(Formula context, Formula formula) {
  return context == verum ? formula : lowered_->binary(Kind::And, context, formula);
}

Formula Lowering::given(Formula context, Formula formula) {
  return context == verum ? formula : lowered_->binary(Kind::Implies, context, formula);
}

Formula Lowering::each(Agent group, Formula body) {
  std::vector<Formula> boxes;
  for (const Agent agent : source_.members(group))
    boxes.push_back(lowered_->modal(Kind::Box, body, agent));
  monitor_.tick(boxes.size());
  return lowered_->conjunction(boxes);
}

Formula Lowering::common(Agent group, Formula body, Formula context) {
  const std::vector<Agent> members = source_.members(group);
  if (members.size() == 1 && source_.logic(members[0]).transitive) return each(group, body);
  const Formula result = lowered_->binary(Kind::Common, body, context, lowered_->group(members));
  unfoldings_[result.index()] =
      each(group, lowered_->binary(Kind::And, body, given(context, result)));
  return result;
}

Formula Lowering::note(Formula lowered, Formula origin) {
  origins_.resize(lowered_->size(), verum);
  if (origins_[lowered.index()] == verum)
    origins_[lowered.index()] = origin.negated_if(lowered.negated());
  return lowered;
}

Problem lowered_problem(const Problem& problem, Monitor& monitor) {
  Lowering lowering(problem.formulas, monitor);
  Problem result = problem;
  for (Statement& statement : result.statements)
    statement.formula = lowering.lower(statement.formula);
  result.formulas = lowering.formulas();
  // Text cannot share a subformula.
  std::vector<std::size_t> sizes(result.formulas.size(), 1);
  for (std::uint32_t index = 0; index < sizes.size(); ++index) {
    const Node& node = result.formulas[Formula(index)];
    if (!has_operands(node.kind)) continue;
    sizes[index] +=
        sizes[node.left.index()] + (is_modal(node.kind) ? 0 : sizes[node.right.index()]);
    if (sizes[index] > limits::written_nodes)
      throw Error(
          "without its operators for knowledge, the problem would be too long to write: choose "
          "plain");
  }
  return result;
}

}  // namespace s5
