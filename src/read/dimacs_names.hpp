#pragma once

#include <map>
#include <optional>
#include <string>

#include "base/monitor.hpp"
#include "formula/formulas.hpp"
#include "text/source.hpp"

namespace s5 {

// What the comments of a CNF call its variables. No two get the same name.
//
// A variable's full name is all of NAME in "c N NAME", or else pN. It keeps that as an alias where
// it has a plainer one: without Kconfig's type, or from the line "c N$ NAME" of a helper variable.
class DimacsNames {
 public:
  DimacsNames(const Source& source, std::size_t variables, const Warn& warn, Monitor& monitor);

  // To be called once for each variable.
  Formula add_atom(std::size_t variable, Formulas& formulas) const;
  std::vector<std::size_t> named_variables() const;

 private:
  struct Name {
    std::string full;
    std::string plain;
    std::size_t offset = 0;
    bool is_phrase =
        false;  // Several words, which may be a comment that only starts with a number.
    bool is_helper = false;
  };

  void read_comments(Monitor& monitor);
  void add(std::size_t variable, Name name);
  void make_distinct(Monitor& monitor);
  std::size_t owner_of(const std::string& name) const;
  std::string renamed(std::size_t variable, const Name& name);

  const Source& source_;
  std::size_t variables_;
  Warn warn_;
  std::map<std::size_t, Name> names_;
  bool names_features_ = false;                // Then a variable without a name is a helper.
  std::map<std::string, std::size_t> owners_;  // By name, with composed accents.
};

// Empty unless the word is all digits. A number that is too large becomes SIZE_MAX.
std::optional<std::size_t> number_in(std::string_view word);

}  // namespace s5
