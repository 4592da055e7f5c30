#include "write/model_io.hpp"

#include <nlohmann/json.hpp>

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

// Calls `add_world` with the true atoms of each world.
template <class AddWorld>
void read_text(const Source& source, Problem& problem, AddWorld add_world) {
  std::size_t worlds = 0;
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
    const std::string expected = "w" + std::to_string(worlds++) + ":";
    if (words.word() != expected) words.fail("expected " + cite(expected));
    std::vector<Atom> atoms;
    for (std::string name; !(name = words.name()).empty();) {
      atoms.push_back(atom_named(name, problem, source));
    }
    add_world(std::move(atoms));
  }
}

nlohmann::json parse_json(const Source& source) {
  try {
    return nlohmann::json::parse(source.text);
  } catch (const nlohmann::json::parse_error& error) {
    source.fail(std::min(error.byte - 1, source.text.size()),
                "this is not one valid JSON object: give one problem's whole output");
  } catch (const nlohmann::json::exception&) {
    throw Error("a number in the JSON is out of range", source.name);
  }
}

template <class AddWorld>
void read_json(const Source& source, Problem& problem, AddWorld add_world) {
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
    add_world(std::move(atoms));
  }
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
}

Model read_model(const Source& source, Problem& problem, const Warn& warn) {
  const Atom first_stranger = problem.formulas.atom_count();
  Model model;
  const auto add_world = [&](std::vector<Atom> atoms) {
    sort_unique(atoms);
    if (model.size() == 0) model = Model(atoms);
    model.add_world(model.flip(atoms));
  };
  const std::size_t start = source.text.find_first_not_of(" \t\r\n");
  if (start != std::string::npos && source.text[start] == '{') {
    read_json(source, problem, add_world);
  } else {
    read_text(source, problem, add_world);
  }
  if (model.size() == 0) throw Error(no_model, source.name);
  if (problem.formulas.atom_count() > first_stranger && warn) {
    warn({"the problem has no atom " + cite(problem.formulas.name(first_stranger)), source.name});
  }
  return model;
}

}  // namespace s5
