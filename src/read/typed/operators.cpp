#include "read/typed/operators.hpp"

#include <algorithm>
#include <vector>

#include "base/text.hpp"
#include "read/typed/glued.hpp"
#include "read/typed/lookalikes.hpp"

namespace s5 {
namespace {

std::string as_one_atom(std::string_view name, std::string_view prefix) {
  return cite(name) + " is read as one atom; if " + cite(prefix) +
         " is an operator, write [] for necessarily, <> for possibly or [ann] for an agent";
}

// One letter, and then any digits and primes, as in p, φ and q_1.
bool is_letter(std::string_view name) {
  return !name.empty() && name.find_first_not_of("0123456789_'", first_character(name).size) ==
                              std::string_view::npos;
}

// The small letter that follows any capitals, if that is all of the name.
std::string small_ending(const std::string& name) {
  const std::string shape = shape_of(name);
  std::string ending(std::ranges::find_if_not(shape, is_upper), shape.end());
  const char32_t first = first_character(ending).code;
  const bool small = (first >= 'a' && first <= 'z') || (first >= U'α' && first <= U'ω');
  return small && is_letter(ending) && !is_ordinary_word(name) ? ending : "";
}

// Of a name such as f(a,g(b)): a and g(b).
std::vector<std::string_view> arguments_of(std::string_view name) {
  std::vector<std::string_view> arguments;
  std::size_t depth = 0;
  for (std::size_t i = name.find('('), start = i + 1; i < name.size(); ++i) {
    if (depth == 1 && (name[i] == ',' || name[i] == ')')) {
      arguments.push_back(name.substr(start, i - start));
      start = i + 1;
    }
    if (name[i] == '(') ++depth;
    if (name[i] == ')' && depth > 0) --depth;
  }
  return arguments;
}

}  // namespace

void doubt_prefixed_letters(const Formulas& formulas, Doubts& doubts, Monitor& monitor) {
  std::vector<std::pair<Atom, std::string>> prefixed;
  std::map<std::string, std::size_t> uses;
  for (Atom atom = 0; atom < formulas.atom_count(); ++atom) {
    monitor.tick();
    const std::string& name = formulas.name(atom);
    if (!is_upper(name[0])) continue;
    if (std::string ending = small_ending(name); !ending.empty()) {
      ++uses[ending];
      prefixed.emplace_back(atom, std::move(ending));
    }
  }
  for (const auto& [atom, ending] : prefixed) {
    if (uses[ending] == 1 && formulas.find_atom(ending) == none) continue;
    const std::string& name = formulas.name(atom);
    doubts.emplace(name,
                   as_one_atom(name, {name.begin(), std::ranges::find_if_not(name, is_upper)}));
  }
}

void doubt_atoms_as_arguments(const Formulas& formulas, Doubts& doubts, Monitor& monitor) {
  for (Atom atom = 0; atom < formulas.atom_count(); ++atom) {
    monitor.tick();
    const std::string& name = formulas.name(atom);
    const std::vector<std::string_view> arguments = arguments_of(name);
    const std::string_view head = std::string_view(name).substr(0, name.find_first_of("_("));
    if (arguments.size() == 1 && is_among(head, "E C Kw") &&
        (formulas.agent_count() > 0 || formulas.has_knowledge() ||
         formulas.find_atom(arguments[0]) != none ||
         is_among(arguments[0].substr(0, 2), "p q φ E( C("))) {
      doubts.emplace(
          name, cite(name) + " is read as one atom; for knowledge, put a space before the '('");
    }
    for (const std::string_view argument : arguments) {
      if (formulas.find_atom_or_alias(argument) == none) continue;
      doubts.emplace(name, as_one_atom(name, name.substr(0, name.find('('))));
      break;
    }
  }
}

void doubt_lost_modalities(const Formulas& formulas, Doubts& doubts, Monitor& monitor) {
  if (formulas.agent_count() > 0 || formulas.has_knowledge()) return;
  for (Atom atom = 0; atom < formulas.atom_count(); ++atom) {
    monitor.tick();
    const std::string& name = formulas.name(atom);
    if (is_letter(name)) continue;
    doubts.emplace(name, "there is no modality, so the logic makes no difference; " + cite(name) +
                             " is read as an atom: write [] for necessarily and <> for possibly");
  }
}

}  // namespace s5
