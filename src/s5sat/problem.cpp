// Reading: whole problems, and formulas for a solver.

#include <array>
#include <utility>

#include "base/text.hpp"
#include "read/choose.hpp"
#include "read/detect.hpp"
#include "read/reader.hpp"
#include "s5sat/state.hpp"
#include "solve/features.hpp"
#include "text/decode.hpp"
#include "text/load.hpp"

namespace s5sat {

using detail::alive;
using detail::guarded;

namespace {

s5::Warn collect_in(std::vector<std::string>& warnings) {
  return [&](const s5::Diagnostic& doubt) { warnings.push_back(doubt.headline("warning")); };
}

template <class Load>
std::shared_ptr<const detail::Input> read(const ReadOptions& options, Load load) {
  return guarded([&] {
    auto read = std::make_shared<detail::Input>();
    s5::ReadOptions reading = {.format = options.format.empty()
                                             ? std::nullopt
                                             : std::optional(s5::format_called(options.format)),
                               .valid = options.valid,
                               .global = options.global,
                               .warn = collect_in(read->warnings),
                               .open = true,
                               .later = s5::ReadOptions::Later::Solver};
    s5::Monitor unlimited;
    const s5::Source source = load(reading.warn, unlimited);
    const auto read_problem = [&] {
      s5::Input input = s5::read_input(source, reading, unlimited);
      if (options.problem) s5::choose_problem(input, *options.problem, "a problem's number");
      return std::move(s5::only_problem(input, "its number"));
    };
    read->problem = read_problem();
    if (const s5::Formulas& formulas = read->problem.formulas;
        formulas.is_only_classical() && formulas.agent_count() == 0) {
      reading.logic = s5::Logics::intuitionistic();
      reading.warn = nullptr;
      try {
        read->intuitionistic = read_problem();
      } catch (const s5::Error&) {
        // A solver for IPC will refuse it.
      }
    }
    return read;
  });
}

}  // namespace

Problem::Problem(std::shared_ptr<const detail::Input> input) : input_(std::move(input)) {}

Problem Problem::from_file(const std::string& path, const ReadOptions& options) {
  if (path.empty() || path.find('\0') != std::string::npos)
    throw Error("a file name cannot be empty, or have a NUL in it");
  // Standard input is the caller's.
  return Problem(read(options, [&](const s5::Warn& warn, s5::Monitor& monitor) {
    return s5::load(path == "-" ? "./-" : path, warn, monitor);
  }));
}

Problem Problem::from_text(std::string_view text, const ReadOptions& options) {
  return Problem(read(options, [&](const s5::Warn& warn, s5::Monitor& monitor) {
    return s5::decode("<text>", std::string(text), warn, monitor);
  }));
}

const detail::Input& Problem::input() const {
  if (!input_) throw Error("the problem has been moved from");
  return *input_;
}

std::optional<std::string> Problem::logic() const {
  const s5::Problem& problem = input().problem;
  return problem.names_logic ? std::optional(problem.formulas.logics().name()) : std::nullopt;
}

bool Problem::has_goal() const { return input().problem.asks_validity(); }

std::vector<std::string> Problem::warnings() const { return input().warnings; }

Formula Solver::parse(std::string_view text) {
  State& s = alive(state_);
  s.warnings.clear();
  return guarded([&] {
    s5::Monitor unlimited;
    s5::ReadOptions options = {.warn = collect_in(s.warnings)};
    const s5::Source source = s5::decode("<text>", std::string(text), options.warn, unlimited);
    // The other formats hold problems, with goals and includes, rather than a formula.
    const s5::Format format = s5::detect_format(source);
    if (format == s5::Format::Tptp || format == s5::Format::Ksp) {
      source.fail(0, "this is a problem of TPTP or KSP, not a formula");
    }
    options.format = format == s5::Format::Intohylo ? format : s5::Format::Plain;
    if (s.formulas.is_intuitionistic()) options.logic = s.formulas.logics();
    const s5::Input input = s5::read_input(source, options, unlimited);
    const s5::Problem& problem = input.problems.front();
    if (problem.asks_validity()) {
      throw Error("a sequent is no formula: add its premises, and assume the negation of its goal");
    }
    if (std::ranges::count(problem.statements, s5::Role::Global, &s5::Statement::role) > 0) {
      throw Error("[*] is no part of a formula: use add_global for what holds in all worlds");
    }
    if (!problem.formulas.sights().empty())
      throw Error("a line with 'sees' is no formula: use sees");
    std::vector<s5::Formula> conjuncts;
    for (const s5::Statement statement : s.store->copy(problem))
      conjuncts.push_back(statement.formula);
    return s.store->wrap(s.formulas.conjunction(conjuncts));
  });
}

std::vector<std::string> Solver::warnings() const { return alive(state_).warnings; }

void Solver::add_problem(const Problem& problem) {
  State& s = alive(state_);
  const detail::Input& input = problem.input();
  const s5::Problem& read = s.formulas.is_intuitionistic() && input.intuitionistic
                                ? *input.intuitionistic
                                : input.problem;
  if (read.names_logic && !s5::agree(read.formulas.logics(), s.formulas.logics(), read.formulas)) {
    throw Error("the problem names the logic " + read.formulas.logics().name() +
                ", but this solver's is " + logic());
  }
  if (read.asks_validity() && s.has_goal) throw Error("the solver has a goal already");
  if (read.is_universal) {
    const std::size_t more =
        s.store->new_agents(read.formulas, detail::Subformulas(read.formulas)).size();
    guarded([&] { s5::check_allowed(s5::Feature::OneClass, "S5U", s.formulas, more); });
  }
  if (read.formulas.sights().empty()) {
    s.add(guarded([&] { return s.store->copy(read); }));
  } else {
    s5::Formulas::Sights sights = s.formulas.sights();
    s.add(guarded([&] { return s.store->copy(read, &sights); }));
    s.set_sights(std::move(sights));
  }
  if (read.is_universal) s.store->one_agent_as = "S5U is supported only with one";
}

}  // namespace s5sat
