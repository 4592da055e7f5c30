#pragma once

#include <optional>
#include <span>
#include <unordered_map>
#include <vector>

#include "base/monitor.hpp"
#include "formula/problem.hpp"

namespace s5 {

// Translates formulas as they were read into those that the searches know, over the same atoms and
// agents. docs/proofs.md defines the translation. Formulas that need none stay in their own store.
class Lowering {
 public:
  static bool is_needed(const Formulas& source) {
    return source.is_intuitionistic() || source.has_knowledge();
  }

  // The source may grow between calls, but its agents may not.
  Lowering(const Formulas& source, Monitor& monitor);

  const Formulas& formulas() const { return lowered_ ? *lowered_ : source_; }

  // It holds in the same worlds as the formula.
  Formula lower(Formula formula);
  std::vector<Formula> lower(std::span<const Formula> formulas);
  // The same for what is required of the actual world, as a proof has it. In IPC, what holds there
  // holds in all worlds that matter, and saying so spares the search from passing it on.
  Formula lower_requirement(Formula formula);
  std::vector<Formula> lower_requirements(std::span<const Formula> formulas);

  // The formula of the source that this one was made for, if there is one.
  std::optional<Formula> origin(Formula lowered) const;
  // What lowered common knowledge, with this sign, says of one step.
  Formula unfolding(Formula common) const {
    return unfoldings_.at(common.index()).negated_if(common.negated());
  }
  bool is_intuitionistic() const { return source_.is_intuitionistic(); }

 private:
  // A formula is lowered in a *context*, which holds in the worlds that announcements have left.
  std::optional<Formula>& slot(Formula formula, Formula context);
  Formula translate(const Node& node, Formula context);
  Formula both(Formula context, Formula formula);
  Formula given(Formula context, Formula formula);
  Formula each(Agent group, Formula body);
  Formula common(Agent group, Formula body, Formula context);
  Formula note(Formula lowered, Formula origin);

  const Formulas& source_;
  Monitor& monitor_;
  std::optional<Formulas> lowered_;
  std::vector<std::optional<Formula>> outer_ = {verum};  // By node of the source.
  std::unordered_map<std::uint64_t, std::optional<Formula>> inner_;
  std::unordered_map<std::uint32_t, Formula> unfoldings_;
  std::vector<Formula> origins_;  // By lowered node; `verum` for none.
};

// The same problem in lowered formulas, to be written out. Throws an Error if that text would be
// vast.
Problem lowered_problem(const Problem& problem, Monitor& monitor);

}  // namespace s5
