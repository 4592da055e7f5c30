#pragma once

#include <string>
#include <vector>

#include "base/monitor.hpp"
#include "base/writer.hpp"
#include "normal/normal_form.hpp"

namespace s5 {

// A normal form in plain text. Its fresh atoms get names that the input does not use.
class NormalText {
 public:
  NormalText(const NormalForm& form, const Formulas& formulas);

  void write(S5Literal literal, Writer& out) const;
  // An S5-clause to a line.
  void write_clauses(Writer& out, Monitor& monitor) const;

 private:
  void write_literal(Literal literal, Writer& out) const;

  const NormalForm& form_;
  std::vector<std::string> names_;
};

}  // namespace s5
