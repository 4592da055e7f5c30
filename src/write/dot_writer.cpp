#include "write/dot_writer.hpp"

#include <array>
#include <cmath>
#include <string>
#include <vector>

#include "base/text.hpp"
#include "write/drawing.hpp"
#include "write/names.hpp"

namespace s5 {
namespace {

// Graphviz reads backslash escapes and HTML entities even within quotes.
std::string escaped(std::string_view text) {
  std::string result;
  for (const char c : text) {
    if (c == '"' || c == '\\') result += '\\';
    result += c;
    if (c == '&') result += "amp;";
  }
  return result;
}

// A list of names as label text, broken into lines of about `width` bytes.
std::string wrapped(const std::vector<Atom>& atoms, const Formulas& formulas, std::size_t width) {
  constexpr std::size_t most_shown = 200;
  constexpr std::size_t longest_name = 200;
  std::string text;
  std::size_t column = 0;
  for (std::size_t i = 0; i < std::min(atoms.size(), most_shown); ++i) {
    const std::string name = shortened(listed_name(formulas.name(atoms[i])), longest_name);
    if (i > 0) {
      const bool full = column + name.size() > width;
      // Graphviz limits the length of one quoted string, but joins several.
      text += full ? ",\\n\" + \"" : ", ";
      column = full ? 0 : column + 2;
    }
    text += escaped(name);
    column += name.size();
  }
  if (atoms.size() > most_shown) {
    text += "\\nand " + std::to_string(atoms.size() - most_shown) + " more";
  }
  return text;
}

void write_relations(const Model& model, const Formulas& formulas, Writer& out) {
  constexpr std::array colours = {"#0072B2", "#D55E00", "#009E73", "#CC79A7", "#B8860B", "#555555"};
  out << "digraph model {\n"
         "  graph [fontname=\"Helvetica\", rankdir=LR, label=\""
      << escaped(shortened(formulas.logics().name(), 200))
      << ": each world lists what is true in it";
  for (const std::string& line : legend_of(formulas)) out << "\\n" << escaped(line);
  out << "\"];\n"
         "  node [fontname=\"Helvetica\", shape=box, style=\"rounded,filled\", fillcolor=white];\n"
         "  edge [fontname=\"Helvetica\"];\n";
  for (std::uint32_t world = 0; world < model.size(); ++world) {
    const std::vector<Atom> atoms = model.true_atoms(world);
    out << "  w" << world << " [label=\"w" << world << (world == 0 ? " (actual)" : "") << "\\n"
        << (atoms.empty() ? "(nothing)" : wrapped(atoms, formulas, 24)) << '"'
        << (world == 0 ? ", penwidth=2.5, fillcolor=lightyellow" : "") << "];\n";
  }
  const bool names_agents = formulas.names_agents();
  const std::vector<bool> mutual = mutual_edges(formulas, model.edges());
  for (std::size_t i = 0; i < mutual.size(); ++i) {
    const auto [agent, from, to] = model.edges()[i];
    const char* colour = colours[agent % colours.size()];
    out << "  w" << from << " -> w" << to << " [label=\""
        << (names_agents ? escaped(shortened(formulas.agent_name(agent), 200)) : "")
        << "\", color=\"" << colour << "\", fontcolor=\"" << colour
        << (mutual[i] ? "\", dir=none];\n" : "\"];\n");
  }
  out << "}\n";
}

}  // namespace

void write_dot(const Model& model, const Formulas& formulas, Writer& out) {
  if (model.has_relations()) return write_relations(model, formulas, out);
  std::vector<std::uint32_t> flips(formulas.atom_count());
  for (std::uint32_t world = 0; world < model.size(); ++world) {
    for (const Atom atom : model.flipped(world)) ++flips[atom];
  }
  const auto is_constant = [&](Atom atom) { return flips[atom] % model.size() == 0; };
  std::vector<Atom> always;
  std::vector<Atom> never;
  const std::vector<Atom> actual = model.true_atoms(0);
  for (Atom atom = 0; atom < formulas.atom_count(); ++atom) {
    if (!is_constant(atom)) continue;
    (std::ranges::binary_search(actual, atom) ? always : never).push_back(atom);
  }

  const auto columns = static_cast<std::uint32_t>(
      model.size() <= 4 ? model.size() : std::ceil(std::sqrt(model.size())));
  const std::size_t width = 30 * std::max(columns, 2U);
  out << "graph model {\n"
         "  graph [fontname=\"Helvetica\", ranksep=0.25];\n"
         "  node [fontname=\"Helvetica\", shape=box, style=\"rounded,filled\", fillcolor=white];\n"
         "  edge [style=invis];\n"
         "  subgraph cluster_worlds {\n"
         "    style=\"rounded,filled\"; fillcolor=gray96; color=gray60; margin=16;\n"
         "    label=\"";
  out << model.size() << (model.size() == 1 ? " world" : " worlds, each of which sees them all");
  if (!always.empty()) out << "\\ntrue everywhere: " << wrapped(always, formulas, width);
  if (!never.empty()) out << "\\nfalse everywhere: " << wrapped(never, formulas, width);
  if (model.size() > 1) out << "\\neach world lists what else is true in it";
  out << "\";\n";

  for (std::uint32_t world = 0; world < model.size(); ++world) {
    std::vector<Atom> own = model.true_atoms(world);
    std::erase_if(own, is_constant);
    out << "    w" << world << " [label=\"w" << world << (world == 0 ? " (actual)" : "") << "\\n"
        << (own.empty() ? "(nothing more)" : wrapped(own, formulas, 24)) << '"'
        << (world == 0 ? ", penwidth=2.5, fillcolor=lightyellow" : "") << "];\n";
    // Unseen edges hold the worlds in a grid and in order, rather than in one long row.
    if (world > 0 && world < columns) {
      out << "    { rank=same; w" << world - 1 << " -- w" << world << "; }\n";
    }
    if (world >= columns) out << "    w" << world - columns << " -- w" << world << ";\n";
  }
  out << "  }\n}\n";
}

}  // namespace s5
