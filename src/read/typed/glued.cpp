#include "read/typed/glued.hpp"

#include <algorithm>
#include <optional>
#include <span>
#include <vector>

#include "base/text.hpp"
#include "read/typed/lookalikes.hpp"

namespace s5 {
namespace {

constexpr std::size_t longest_glued = 200;

// Words that would otherwise pass for formulas, beside atoms of one letter.
constexpr std::string_view ordinary_words =
    "note dial diag diam post pose posh posy neck boxy sort port pork fork form word work core "
    "more eve eva ava ivy avg dvd Mr Ms MB KB Mb Kb Mg Kg Kr K8s Mp3 Mp4 lvm App Apr";

enum class Notation : std::uint8_t { Words, Textbook, Polish };

struct Parts {
  Notation notation = Notation::Words;
  std::vector<std::string> atoms = {};
  std::size_t operators = 0;
};

// Takes one letter and any digits off the text.
bool take_atom(std::string_view& text, Parts& parts) {
  const auto [code, size] = first_character(text);
  const bool greek = code >= U'α' && code <= U'ω';
  if (size == 0 || !(greek || is_lower(text[0]) || is_upper(text[0]))) return false;
  std::size_t end = size;
  if (text.size() > end + 1 && text[end] == '_' && is_digit(text[end + 1])) ++end;
  while (end < text.size() && (is_digit(text[end]) || text[end] == '\'')) ++end;
  parts.atoms.emplace_back(text.substr(0, end));
  text.remove_prefix(end);
  return true;
}

// Something must be left behind the word.
bool take_word(std::string_view& text, std::initializer_list<std::string_view> words) {
  return std::ranges::any_of(words, [&](std::string_view word) {
    const bool found = text.size() > word.size() && is_keyword(text.substr(0, word.size()), word);
    if (found) text.remove_prefix(word.size());
    return found;
  });
}

bool take_prefix(std::string_view& text, Parts& parts) {
  if (take_word(text, {"box", "diamond", "dia", "not", "neg", "nec", "poss", "pos"})) return true;
  if (text.size() < 2 || (text[0] != 'L' && text[0] != 'M' && text[0] != 'K')) return false;
  // An agent, as in K_ap, K1p and Kap.
  std::size_t end = text[1] == '_' && text.size() > 3 ? 3 : 1;
  while (end < text.size() && is_digit(text[end])) ++end;
  if (text[0] == 'K' && end == 1 && text.size() > 2 && text[1] >= 'a' && text[1] <= 'j') ++end;
  if (end == text.size()) return false;
  text.remove_prefix(end);
  parts.notation = Notation::Textbook;
  return true;
}

std::optional<Parts> as_infix(std::string_view text) {
  for (Parts parts;; ++parts.operators) {
    while (take_prefix(text, parts)) ++parts.operators;
    if (!take_atom(text, parts)) return std::nullopt;
    if (text.empty()) return parts.operators > 0 ? std::optional(parts) : std::nullopt;
    if (take_word(text, {"v"})) {
      parts.notation = Notation::Textbook;
    } else if (!take_word(text, {"and", "or", "xor", "iff", "implies", "Λ", "ʌ"})) {
      return std::nullopt;
    }
  }
}

std::optional<Parts> as_polish(std::string_view text) {
  Parts parts = {Notation::Polish};
  for (std::size_t missing = 1; missing > 0;) {
    if (text.empty()) return std::nullopt;
    if (const std::size_t at = std::string_view("NLMKACE").find(text[0]); at < 7) {
      missing += at >= 3 ? 1 : 0;
      ++parts.operators;
      text.remove_prefix(1);
    } else if (is_upper(text[0]) || !take_atom(text, parts)) {
      return std::nullopt;
    } else {
      --missing;
    }
  }
  return text.empty() && parts.operators > 0 ? std::optional(parts) : std::nullopt;
}

// The ways in which the name is a formula.
std::vector<Parts> readings_of(const std::string& name) {
  std::vector<Parts> readings;
  // The names of generated files, such as p17, are told first.
  if (name.size() > longest_glued || is_number(std::string_view(name).substr(1)) ||
      is_ordinary_word(name)) {
    return readings;
  }
  const std::string shape = shape_of(name);
  for (const std::optional<Parts>& parts : {as_infix(shape), as_polish(shape)}) {
    if (parts) readings.push_back(*parts);
  }
  return readings;
}

bool are_consecutive(std::span<const std::string> atoms) {
  for (std::size_t i = 1; i < atoms.size(); ++i) {
    const bool numbered = atoms[i].size() > 1 && atoms[i][0] == atoms[i - 1][0];
    if (!numbered && atoms[i][0] != atoms[i - 1][0] + 1) return false;
  }
  return atoms.size() > 1;
}

}  // namespace

bool is_ordinary_word(std::string_view name) { return is_among(name, ordinary_words); }

GluedNames::GluedNames(const Formulas& formulas) : formulas_(formulas) {
  for (Atom atom = 0; atom < formulas.atom_count(); ++atom) {
    const std::string& name = formulas.name(atom);
    const std::vector<Parts> readings = readings_of(name);
    has_words_ |=
        readings.empty() && name.size() > 2 && !is_number(std::string_view(name).substr(1));
    if (readings.empty() || readings.front().notation == Notation::Polish) continue;
    const std::vector<std::string>& letters = readings.front().atoms;
    if (letters.size() == 1 && !is_upper(letters[0][0])) ++uses_[letters.front()];
  }
}

// The letters of logic books, and any other that the problem uses as an atom.
bool GluedNames::is_likely_atom(std::string_view letter) const {
  if ((letter[0] >= 'p' && letter[0] <= 's') || !is_ascii(letter[0])) return true;
  const auto uses = uses_.find(letter);
  return formulas_.find_atom(letter) != none ||
         (!has_words_ && uses != uses_.end() && uses->second > 1);
}

std::string_view GluedNames::advice_on(const std::string& name) const {
  for (const Parts& parts : readings_of(name)) {
    const bool likely = std::ranges::all_of(
        parts.atoms, [&](const std::string& atom) { return is_likely_atom(atom); });
    if (parts.notation == Notation::Polish) {
      if (!has_words_ && (likely || parts.operators > 1))
        return "write ~ for not and [] for necessarily, or for Polish notation pass --format "
               "polish";
    } else if (likely || are_consecutive(parts.atoms) ||
               (!has_words_ && parts.operators > 1 && is_lower(parts.atoms.back()[0]))) {
      return parts.notation == Notation::Words
                 ? "put spaces around its operators"
                 : "for L, M, K and v as operators pass --format textbook";
    }
  }
  return "";
}

}  // namespace s5
