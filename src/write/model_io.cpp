#include "write/model_io.hpp"

#include <charconv>
#include <map>
#include <nlohmann/json.hpp>
#include <set>

#include "text/words.hpp"
#include "write/names.hpp"

namespace s5 {
namespace {

constexpr const char* no_model = "there is no model here: print one with --model";

Atom atom_named(const std::string& name, Problem& problem, const Source& source) {
  if (name.empty() || printable(name) != name) {
    throw Error(cite(name) + " cannot be the name of an atom", source.name);
  }
  return problem.formulas[problem.atom(name)].atom();
}

// A model as its file lists it.
struct Listing {
  std::vector<std::vector<Atom>> worlds;
  std::map<std::string, std::vector<Edge>> edges;  // By the name of their agent.
  bool has_relations = false;
};

// The rest of a line such as "v [ann] w0: w1 w2".
void read_edges(Words& words, const std::string& agent, Listing& listing) {
  const auto world = [&](std::string_view word, std::string_view end) {
    std::uint32_t number = none;
    if (!word.empty()) std::from_chars(word.data() + 1, word.data() + word.size(), number);
    if (word != "w" + std::to_string(number) + std::string(end))
      words.fail("expected a world, such as " + cite("w0" + std::string(end)));
    if (number >= listing.worlds.size()) words.fail("there is no such world above this line");
    return number;
  };
  const std::uint32_t from = world(words.word(), ":");
  std::vector<Edge>& edges = listing.edges[agent];
  for (std::string_view to; !(to = words.word()).empty();)
    edges.push_back({0, from, world(to, "")});
  listing.has_relations = true;
}

void read_text(const Source& source, Problem& problem, Listing& listing) {
  bool answered = false;
  for (Words words(source); words.next_line();) {
    const std::string_view tag = words.word();
    if (tag == "c" || tag.starts_with('%') || tag.starts_with('#')) continue;
    if (tag == "s") {
      if (std::exchange(answered, true)) words.fail("a second answer: give one problem's output");
      const std::string_view answer = words.word();
      if (answer != "SATISFIABLE" && answer != "INVALID") {
        words.fail("the answer " + cite(answer) + " has no model");
      }
      continue;
    }
    if (tag != "v") words.fail("expected a line that starts with 'v', 's' or 'c'");
    const std::string head = words.name();
    if (head.size() > 2 && head.starts_with('[') && head.ends_with(']')) {
      read_edges(words, head.substr(1, head.size() - 2), listing);
      continue;
    }
    const std::string expected = "w" + std::to_string(listing.worlds.size()) + ":";
    if (head != expected) words.fail("expected " + cite(expected));
    std::vector<Atom> atoms;
    for (std::string name; !(name = words.name()).empty();) {
      atoms.push_back(atom_named(name, problem, source));
    }
    listing.worlds.push_back(std::move(atoms));
  }
}

nlohmann::json parse_json(const Source& source) {
  using Event = nlohmann::json::parse_event_t;
  // Of two values for one key, the parser would drop the first in silence.
  std::vector<std::set<std::string>> keys;
  const auto refuse_repeats = [&](int /*depth*/, Event event, const nlohmann::json& parsed) {
    if (event == Event::object_start) keys.emplace_back();
    if (event == Event::object_end) keys.pop_back();
    if (event == Event::key && !keys.back().insert(parsed.get<std::string>()).second)
      throw Error("the key " + cite(parsed.get<std::string>()) + " is given twice", source.name);
    return true;
  };
  try {
    return nlohmann::json::parse(source.text, refuse_repeats);
  } catch (const nlohmann::json::parse_error& error) {
    source.fail(std::min(error.byte - 1, source.text.size()),
                "this is not one valid JSON object: give one problem's whole output");
  } catch (const nlohmann::json::exception&) {
    throw Error("a number in the JSON is out of range", source.name);
  }
}

void read_relations(const nlohmann::json& relations, const Source& source, Listing& listing) {
  const auto require = [&](bool condition) {
    if (!condition)
      throw Error("\"relations\" must give each agent a list of pairs of indices into \"worlds\"",
                  source.name);
  };
  require(relations.is_object());
  for (const auto& [agent, pairs] : relations.items()) {
    require(pairs.is_array());
    for (const nlohmann::json& pair : pairs) {
      require(pair.is_array() && pair.size() == 2);
      for (const nlohmann::json& end : pair)
        require(end.is_number_unsigned() && end.get<std::uint64_t>() < listing.worlds.size());
      listing.edges[agent].push_back(
          {0, pair[0].get<std::uint32_t>(), pair[1].get<std::uint32_t>()});
    }
  }
  listing.has_relations = true;
}

void read_json(const Source& source, Problem& problem, Listing& listing) {
  const nlohmann::json object = parse_json(source);
  const auto worlds = object.find("worlds");
  if (worlds == object.end()) return;
  const auto require = [&](bool condition) {
    if (!condition) throw Error("\"worlds\" must be a list of lists of atom names", source.name);
  };
  require(worlds->is_array());
  for (const nlohmann::json& world : *worlds) {
    require(world.is_array());
    std::vector<Atom> atoms;
    for (const nlohmann::json& name : world) {
      require(name.is_string());
      atoms.push_back(atom_named(name.get_ref<const std::string&>(), problem, source));
    }
    listing.worlds.push_back(std::move(atoms));
  }
  if (const auto relations = object.find("relations"); relations != object.end())
    read_relations(*relations, source, listing);
}

std::vector<Edge> edges_of(const Listing& listing, const Formulas& formulas, const Source& source,
                           const Warn& warn) {
  std::vector<Edge> all;
  for (const auto& [name, edges] : listing.edges) {
    const std::optional<Agent> agent = formulas.find_agent(is_number(name) ? "r" + name : name);
    if (!agent) {
      if (warn) warn({"the problem has no agent " + cite(name), source.name});
      continue;
    }
    for (const Edge& edge : edges) all.push_back({*agent, edge.from, edge.to});
  }
  return all;
}

}  // namespace

void write_model(const Model& model, const Formulas& formulas, Writer& out) {
  std::vector<std::string> names(formulas.atom_count());
  for (std::uint32_t world = 0; world < model.size(); ++world) {
    out << "v w" << world << ':';
    for (const Atom atom : model.true_atoms(world)) {
      if (names[atom].empty()) names[atom] = listed_name(formulas.name(atom));
      out << ' ' << names[atom];
    }
    out << "\n";
  }
  const std::span<const Edge> edges = model.edges();
  for (std::size_t i = 0; i < edges.size();) {
    const auto [agent, from, to] = edges[i];
    out << "v " << listed_name("[" + formulas.agent_name(agent) + "]") << " w" << from << ':';
    for (; i < edges.size() && edges[i].agent == agent && edges[i].from == from; ++i)
      out << " w" << edges[i].to;
    out << "\n";
  }
}

Model read_model(const Source& source, Problem& problem, const Warn& warn) {
  const Atom first_stranger = problem.formulas.atom_count();
  Listing listing;
  const std::size_t start = source.text.find_first_not_of(" \t\r\n");
  if (start != std::string::npos && source.text[start] == '{') {
    read_json(source, problem, listing);
  } else {
    read_text(source, problem, listing);
  }
  if (listing.worlds.empty()) throw Error(no_model, source.name);
  for (std::vector<Atom>& atoms : listing.worlds) sort_unique(atoms);
  Model model(listing.worlds[0]);
  if (listing.has_relations) problem.formulas.insist_on_relations();
  if (problem.formulas.has_relations())
    model.relate(edges_of(listing, problem.formulas, source, warn));
  for (const std::vector<Atom>& atoms : listing.worlds) model.add_world(model.flip(atoms));
  if (problem.formulas.atom_count() > first_stranger && warn) {
    warn({"the problem has no atom " + cite(problem.formulas.name(first_stranger)), source.name});
  }
  return model;
}

}  // namespace s5
