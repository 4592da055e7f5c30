#include "write/model_reader.hpp"

#include <optional>
#include <utility>

#include "formula/nearest.hpp"
#include "write/listing.hpp"

namespace s5 {
namespace {

// The edges of the problem's agents. Empty if the listing mentions none of them.
std::optional<std::vector<Edge>> edges_of(const Listing& listing, const Warn& warn) {
  std::optional<std::vector<Edge>> all;
  bool warned = !warn;
  for (const auto& [name, edges] : listing.edges) {
    const std::optional<Agent> agent =
        listing.problem.formulas.find_agent(is_number(name) ? "r" + name : name);
    if (!agent) {
      if (!std::exchange(warned, true))
        warn({"the problem has no agent " + cite(name), listing.source.name});
      continue;
    }
    if (!all) all.emplace();
    for (const Edge& edge : edges) all->push_back({*agent, edge.from, edge.to});
  }
  return all;
}

}  // namespace

Model read_model(const Source& source, Problem& problem, const Warn& warn, Monitor& monitor) {
  Formulas& formulas = problem.formulas;
  const Atom first_new = formulas.atom_count();
  Listing listing = {source, problem};
  const std::size_t start = source.text.find_first_not_of(" \t\r\n");
  const bool is_json = start != std::string::npos && source.text[start] == '{';
  (is_json ? read_json_listing : read_text_listing)(listing, monitor);
  if (listing.worlds.empty())
    throw Error("there is no model here: print one with --model", source.name);

  for (std::vector<Atom>& atoms : listing.worlds) sort_unique(atoms);
  Model model(listing.worlds[0]);
  std::optional<std::vector<Edge>> edges = edges_of(listing, warn);
  // In S5U the relation is universal, whichever of its edges are listed.
  if (edges && !problem.is_universal) formulas.insist_on_relations();
  if (formulas.has_relations()) model.relate(std::move(edges).value_or(std::vector<Edge>()));
  for (const std::vector<Atom>& atoms : listing.worlds) {
    monitor.tick(model.base().size());
    model.add_world(model.flip(atoms));
  }

  if (formulas.atom_count() > first_new && warn) {
    const std::string& name = formulas.name(first_new);
    warn({"the problem has no atom " + cite(name) +
              suggestion(formulas, nearest_atom(formulas, first_new, name)),
          source.name});
  }
  return model;
}

}  // namespace s5
