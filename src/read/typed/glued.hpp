#pragma once

#include <map>
#include <string>
#include <string_view>

#include "formula/formulas.hpp"

namespace s5 {

// Is this an everyday word, though it is spelt like a formula?
bool is_ordinary_word(std::string_view name);

// Tells names such as Lp, boxp, pvq and CLpp, in which small atoms are glued to operators, from
// ordinary ones such as Lamp, note and ivy.
class GluedNames {
 public:
  explicit GluedNames(const Formulas& formulas);

  // What to write or pass instead. Empty for an ordinary name.
  std::string_view advice_on(const std::string& name) const;

 private:
  bool is_likely_atom(std::string_view letter) const;

  const Formulas& formulas_;
  std::map<std::string, unsigned, std::less<>>
      uses_;                // Of each letter, in names that may be glued.
  bool has_words_ = false;  // Some name is neither small nor a formula.
};

}  // namespace s5
