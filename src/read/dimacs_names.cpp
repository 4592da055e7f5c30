#include "read/dimacs_names.hpp"

#include <charconv>
#include <utility>

#include "base/unicode.hpp"
#include "text/words.hpp"

namespace s5 {
namespace {

std::string numbered(std::size_t variable) { return "p" + std::to_string(variable); }

// Other tools write names of several words, so only Kconfig's types are taken off.
bool is_type(std::string_view word, std::string_view name) {
  const std::string_view kind = word.substr(word.rfind('_') + 1);
  return is_among(kind, "bool nonbool tristate") ||
         (is_among(kind, "boolean string int hex") && std::ranges::none_of(name, is_lower));
}

}  // namespace

std::optional<std::size_t> number_in(std::string_view word) {
  std::size_t number = 0;
  if (!is_number(word)) return std::nullopt;
  const bool fits =
      std::from_chars(word.data(), word.data() + word.size(), number).ec == std::errc();
  return fits ? number : SIZE_MAX;
}

DimacsNames::DimacsNames(const Source& source, std::size_t variables, const Warn& warn,
                         Monitor& monitor)
    : source_(source), variables_(variables), warn_(warn) {
  read_comments(monitor);
  make_distinct(monitor);
  names_features_ =
      std::ranges::any_of(names_, [](const auto& one) { return !one.second.is_helper; });
}

std::vector<std::size_t> DimacsNames::named_variables() const {
  std::vector<std::size_t> variables;
  variables.reserve(names_.size());
  for (const auto& [variable, name] : names_) variables.push_back(variable);
  return variables;
}

Formula DimacsNames::add_atom(std::size_t variable, Formulas& formulas) const {
  const auto named = names_.find(variable);
  const bool is_named = named != names_.end();
  const Formula atom = formulas.atom(is_named ? named->second.plain : numbered(variable));
  if (is_named ? named->second.is_helper : names_features_)
    formulas.mark_helper(formulas[atom].atom());
  if (!is_named) return atom;
  const Name& name = named->second;
  if (name.full != name.plain && owner_of(name.full) == variable)
    formulas.add_alias(name.full, formulas[atom].atom());
  return atom;
}

// A name may come anywhere in the file.
void DimacsNames::read_comments(Monitor& monitor) {
  for (Words words(source_); words.next_line(); monitor.tick()) {
    if (words.word() != "c") continue;
    std::string_view number = words.word();
    Name name;
    name.is_helper = number.ends_with('$');
    if (name.is_helper) number.remove_suffix(1);
    const std::size_t variable = number_in(number).value_or(0);
    if (variable == 0 || variable > variables_) continue;

    name.full = words.word();
    name.offset = words.offset();
    for (std::string_view word; !(word = words.word()).empty(); name.is_phrase = true) {
      if (!name.is_phrase && is_type(word, name.full)) name.plain = name.full;
      name.full.append(" ").append(word);
    }
    if (name.full.size() > 2 && name.full.front() == '"' && name.full.back() == '"') {
      name.plain = name.full = name.full.substr(1, name.full.size() - 2);
      name.is_phrase = false;
    }
    if (name.plain.empty()) name.plain = name.full;
    if (!name.full.empty()) add(variable, std::move(name));
  }
}

void DimacsNames::add(std::size_t variable, Name name) {
  if (printable(name.full) != name.full) {
    if (name.is_helper) return;
    source_.fail(name.offset, "a control character in a name");
  }
  if (name.is_helper) name.full = numbered(variable);
  const auto [entry, fresh] = names_.try_emplace(variable, name);
  Name& known = entry->second;
  if (fresh || name.is_helper) return;
  if (!known.is_helper && (name.is_phrase || known.full == name.full)) return;
  if (!known.is_helper && !known.is_phrase) {
    source_.fail(name.offset, "variable " + std::to_string(variable) + " is called " +
                                  cite(known.full) + " already");
  }
  known = std::move(name);
}

// The variable that has this name, or 0.
std::size_t DimacsNames::owner_of(const std::string& name) const {
  if (const auto found = owners_.find(composed(name)); found != owners_.end()) return found->second;
  const std::size_t variable = number_in(std::string_view(name).substr(1)).value_or(0);
  const bool unnamed = variable <= variables_ && !names_.contains(variable);
  return unnamed && name == numbered(variable) ? variable : 0;
}

// Full names are given out first, as goals and models that were written with them must keep their
// meaning.
void DimacsNames::make_distinct(Monitor& monitor) {
  for (const auto& [variable, name] : names_) {
    monitor.tick();
    if (owner_of(name.full) == 0) owners_.emplace(composed(name.full), variable);
  }
  for (auto& [variable, name] : names_) {
    monitor.tick();
    const std::size_t owner = owner_of(name.plain);
    if (owner == variable) continue;
    if (owner != 0) name.plain = renamed(variable, name);
    owners_.emplace(composed(name.plain), variable);
  }
}

std::string DimacsNames::renamed(std::size_t variable, const Name& name) {
  std::string other = name.plain + "_" + std::to_string(variable);
  while (owner_of(other) != 0) other += '_';
  if (const Warn warn = std::exchange(warn_, nullptr)) {
    warn(source_.diagnose(name.offset, "variable " + std::to_string(owner_of(name.plain)) +
                                           " is called " + cite(name.plain) +
                                           " too, so this one is read as " + cite(other)));
  }
  return other;
}

}  // namespace s5
