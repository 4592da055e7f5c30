#include "write/csv_writer.hpp"

#include "base/text.hpp"

namespace s5 {
namespace {

// As "SEPT2" or "Jan-1".
bool looks_like_date(std::string_view name) {
  const std::size_t end = name.find_first_of("0123456789 -/.");
  if (end == std::string_view::npos || !is_digit(name.back())) return false;
  return is_among(to_lower(name.substr(0, end)),
                  "jan january feb february mar march apr april may jun june jul july aug august "
                  "sep sept september oct october nov november dec december");
}

// Signs of currency and arithmetic, and their wide forms.
bool is_sign(char32_t c) {
  return c < U'À' || (c >= 0x2000 && c <= 0x2BFF) || (c >= U'！' && c <= U'＠') ||
         (c >= U'￠' && c <= U'￦');
}

// A spreadsheet would take such a name for a formula, a number, a date or a truth value.
bool needs_apostrophe(std::string_view name) {
  if (const char32_t first = first_character(name).code; first >= 0x80)
    return is_sign(first) || is_wide_space(first);
  return !is_word(name[0]) || is_digit(name[0]) || is_keyword(name, "true") ||
         is_keyword(name, "false") || looks_like_date(name);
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
