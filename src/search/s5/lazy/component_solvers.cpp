#include "search/s5/lazy/component_solvers.hpp"

#include <algorithm>
#include <utility>

namespace s5 {

Verdict ComponentSolvers::solve(std::span<const Literal> literals, bool to_the_end) {
  update();
  const auto component_of = [&](Literal literal) { return component_of_[literal.index()]; };
  std::vector<Literal> sorted(literals.begin(), literals.end());
  std::ranges::stable_sort(sorted, {}, component_of);
  for (auto first = sorted.begin(); first != sorted.end() && component_of(*first) != none;) {
    const auto end = std::ranges::upper_bound(sorted, component_of(*first), {}, component_of);
    const Verdict verdict = solve_in(components_[component_of(*first)], {first, end}, to_the_end);
    if (verdict != Verdict::Satisfiable) return verdict;
    first = end;
  }
  return Verdict::Satisfiable;
}

void ComponentSolvers::update() {
  component_of_.resize(form_.atom_count(), none);
  variables_.resize(form_.atom_count());
  witness_.resize(form_.atom_count());
  for (auto i = static_cast<std::uint32_t>(selectors_.size()); i < form_.boxes.size(); ++i) {
    std::uint32_t home = none;
    for (const Literal literal : form_.boxes[i]) home = merge(home, component_of_[literal.index()]);
    if (home == none) {
      home = static_cast<std::uint32_t>(components_.size());
      components_.emplace_back();
    }
    for (const Literal literal : form_.boxes[i]) {
      if (std::exchange(component_of_[literal.index()], home) == none) {
        components_[home].atoms.push_back(literal.index());
      }
    }
    components_[home].boxes.push_back(i);
  }
  selectors_.resize(form_.boxes.size());
}

// Moves the smaller component into the larger, which keeps its solver, and returns the larger.
std::uint32_t ComponentSolvers::merge(std::uint32_t a, std::uint32_t b) {
  if (a == b || a == none || b == none) return std::min(a, b);
  const auto size = [&](auto c) {
    return components_[c].atoms.size() + components_[c].boxes.size();
  };
  if (size(a) < size(b)) std::swap(a, b);
  Component& larger = components_[a];
  const Component smaller = std::exchange(components_[b], {});
  for (const std::uint32_t atom : smaller.atoms) component_of_[atom] = a;
  larger.atoms.insert(larger.atoms.end(), smaller.atoms.begin(), smaller.atoms.end());
  larger.boxes.insert(larger.boxes.end(), smaller.boxes.begin(), smaller.boxes.end());
  return a;
}

void ComponentSolvers::load(Component& component) {
  SearchProof* proof = abstraction_.proof();
  if (!component.sat) {
    if (proof != nullptr) component.variables = std::make_unique<SolverProof>(proof->out);
    component.sat = std::make_unique<SatSolver>(SatOptions{SatOptions::Style::Queries}, monitor_,
                                                component.variables.get());
  }
  SatSolver& sat = *component.sat;
  for (; component.loaded_atoms < component.atoms.size(); ++component.loaded_atoms) {
    const std::uint32_t atom = component.atoms[component.loaded_atoms];
    variables_[atom] = sat.new_variable();
    if (proof != nullptr)
      component.variables->mean(variables_[atom], proof->meanings.item(Literal(atom)));
  }
  for (; component.loaded_boxes < component.boxes.size(); ++component.loaded_boxes) {
    monitor_.tick();
    const std::uint32_t i = component.boxes[component.loaded_boxes];
    selectors_[i] = abstraction_.b(i) == true_lit ? true_lit : sat.new_variable();
    if (selectors_[i] != true_lit) component.conditional.push_back(i);
    if (proof != nullptr) {
      component.variables->mean(selectors_[i], proof->b(i));
      proof->add_box(i);
    }
    lits_.assign({~selectors_[i]});
    for (const Literal literal : form_.boxes[i]) lits_.push_back(lit(literal));
    sat.add(lits_);
  }
}

Verdict ComponentSolvers::solve_in(Component& component, std::span<const Literal> literals,
                                   bool to_the_end) {
  load(component);
  lits_.clear();
  for (const Literal literal : literals) lits_.push_back(lit(literal));
  for (const std::uint32_t i : component.conditional) {
    if (theory_.holds(i)) lits_.push_back(selectors_[i]);
  }
  SatSolver& sat = *component.sat;
  const bool has_choices = lits_.size() > literals.size();
  const Verdict verdict = sat.solve(
      lits_,
      to_the_end || !has_choices ? -1 : static_cast<int>(monitor_.tuning["component_conflicts"]));
  if (verdict == Verdict::Satisfiable) {
    for (const std::uint32_t atom : component.atoms) {
      witness_.make_true(Literal(atom, !sat.value(variables_[atom])));
    }
  }
  if (verdict != Verdict::Unsatisfiable) return verdict;
  core_.clear();
  for (const std::uint32_t i : component.conditional) {
    if (theory_.holds(i) && sat.failed(selectors_[i])) core_.push_back(i);
  }
  return verdict;
}

}  // namespace s5
