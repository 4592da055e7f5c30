#pragma once

#include <span>

#include "base/writer.hpp"
#include "encode/skolemisation.hpp"
#include "exchange/sat_output.hpp"
#include "lower/lowering.hpp"
#include "normal/normaliser.hpp"

namespace s5 {

// A problem's CNF for other SAT solvers: the way out, and the way back.
class Dimacs {
 public:
  Dimacs(const Formulas& formulas, std::span<const Formula> required, bool simplify,
         const EncodingOptions& options, Monitor& monitor);

  // Some solvers reject an empty clause or a CNF without variables, so there is always one.
  std::uint32_t variable_count() const { return std::max(cnf_.variable_count(), 1U); }

  void write(Writer& out);

  // The checked model that a satisfying assignment stands for. `origin` names the assignment in
  // the Error that is thrown if it does not satisfy the CNF.
  Model decode(const SatOutput& output, const std::string& origin);

 private:
  const NormalForm& normalise();
  void write_header(Writer& out);

  const Formulas& formulas_;
  std::span<const Formula> required_;
  bool simplify_;
  EncodingOptions options_;
  Monitor& monitor_;
  Lowering lowering_;
  Normaliser normaliser_;
  Skolemisation cnf_;
};

}  // namespace s5
