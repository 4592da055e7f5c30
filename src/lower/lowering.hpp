#pragma once

#include <optional>
#include <span>
#include <vector>

#include "base/monitor.hpp"
#include "formula/formulas.hpp"

namespace s5 {

// Translates formulas as they were read into those that the searches know, over the same atoms and
// agents. docs/proofs.md defines the translation. Formulas that need none stay in their own store.
class Lowering {
 public:
  static bool is_needed(const Formulas& source) { return source.is_intuitionistic(); }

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

 private:
  Formula result(Formula formula) const;
  Formula translate(Formula node);
  Formula note(Formula lowered, Formula origin);

  const Formulas& source_;
  Monitor& monitor_;
  std::optional<Formulas> lowered_;
  std::vector<Formula> results_ = {verum};  // By node of the source.
  std::vector<Formula> origins_;            // By lowered node; `verum` for none.
};

}  // namespace s5
