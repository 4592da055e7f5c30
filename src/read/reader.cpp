#include "read/reader.hpp"

#include <algorithm>

#include "base/text.hpp"
#include "formula/nearest.hpp"
#include "read/detect.hpp"
#include "read/dimacs.hpp"
#include "read/foreign.hpp"
#include "read/framed.hpp"
#include "read/ksp.hpp"
#include "read/tptp/tptp.hpp"
#include "read/typed/agents.hpp"
#include "read/typed/doubts.hpp"
#include "read/typed/typed.hpp"

namespace s5 {
namespace {

std::size_t start_of(const Source& source, Format format) {
  return format == Format::Lwb ? find_lwb_begin(source).value_or(0) : 0;
}

std::vector<Problem> read_problems(const Source& source, Format format, Modalities& modalities,
                                   const ReadOptions& options, Monitor& monitor) {
  std::vector<Problem> problems(1);
  Problem& problem = problems.front();
  problem.name = source.name;
  if (format == Format::Dimacs) {
    if (modalities.is_intuitionistic)
      source.fail(0, "a CNF is classical, so it cannot be read in IPC", Fault::Unsupported);
    problem.formulas.mark_only_classical();
    read_dimacs(source, problem, options, monitor);
    return problems;
  }
  Reading reading(source, format, modalities, options, monitor, start_of(source, format));
  if (reading.lexer.token() == Token::EndOfInput) source.fail(0, "the input is empty");
  if (format == Format::Lwb) {
    if (options.global) throw Error("--global does not apply to LWB's formulas, which are goals");
    return read_lwb(reading);
  }
  if (format == Format::Tptp) read_tptp(source, problem, modalities, options, monitor);
  if (format == Format::Ksp) read_ksp(reading, problem);
  if (format == Format::Intohylo) read_intohylo(reading, problem);
  if (is_typed(format)) read_typed(reading, problem, monitor);
  return problems;
}

// Doubts about single lines would only distract from a refusal of the whole format.
std::vector<Problem> read_or_refuse(const Source& source, Format format, Modalities& modalities,
                                    const ReadOptions& options, Monitor& monitor) {
  std::vector<Diagnostic> doubts;
  ReadOptions holding = options;
  if (options.warn) holding.warn = [&](const Diagnostic& doubt) { doubts.push_back(doubt); };
  std::vector<Problem> problems;
  try {
    problems = read_problems(source, format, modalities, holding, monitor);
    // The premises come before the turnstile that names the logic.
    if (modalities.names_ipc && !options.logic) {
      modalities = {};
      modalities.is_intuitionistic = true;
      doubts.clear();
      problems = read_problems(source, format, modalities, holding, monitor);
    }
  } catch (const Error&) {
    refuse_foreign_format(source);
    std::ranges::for_each(doubts, options.warn);
    throw;
  }
  std::ranges::for_each(doubts, options.warn);
  return problems;
}

// Beside Polish input, text with a symbol in it is plain all the same.
Format notation_of(const Assumption& assumption, Format input) {
  const auto suits_polish = [](char c) { return is_word(c) || c <= ' ' || c == ',' || c == ';'; };
  const std::string& text = assumption.source.text;
  const bool polish =
      std::ranges::all_of(text, is_ascii) && std::ranges::all_of(text, suits_polish);
  return input == Format::Textbook || (input == Format::Polish && polish) ? input : Format::Plain;
}

// The names of a CNF are those of its comments, so a premise can easily miss them. Elsewhere a new
// atom is in doubt only in a goal, and only if it is a slip away from an old one.
void warn_about_new_atoms(const Formulas& formulas, Atom first, const Assumption& assumption,
                          Format format, const Warn& warn) {
  if (formulas.atom_count() == first || !warn) return;
  const std::string& name = formulas.name(first);
  if (format == Format::Dimacs) {
    warn({"the CNF has no variable called " + cite(name) + ", so this is a new atom" +
              suggestion(formulas, nearest_atom(formulas, first, name)),
          assumption.source.name});
  } else if (assumption.role == Role::Goal) {
    const Atom meant = nearest_atom(formulas, first, name);
    if (meant == none || !is_slip(name, formulas.name(meant))) return;
    warn({cite(name) + " is in no premise" + suggestion(formulas, meant), assumption.source.name});
  }
}

// Names such as p17 leave no doubt, and a short run is spared the code that would look for one.
bool has_only_numbered_atoms(const Formulas& formulas) {
  for (Atom atom = 0; atom < formulas.atom_count(); ++atom) {
    const std::string_view name = formulas.name(atom);
    if (name[0] != 'p' || !is_number(name.substr(1))) return false;
  }
  return true;
}

}  // namespace

Input read_input(const Source& source, const ReadOptions& given, Monitor& monitor) {
  const Format format = given.format ? *given.format : detect_format(source);
  monitor.statistics.input_bytes += source.text.size();
  const bool has_goal = std::ranges::count(given.assumptions, Role::Goal, &Assumption::role) > 0;
  ReadOptions options = given;
  options.valid = given.valid && !has_goal;
  Modalities modalities;
  modalities.is_intuitionistic = options.logic && options.logic->is_intuitionistic;
  Input input{format, read_or_refuse(source, format, modalities, options, monitor)};
  modalities.implied = true;
  for (Problem& problem : input.problems) {
    if (has_goal && problem.asks_validity())
      throw Error("--goal gives a goal, but the input has one already");
    modalities.file_has_agent = problem.formulas.agent_count() > 0;
    std::vector<Lexer> lexers;
    if (is_typed(format) || format == Format::Intohylo || format == Format::Lwb) {
      lexers.emplace_back(source, format, start_of(source, format));
    }
    for (const Assumption& assumption : options.assumptions) {
      const Atom first_new = problem.formulas.atom_count();
      Reading reading(assumption.source, notation_of(assumption, format), modalities, options,
                      monitor);
      lexers.push_back(reading.lexer);
      read_assumption(reading, problem, assumption.role, monitor);
      warn_about_new_atoms(problem.formulas, first_new, assumption, format, options.warn);
    }
    if (problem.formulas.has_knowledge() && problem.formulas.agent_count() == 0)
      problem.formulas.agent("r1");
    settle_logic(problem, modalities, options.logic);
    if (!options.open) settle_goals(problem);
    modalities.first_implied.reset();
    const bool chose_logic = is_typed(format) && (options.logic || problem.names_logic);
    if (warn_about_agents(problem.formulas, lexers, options.warn, monitor) ||
        (!has_only_numbered_atoms(problem.formulas) &&
         warn_about_names(problem.formulas, lexers, chose_logic, options.warn, monitor))) {
      options.warn = nullptr;  // Once is enough for all the problems of an LWB file.
    }
  }
  return input;
}

}  // namespace s5
