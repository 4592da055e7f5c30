#include "cli/report/json.hpp"

#include <nlohmann/json.hpp>

#include "base/text.hpp"

namespace s5::cli {
namespace {

// File names need not be UTF-8, but JSON must be.
std::string json_string(std::string_view text) {
  return nlohmann::json(text).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

// Written piece by piece, as a model may be far larger as a tree of JSON values.
template <class Items, class WriteItem>
void write_list(const Items& items, Writer& out, WriteItem write_item) {
  std::string_view separator;
  for (const auto& item : items) {
    out << std::exchange(separator, ",");
    write_item(item);
  }
}

void write_worlds(const Model& model, const Formulas& formulas, Writer& out) {
  std::vector<std::string> names(formulas.atom_count());
  out << ",\"worlds\":[";
  for (std::uint32_t world = 0; world < model.size(); ++world) {
    out << (world == 0 ? "[" : ",[");
    write_list(model.true_atoms(world), out, [&](Atom atom) {
      if (names[atom].empty()) names[atom] = json_string(formulas.name(atom));
      out << names[atom];
    });
    out << ']';
  }
  out << ']';
}

void write_coverage(const Coverage& coverage, const Formulas& formulas, Writer& out) {
  const auto write_name = [&](Atom atom) { out << json_string(formulas.name(atom)); };
  out << ",\"features\":" << coverage.features << ",\"pairs\":" << coverage.pairs << ",\"never\":[";
  write_list(coverage.never, out, write_name);
  out << "],\"always\":[";
  write_list(coverage.always, out, write_name);
  out << ']';
}

void write_relations(const Model& model, const Formulas& formulas, Writer& out) {
  out << ",\"relations\":{";
  for (std::span<const Edge> left = model.edges(); !left.empty();) {
    const auto own = edges_with(left, &Edge::agent, left[0].agent);
    out << json_string(formulas.agent_name(left[0].agent)) << ":[";
    write_list(own, out,
               [&](const Edge& edge) { out << '[' << edge.from << ',' << edge.to << ']'; });
    left = left.subspan(own.size());
    out << (left.empty() ? "]" : "],");
  }
  out << '}';
}

}  // namespace

void write_json_verdict(const Answer& answer, Writer& out) {
  out << "{\"problem\":" << json_string(answer.name);
  if (!answer.logic.empty()) out << ",\"logic\":" << json_string(answer.logic);
  out << ",\"result\":" << json_string(to_lower(answer.word()));
  if (answer.problem != nullptr && answer.problem->is_tptp) {
    out << ",\"szs\":" << json_string(answer.szs_status());
  }
  if (!answer.reason().empty()) out << ",\"reason\":" << json_string(answer.reason());
  if (answer.is_hearsay && answer.verdict == Verdict::Unsatisfiable) out << ",\"checked\":false";
}

void write_json_detail(const Answer& answer, const Detail& detail, Writer& out) {
  if (answer.model && detail.model) {
    write_worlds(*answer.model, answer.problem->formulas, out);
    if (answer.model->has_relations())
      write_relations(*answer.model, answer.problem->formulas, out);
  }
  if (answer.core) {
    out << ",\"core\":[";
    write_list(statements_behind(*answer.problem, *answer.core), out, [&](std::size_t i) {
      const std::string& name = answer.problem->labels[i].name;
      out << (name.empty() ? std::to_string(i + 1) : json_string(name));
    });
    out << ']';
  }
  if (answer.model && answer.coverage)
    write_coverage(*answer.coverage, answer.problem->formulas, out);
  if (answer.lower_bound) out << ",\"lower_bound\":" << *answer.lower_bound;
  if (answer.minimal) out << ",\"minimal\":" << (*answer.minimal ? "true" : "false");
  if (answer.explanation && !answer.explanation->empty()) {
    out << ",\"explanation\":[";
    write_list(*answer.explanation, out,
               [&](const std::string& line) { out << json_string(line); });
    out << ']';
  }
  if (!detail.figures.empty()) {
    out << ",\"stats\":{";
    write_list(detail.figures, out, [&](const auto& figure) {
      out << json_string(figure.first) << ':' << figure.second;
    });
    out << '}';
  }
  out << "}\n";
}

void write_json_error(const std::string& problem, const Diagnostic& error, std::string_view szs,
                      Writer& out) {
  out << "{\"problem\":" << json_string(problem) << R"(,"result":"error","reason":)"
      << json_string(error.message);
  if (!szs.empty()) out << ",\"szs\":" << json_string(szs);
  if (!error.file.empty()) out << ",\"file\":" << json_string(error.file);
  if (error.line > 0) out << ",\"line\":" << error.line << ",\"column\":" << error.column;
  out << "}\n";
}

}  // namespace s5::cli
