#include "exchange/dimacs.hpp"

#include <algorithm>
#include <array>

#include "base/error.hpp"
#include "exchange/normal_text.hpp"
#include "formula/evaluator.hpp"

namespace s5 {

Dimacs::Dimacs(const Formulas& formulas, std::span<const Formula> required, bool simplify,
               const EncodingOptions& options, Monitor& monitor)
    : formulas_(formulas),
      required_(required),
      simplify_(simplify),
      options_(options),
      monitor_(monitor),
      lowering_(formulas, monitor),
      normaliser_(lowering_.formulas(), simplify, monitor),
      cnf_(normalise(), options, monitor) {
  monitor.statistics.effort.cnf_variables = variable_count();
  monitor.statistics.effort.encoded_worlds = cnf_.world_count();
}

const NormalForm& Dimacs::normalise() {
  monitor_.enter(Phase::Normalise);
  for (const Formula formula : lowering_.lower(required_)) normaliser_.require(formula);
  normaliser_.record_sizes();
  monitor_.enter(Phase::Encode);
  return normaliser_.form();
}

void Dimacs::write_header(Writer& out) {
  constexpr std::array<std::string_view, 3> encodings = {"he", "full", "reach"};
  out << "c s5sat CNF, format 1\nc options: --encoding "
      << encodings[static_cast<std::size_t>(options_.encoding)]
      << (options_.entailments.conflicts ? " --conflicts" : "")
      << (options_.entailments.boxes ? " --boxes" : "")
      << (options_.entailments.diamonds ? " --diamonds" : "")
      << (options_.share_worlds ? " --share-worlds" : "") << (simplify_ ? "" : " --no-simplify")
      << "\nc To read a solution, give 's5sat decode' the same problem and options.\n"
         "c The variables follow. w0 is the actual world; _1, _2, ... name subformulas.\n";

  const NormalText text(normaliser_.form(), formulas_);
  std::uint32_t variable = 0;
  cnf_.describe([&](Meaning meaning) {
    monitor_.tick();
    out << "c " << ++variable << ' ';
    switch (meaning.kind) {
      case Meaning::Kind::Atom:
        text.write(S5Literal::of(Literal(meaning.index)), out);
        out << " in w" << meaning.world;
        break;
      case Meaning::Kind::Box:
        out << 'b' << meaning.index + 1 << " = ";
        text.write(S5Literal::box(meaning.index), out);
        break;
      case Meaning::Kind::Diamond:
        out << 'd' << meaning.index + 1 << " = ";
        text.write(S5Literal::diamond(meaning.index), out);
        out << " with w" << meaning.world;
        break;
      case Meaning::Kind::Implied: out << "implied" << meaning.index + 1; break;
      case Meaning::Kind::Need: out << "need w" << meaning.world; break;
    }
    out << "\n";
  });
}

void Dimacs::write(Writer& out) {
  // The count comes first in the file, and a second pass is cheaper than keeping the clauses.
  std::size_t& clauses = monitor_.statistics.effort.cnf_clauses;
  clauses = 0;
  CallingSink counter([&](std::span<const Lit> clause) { clauses += clause.empty() ? 2 : 1; });
  cnf_.emit(counter);

  write_header(out);
  out << "p cnf " << variable_count() << ' ' << clauses << '\n';
  CallingSink printer([&](std::span<const Lit> clause) {
    if (clause.empty()) out << "1 0\n-1 ";
    for (const Lit lit : clause) out << to_dimacs(lit) << ' ';
    out << "0\n";
  });
  cnf_.emit(printer);
}

Model Dimacs::decode(const SatOutput& output, const std::string& origin) {
  std::size_t& clauses = monitor_.statistics.effort.cnf_clauses;
  clauses = 0;
  const auto is_given = [&](Lit lit) {
    return output.values[lit.index()] == (lit.negated() ? -1 : 1);
  };
  CallingSink checker([&](std::span<const Lit> clause) {
    ++clauses;
    if (std::ranges::any_of(clause, is_given)) return;
    throw Error("the assignment does not satisfy clause " + std::to_string(clauses) +
                    " of the CNF: decode needs the same problem and options as dimacs",
                origin);
  });
  cnf_.emit(checker);

  // Every clause holds without the variables that were left out, so they may as well be false.
  Model model =
      cnf_.recover([&](Lit lit) { return (output.values[lit.index()] > 0) != lit.negated(); });
  monitor_.enter(Phase::Check);
  certify(formulas_, required_, model, monitor_);
  return model;
}

}  // namespace s5
