#include "cli/report/answer.hpp"

#include <filesystem>

#include "base/text.hpp"
#include "cli/process/memory.hpp"
#include "write/model_writer.hpp"
#include "write/names.hpp"

namespace s5::cli {
namespace {

using process::Reason;

void write_core(const std::vector<std::size_t>& members, const std::vector<Label>& labels,
                Writer& out) {
  const auto id = [&](std::size_t i) {
    return labels[i].name.empty() ? std::to_string(i + 1) : listed_name(labels[i].name);
  };
  out << "v core:";
  for (const std::size_t i : members) out << ' ' << id(i);
  out << '\n';
  for (const std::size_t i : members) {
    out << "c " << id(i) << " (" << printable(labels[i].file) << ':' << labels[i].line << ") "
        << printable(labels[i].text) << "\n";
  }
}

void write_coverage(const Coverage& coverage, std::size_t products, const Formulas& formulas,
                    Writer& out) {
  out << "c " << counted(products, "product") << " for " << counted(coverage.pairs, "allowed pair")
      << " of " << counted(coverage.features, "feature") << '\n';
  if (const std::size_t others = formulas.atom_count() - coverage.features; others > 0)
    out << "c not paired: " << counted(others, "variable") << " without a name, or marked with $\n";
  const auto list = [&](std::string_view title, const std::vector<Atom>& features) {
    if (features.empty()) return;
    out << title;
    for (const Atom feature : features) out << ' ' << listed_name(formulas.name(feature));
    out << '\n';
  };
  list("c never chosen:", coverage.never);
  list("c always chosen:", coverage.always);
}

// TPTP calls a problem by its file's name, without folder or endings.
std::string szs_name(const std::string& path) {
  std::filesystem::path name = std::filesystem::path(path).filename();
  for (const char* ending : {".gz", ".xz", ".bz2", ".p"}) {
    if (name.extension() == ending) name = name.stem();
  }
  return printable(name.string());
}

std::string fixed(double number, int decimals) {
  std::array<char, 32> digits;
  return {digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), number,
                                       std::chars_format::fixed, decimals)
                             .ptr};
}

}  // namespace

std::string_view Answer::word() const {
  if (verdict == Verdict::Unknown) return "UNKNOWN";
  if (problem->asks_validity()) return verdict == Verdict::Satisfiable ? "INVALID" : "VALID";
  return verdict == Verdict::Satisfiable ? "SATISFIABLE" : "UNSATISFIABLE";
}

std::string_view Answer::reason() const {
  if (verdict != Verdict::Unknown && minimal.value_or(true)) return "";
  if (stopped == Reason::Time) return "time limit";
  if (stopped == Reason::Memory) return "memory limit";
  if (stopped == Reason::Interrupt) return "interrupted";
  return is_hearsay ? "the SAT solver gave no answer" : "size limit";
}

std::string_view Answer::szs_status() const {
  if (verdict == Verdict::Unknown) {
    return stopped == Reason::Time ? "Timeout" : stopped == Reason::Memory ? "MemoryOut" : "GaveUp";
  }
  const bool satisfiable = verdict == Verdict::Satisfiable;
  if (problem->asks_validity()) return satisfiable ? "CounterSatisfiable" : "Theorem";
  return satisfiable ? "Satisfiable" : "Unsatisfiable";
}

int Answer::exit_code() const {
  // The answer in one logic of many goes to the process that surveys them.
  if ((one_of_several && logic.empty()) || verdict == Verdict::Unknown) return 0;
  return verdict == Verdict::Satisfiable ? 10 : 20;
}

std::string_view szs_status(Fault fault) {
  return fault == Fault::Syntax        ? "SyntaxError"
         : fault == Fault::Unsupported ? "Inappropriate"
                                       : "InputError";
}

void write_szs_line(std::string_view status, const std::string& problem, Writer& out) {
  out << "% SZS status " << status << " for " << szs_name(problem) << '\n';
}

Figures figures_of(const Statistics& statistics) {
  const Effort& effort = statistics.effort;
  const std::initializer_list<std::pair<const char*, std::size_t>> counts = {
      {"input_bytes", statistics.input_bytes},
      {"formula_atoms", statistics.formula_atoms},
      {"formula_nodes", statistics.formula_nodes},
      {"normal_atoms", statistics.normal.atoms},
      {"normal_clauses", statistics.normal.clauses},
      {"boxes", statistics.normal.boxes},
      {"diamonds", statistics.normal.diamonds},
      {"cnf_variables", effort.cnf_variables},
      {"cnf_clauses", effort.cnf_clauses},
      {"encoded_worlds", effort.encoded_worlds},
      {"model_worlds", statistics.model_worlds},
      {"sat_calls", effort.sat_calls},
      {"conflicts", effort.conflicts},
      {"lemmas", effort.lemmas}};
  Figures figures;
  for (const auto& [name, count] : counts) figures.emplace_back(name, std::to_string(count));
  double total = 0;
  for (std::size_t phase = 0; phase < phase_names.size(); ++phase) {
    total += statistics.seconds[phase];
    figures.emplace_back(std::string(phase_names[phase]) + "_seconds",
                         fixed(statistics.seconds[phase], 6));
  }
  figures.emplace_back("total_seconds", fixed(total, 6));
  figures.emplace_back("peak_memory_mb",
                       fixed(static_cast<double>(peak_memory_bytes()) / (1 << 20), 1));
  return figures;
}

void write_figures(const Figures& figures, Writer& out) {
  for (const auto& [name, number] : figures) out << "c " << name << ": " << number << '\n';
}

void write_text_verdict(const Answer& answer, Writer& out) {
  if (answer.one_of_several) out << "c problem " << printable(answer.name) << '\n';
  if (!answer.logic.empty()) out << "c logic " << answer.logic << '\n';
  if (answer.verdict == Verdict::Unknown) out << "c reason: " << answer.reason() << '\n';
  if (answer.is_hearsay && answer.verdict == Verdict::Unsatisfiable) {
    out << "c this answer is the SAT solver's word; s5sat has not checked it\n";
  }
  out << "s " << answer.word() << '\n';
  if (answer.problem != nullptr && answer.problem->is_tptp) {
    write_szs_line(answer.szs_status(), answer.name, out);
  }
  if (answer.minimal == false) {
    out << (answer.core ? "c this core is not proved minimal: "
                        : "c this model is not proved smallest: ")
        << answer.reason() << '\n';
    if (answer.lower_bound)
      out << "c every model has at least " << counted(*answer.lower_bound, "world") << '\n';
  }
}

void write_text_detail(const Answer& answer, const Detail& detail, Writer& out) {
  if (answer.model && detail.model) write_model(*answer.model, answer.problem->formulas, out);
  if (answer.model && answer.coverage)
    write_coverage(*answer.coverage, answer.model->size(), answer.problem->formulas, out);
  if (answer.is_of_rules && answer.verdict == Verdict::Unsatisfiable && !answer.core)
    out << "c no product obeys the rules; --core shows which of them clash\n";
  if (answer.core) {
    write_core(statements_behind(*answer.problem, *answer.core), answer.problem->labels, out);
  }
  if (answer.explanation && answer.verdict != Verdict::Unknown) {
    for (const std::string& line : *answer.explanation) out << "c " << printable(line) << "\n";
    if (answer.explanation->empty()) out << "c the run was stopped before it had an explanation\n";
  }
  write_figures(detail.figures, out);
}

}  // namespace s5::cli
