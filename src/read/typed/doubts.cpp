#include "read/typed/doubts.hpp"

#include <algorithm>
#include <map>

#include "read/typed/glued.hpp"
#include "read/typed/ground_atom.hpp"
#include "read/typed/lookalikes.hpp"
#include "read/typed/operators.hpp"

namespace s5 {
namespace {

bool is_compound(const std::string& text, Format format) {
  const Source source = {"", text};
  Modalities modalities;
  Monitor monitor;
  Problem problem;
  try {
    Lexer lexer(source, format);
    const Warn silent;
    const Formula formula =
        Parser(lexer, modalities, silent, monitor, false).formula(problem).formula;
    return (formula.negated() || has_operands(problem.formulas[formula].kind)) &&
           !starts_operand(lexer.token());
  } catch (const Error&) {
    return false;
  }
}

bool is_quoted_formula(const std::string& name, Format format, bool alone) {
  const auto has = [&](std::string_view part) { return name.find(part) != std::string::npos; };
  if (has("|-") || has("|=") || has("⊢") || has("⊨")) return true;
  // Among other formulas, "R&D" is a name.
  const bool symbolic = !std::ranges::all_of(name, [](char c) { return is_word(c) || c == ' '; });
  const bool spelt_out =
      has(" ") || has("[]") || has("<>") || has("->") || !std::ranges::all_of(name, is_ascii);
  return (alone || (symbolic && spelt_out)) && is_compound(name, format);
}

// A word that stands alone, where a connective or a turnstile would.
bool is_stray_word(const std::string& name) {
  return is_among(to_lower(name), "therefore hence thus conclusion xor iff implies");
}

bool is_used(const Problem& problem, Formula atom, const Piece& conclusion) {
  for (std::uint32_t index = atom.index() + 1; index < problem.formulas.size(); ++index) {
    const Node& node = problem.formulas[Formula(index)];
    if (has_operands(node.kind) &&
        (node.left.index() == atom.index() || node.right.index() == atom.index()))
      return true;
  }
  return conclusion.formula.index() == atom.index();
}

void doubt_constants(const Formulas& formulas, Doubts& doubts) {
  // These may be ordinary names, where other atoms have capitals too.
  constexpr std::string_view capitals = "T F Top Bot TOP BOT Bottom BOTTOM";
  std::vector<std::string> constants;
  bool has_capitals = false;
  for (Atom atom = 0; atom < formulas.atom_count(); ++atom) {
    const std::string& name = formulas.name(atom);
    if (is_among(name, capitals) || is_keyword(name, "falsum") || is_keyword(name, "verum")) {
      constants.push_back(name);
    } else {
      has_capitals |= is_upper(name[0]) && !doubts.contains(name);
    }
  }
  for (const std::string& name : constants) {
    if (has_capitals && is_among(name, capitals)) continue;
    const bool is_true = name[0] == 'T' || to_lower(name[0]) == 'v';
    doubts[name] =
        cite(name) + " is read as an atom; for the constant write " + (is_true ? "true" : "false");
  }
}

void doubt_lookalikes(const Formulas& formulas, Doubts& doubts) {
  const auto is_plain = [](const std::string& name) { return std::ranges::all_of(name, is_ascii); };
  std::map<std::string, Atom> by_shape;
  for (Atom atom = 0; atom < formulas.atom_count(); ++atom) {
    const std::string& name = formulas.name(atom);
    if (is_plain(name)) continue;
    if (const char32_t symbol = symbol_in_name(name)) {
      doubts[name] = cite(name) + " is read as one atom, with " + code_point(symbol) +
                     " as a letter of it; the operators are ~ & | -> <-> [] <>";
    }
    const std::string shape = shape_of(name);
    Atom twin = by_shape.try_emplace(shape, atom).first->second;
    const std::size_t digits = shape.find_last_not_of("0123456789") + 1;
    for (const std::string& spelling :
         {shape, shape.substr(0, digits) + "_" + shape.substr(digits)}) {
      const Atom other = formulas.find_atom(spelling);
      if (twin == atom && other != none && (spelling == shape || digits < shape.size()))
        twin = other;
    }
    if (twin == atom) continue;
    const std::string& other = formulas.name(twin);
    std::size_t at = std::ranges::mismatch(name, other).in1 - name.begin();
    while (at > 0 && is_continuation_byte(name[at])) --at;
    const std::string& odd = is_ascii(name[at]) ? other : name;
    doubts[name] = cite(name) + " and " + cite(other) + " look alike, but are read as two atoms (" +
                   code_point(first_character(std::string_view(odd).substr(at)).code) +
                   "); spell them in one way";
  }
}

// Moves past a token, or past an atom with arguments. Returns its name, unless that is in quotes.
std::string take_name(Lexer& lexer, Monitor& monitor) {
  const Lexer start = lexer;
  lexer.advance();
  if (start.token() > Token::Spelt || start.is_quoted()) return "";
  if (start.format() != Format::Plain || !has_arguments(start)) return start.name();
  try {
    Lexer ahead = start;
    std::string name = read_ground_atom(ahead, monitor);
    lexer = ahead;
    return name;
  } catch (const Error&) {
    return "";  // It is the logic of a turnstile.
  }
}

bool warn_at_first(const Doubts& doubts, std::span<const Lexer> lexers, const Warn& warn,
                   Monitor& monitor) {
  if (doubts.empty()) return false;
  for (Lexer lexer : lexers) {
    while (lexer.token() != Token::EndOfInput) {
      monitor.tick();
      const std::size_t offset = lexer.offset();
      const auto doubt = doubts.find(take_name(lexer, monitor));
      if (doubt == doubts.end()) continue;
      warn(lexer.source().diagnose(offset, doubt->second + ", or put the name in quotes"));
      return true;
    }
  }
  return false;
}

}  // namespace

void warn_about_list(const Reading& reading, const Problem& problem,
                     std::span<const Piece> premises, const std::optional<Piece>& conclusion) {
  if (!reading.options.warn) return;
  const std::string& text = reading.lexer.source().text;
  const auto has_bullet = [&](const Piece& piece) {
    return text.compare(piece.begin, 2, "- ") == 0;
  };
  const bool titled = premises.size() > 2 &&
                      problem.formulas[premises[0].formula].kind == Kind::Atom &&
                      !has_bullet(premises[0]);
  const std::span<const Piece> list = premises.subspan(titled ? 1 : 0);
  if (premises.size() > 1 && std::ranges::all_of(list, has_bullet) &&
      reading.lexer.source().line_breaks(premises.front().begin, premises.back().begin) > 0) {
    return reading.warn(list.front().begin,
                        "each '- ' is read as a negation; leave out bullets, or write '~'");
  }
  const std::size_t count = premises.size() + (conclusion ? 1 : 0);
  for (std::size_t i = 0; i < count; ++i) {
    const Piece& piece = conclusion && i == premises.size() ? *conclusion : premises[i];
    const Node& node = problem.formulas[piece.formula];
    if (node.kind != Kind::Atom || piece.formula.negated()) continue;
    const std::string& name = problem.formulas.name(node.atom());
    if (text[piece.begin] == '"' || text[piece.begin] == '\'') {
      if (!is_quoted_formula(name, reading.lexer.format(), count == 1)) continue;
      return reading.warn(piece.begin,
                          "what is in quotes is read as one atom; leave them out for a formula");
    }
    if (i == 0 && conclusion && count == 2 && is_among(name, names_of_logics) &&
        !is_used(problem, piece.formula, *conclusion)) {
      return reading.warn(
          piece.begin, cite(name) + " is read as a premise, not as a logic; the answer is for S5");
    }
    if (i > 0 && i + 1 < count && is_stray_word(name)) {
      return reading.warn(piece.begin,
                          cite(name) +
                              " on its own is read as an atom; write |- before a conclusion, and a "
                              "connective on the line of an operand");
    }
  }
}

void warn_about_math(const Reading& reading, Lexer lexer, std::size_t end) {
  const std::string_view text = std::string_view(lexer.source().text).substr(0, end);
  if (text.find_first_of("~^", lexer.offset()) == std::string_view::npos) return;
  for (bool after_command = false; lexer.offset() < end; lexer.advance()) {
    if (after_command && lexer.at("~") && lexer.offset() == lexer.previous_end()) {
      return reading.warn(
          lexer.offset(),
          "'~' is read as a negation, not as LaTeX's space; write \\neg or a space");
    }
    if (lexer.at("^") && lexer.offset() == lexer.previous_end()) {
      return reading.warn(lexer.offset(),
                          "'^' is read as 'and', not as a superscript; write \\land");
    }
    after_command = lexer.text()[0] == '\\' && is_word(lexer.text().back());
  }
}

bool warn_about_names(const Formulas& formulas, std::span<const Lexer> lexers, bool chose_logic,
                      const Warn& warn, Monitor& monitor) {
  if (!warn || lexers.empty()) return false;
  Doubts doubts;
  const GluedNames glued(formulas);
  for (Atom atom = 0; atom < formulas.atom_count(); ++atom) {
    monitor.tick();
    const std::string& name = formulas.name(atom);
    const std::string_view advice = glued.advice_on(name);
    if (!advice.empty()) doubts[name] = cite(name) + " is read as one atom; " + std::string(advice);
  }
  // The names of other tools' files are no slips.
  if (std::ranges::any_of(lexers, is_typed, &Lexer::format)) {
    doubt_prefixed_letters(formulas, doubts, monitor);
    doubt_atoms_as_arguments(formulas, doubts, monitor);
  }
  doubt_constants(formulas, doubts);
  doubt_lookalikes(formulas, doubts);
  if (warn_at_first(doubts, lexers, warn, monitor)) return true;

  // The weakest sign comes last.
  doubts.clear();
  if (chose_logic) doubt_lost_modalities(formulas, doubts, monitor);
  return warn_at_first(doubts, lexers, warn, monitor);
}

}  // namespace s5
