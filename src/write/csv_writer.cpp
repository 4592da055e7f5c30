#include "write/csv_writer.hpp"

#include "base/text.hpp"

namespace s5 {
namespace {

// A spreadsheet would take such a name for a formula, a number, a date or a truth value.
bool needs_apostrophe(std::string_view name) {
  const char32_t first = first_character(name).code;
  if (first >= 0x80)
    return is_wide_space(first) || first == U'−' || (first >= U'！' && first <= U'＠');
  return !is_word(name[0]) || is_digit(name[0]) || is_keyword(name, "true") ||
         is_keyword(name, "false");
}

void write_name(std::string_view name, Writer& out) {
  const bool is_quoted = name.find_first_of(",;\" ") != std::string_view::npos;
  out << (is_quoted ? "\"" : "") << (needs_apostrophe(name) ? "'" : "");
  for (const char c : name) (c == '"' ? out << c : out) << c;
  out << (is_quoted ? "\"" : "");
}

}  // namespace

void write_csv(const Model& model, const Formulas& formulas, Writer& out) {
  std::string no_atoms;
  for (Atom atom = 0; atom < formulas.atom_count(); ++atom) {
    out << (atom > 0 ? "," : "");
    write_name(formulas.name(atom), out);
    no_atoms += atom > 0 ? ",0" : "0";
  }
  out << '\n';
  for (std::uint32_t world = 0; world < model.size(); ++world) {
    std::string row = no_atoms;
    for (const Atom atom : model.true_atoms(world)) row[2 * std::size_t{atom}] = '1';
    out << row << '\n';
  }
}

}  // namespace s5
