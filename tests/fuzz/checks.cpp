#include "checks.hpp"

#include <cstdio>
#include <cstdlib>
#include <map>

#include "base/text.hpp"
#include "exchange/sat_output.hpp"
#include "read/reader.hpp"
#include "text/decode.hpp"
#include "text/decompress.hpp"
#include "verify/verify.hpp"
#include "write/dot_writer.hpp"
#include "write/formula_writer.hpp"
#include "write/model_reader.hpp"
#include "write/model_writer.hpp"

namespace s5::fuzz {
namespace {

void require(bool condition, const char* claim, const std::string& evidence) {
  if (condition) return;
  std::fprintf(stderr, "failed: %s\n%s\n", claim, evidence.c_str());
  std::abort();
}

void check_diagnostic(const Diagnostic& diagnostic) {
  std::string shown = diagnostic.headline("error") + diagnostic.excerpt;
  std::erase(shown, '\n');
  require(!diagnostic.file.empty(), "a message names its file", shown);
  require(shown.size() < 1000, "a message is short", shown);
  require(printable(shown) == shown, "a message is harmless on a terminal", shown);
}

// Runs `read`, and returns whether it accepted its input.
template <class Read>
bool accepts(Read read) {
  try {
    read();
    return true;
  } catch (const Error& error) {
    check_diagnostic(error.diagnostic());
    return false;
  }
}

// The problem as text that depends neither on the atoms' names nor on how & and | associate.
std::string shape(Problem& problem) {
  struct Item {
    Formula formula;
    Kind parent = Kind::True;
    bool closes = false;
  };
  std::string text;
  std::map<Atom, std::size_t> numbers;
  std::map<Agent, std::size_t> agents;
  std::vector<Item> stack = {{problem.formulas.conjunction(requirements(problem))}};
  while (!stack.empty()) {
    const auto [formula, parent, closes] = stack.back();
    stack.pop_back();
    if (closes) {
      text += ')';
      continue;
    }
    const Node node = problem.formulas[formula];
    const bool chained = node.kind == parent && !formula.negated() &&
                         (node.kind == Kind::And || node.kind == Kind::Or);
    if (!chained) {
      text += (formula.negated() ? "(~" : "(") + std::to_string(static_cast<int>(node.kind));
      stack.push_back({.closes = true});
    }
    if (node.kind == Kind::Atom) {
      text += ':' + std::to_string(numbers.try_emplace(node.atom(), numbers.size()).first->second);
    } else if (has_operands(node.kind)) {
      if (is_modal(node.kind))
        text += '@' + std::to_string(agents.try_emplace(node.agent, agents.size()).first->second);
      if (!is_modal(node.kind)) stack.push_back({node.right, node.kind});
      stack.push_back({node.left, node.kind});
    }
  }
  return text;
}

void check_round_trip(Problem& problem) {
  Monitor monitor;
  const std::string expected = shape(problem);
  for (const auto write : {write_intohylo, write_plain, write_tptp}) {
    Writer out;
    try {
      write(problem, out, monitor);
    } catch (const Error& error) {
      require(problem.formulas.has_relations(), "S5 can be written in each syntax", error.what());
      continue;
    }
    ReadOptions options = {.logic = problem.formulas.logics()};
    // Plain text keeps the names, doubtful or not.
    options.warn = [&](const Diagnostic&) {
      require(write == write_plain, "we write clearly", out.text());
    };
    Input back = read_input(decode("written", out.text(), options.warn, monitor), options, monitor);
    require(shape(back.problems.at(0)) == expected, "what we write reads back", out.text());
  }
}

void check_problem(const std::string& bytes, std::optional<Format> format) {
  Monitor monitor;
  ReadOptions options;
  options.format = format;
  options.labels = bytes.size() % 2 == 0;
  options.valid = bytes.size() % 5 == 0;
  options.global = bytes.size() % 7 == 0 && format != Format::Lwb && format;
  if (const std::size_t at = bytes.rfind("--premise"); at != std::string::npos) {
    accepts([&] {
      options.assumptions.push_back(
          {Role::Local, decode("premise", bytes.substr(at + 9), {}, monitor)});
    });
  }
  options.warn = check_diagnostic;
  Input input;
  accepts([&] {
    const std::string name = INCLUDE_FOLDER "/input";
    Source source = decode(name, format ? bytes : decompress(name, bytes, monitor, 1 << 14),
                           options.warn, monitor);
    // Without a slash or $TPTP, an include cannot leave the folder that is meant for it.
    if (to_lower(source.text).find("include") != std::string::npos) {
      unsetenv("TPTP");
      std::replace(source.text.begin(), source.text.end(), '/', '_');
    }
    source.is_file = true;
    input = read_input(source, options, monitor);
  });
  for (Problem& problem : input.problems) {
    require(problem.labels.size() == (options.labels ? problem.statements.size() : 0),
            "each statement has its label", bytes);
    check_round_trip(problem);
  }
}

std::vector<std::vector<Atom>> worlds_of(const Model& model) {
  std::vector<std::vector<Atom>> worlds(model.size());
  for (std::uint32_t world = 0; world < model.size(); ++world) {
    worlds[world] = model.true_atoms(world);
  }
  return worlds;
}

}  // namespace

void check_intohylo(const std::string& bytes) { check_problem(bytes, Format::Intohylo); }
void check_plain(const std::string& bytes) {
  check_problem(bytes, Format::Plain);
  check_problem(bytes, std::nullopt);
}
void check_lwb(const std::string& bytes) { check_problem(bytes, Format::Lwb); }
void check_ksp(const std::string& bytes) { check_problem(bytes, Format::Ksp); }
void check_tptp(const std::string& bytes) { check_problem(bytes, Format::Tptp); }
void check_dimacs(const std::string& bytes) { check_problem(bytes, Format::Dimacs); }
void check_textbook(const std::string& bytes) { check_problem(bytes, Format::Textbook); }
void check_polish(const std::string& bytes) { check_problem(bytes, Format::Polish); }

void check_model(const std::string& bytes) {
  Monitor monitor;
  Problem problem;
  problem.naming = static_cast<Naming>(bytes.size() % 3);
  for (const char* name : {"p1", "q", "two words"}) problem.atom(name);
  problem.formulas.agent("ann");
  if (bytes.size() % 2 == 0) problem.formulas.agent("r1");
  Model model;
  const auto read = [&](const std::string& text) {
    return read_model(decode("model", text, check_diagnostic, monitor), problem, check_diagnostic,
                      monitor);
  };
  if (!accepts([&] { model = read(bytes); })) return;
  Writer out;
  write_model(model, problem.formulas, out);
  const Model back = read(out.text());
  // Without an edge, nothing in the text says that equal worlds are to stay apart.
  if (back.has_relations() == model.has_relations())
    require(worlds_of(back) == worlds_of(model) && std::ranges::equal(back.edges(), model.edges()),
            "a model reads back", out.text());
  write_dot(model, problem.formulas, out);
}

// The problems are satisfiable, so nothing may verify.
void check_proof(const std::string& bytes) {
  for (const char* text : {"p; <>~p", "[](p -> q); <>p; <>~q; (p <-> q) | []p",
                           "[a]p; <b>~p; [*](q | <a>p)", "[]p; <>q ⊢_{KD4} p"}) {
    Monitor monitor;
    Problem problem = std::move(read_input({"problem", text}, {}, monitor).problems.front());
    const auto rejection =
        verify::check_proof(problem.formulas, requirements(problem), bytes, monitor);
    require(rejection.has_value(), "a satisfiable problem has no proof", bytes);
    require(rejection && rejection->cause.size() < 200, "a message is short", bytes);
  }
}

void check_sat_output(const std::string& bytes) {
  constexpr std::uint32_t variables = 20;
  Monitor monitor;
  SatOutput output;
  accepts(
      [&] { output = read_sat_output(decode("output", bytes, {}, monitor), variables, monitor); });
  require(output.claim != SatOutput::Claim::Satisfiable || output.values.size() == variables + 1,
          "an assignment has a place for each variable", bytes);
}

}  // namespace s5::fuzz
