#include "cli/options/help.hpp"
#include "manual/manual.hpp"

namespace s5::manual {
namespace {

// Left alone, roff prints typographic forms of these, which a shell does not take.
std::string escaped(std::string_view text) {
  std::string roff = text.starts_with('.') ? "\\&" : "";
  for (const char c : text) {
    switch (c) {
      case '-': roff += "\\-"; break;
      case '\'': roff += "\\(aq"; break;
      case '~': roff += "\\(ti"; break;
      case '\\': roff += "\\e"; break;
      default: roff += c;
    }
  }
  return roff;
}

std::string bold(std::string_view text) { return "\\fB" + escaped(text) + "\\fR"; }

std::string item(const std::string& term, std::string_view help) {
  return ".TP\n" + term + "\n" + escaped(help) + "\n";
}

std::string items(std::span<const cli::Entry> entries) {
  std::string roff;
  for (const cli::Entry& entry : entries) roff += item(bold(entry.term), entry.help);
  return roff;
}

std::string synopsis() {
  std::string roff;
  for (const cli::CommandSpec& command : cli::command_specs()) {
    roff += item(bold(cli::invocation(command)) + " " + escaped(command.arguments), command.help);
  }
  return roff;
}

// Empty for an option that applies to all of them.
std::string commands_note(const cli::OptionSpec& option) {
  std::string names;
  bool all = true;
  for (std::size_t i = 0; i < cli::command_specs().size(); ++i) {
    if (option.applies_to(static_cast<cli::Command>(i))) {
      names.append(names.empty() ? "" : ", ").append(cli::command_specs()[i].name);
    } else {
      all = false;
    }
  }
  return all ? "" : ".br\nOnly for: " + names + ".\n";
}

std::string option_items() {
  std::string roff;
  std::string_view group;
  for (const cli::OptionSpec& option : cli::option_specs()) {
    if (option.group != group) roff += ".SS " + escaped(group = option.group) + "\n";
    std::string term = option.letter == 0 ? "" : bold(std::string{'-', option.letter}) + ", ";
    term += bold("--" + std::string(option.name));
    if (!option.value.empty()) term += " \\fI" + escaped(option.value) + "\\fR";
    roff += item(term, describe(option)) + commands_note(option);
  }
  return roff;
}

constexpr std::string_view description = R"(.B s5sat
decides whether formulas of modal logic S5 have a model, or whether they are valid.
There may be several agents, and the logic may be another.
It turns them into clauses for the SAT solver CaDiCaL, and evaluates every model against the input
before it answers.
.PP
)";

constexpr std::string_view output = R"(Standard output follows the SAT competition.
Each problem gets one line that starts with
.BR s :
SATISFIABLE, UNSATISFIABLE, VALID, INVALID, or UNKNOWN after a limit, SIGINT or SIGTERM.
A line that starts with
.B v
lists the atoms that are true in one world of the model, of which
.B w0
is the actual one.
Comments start with
.BR c .
Logs, warnings and errors go to standard error.
.PP
An option that cannot apply is an error.
)";

constexpr std::string_view environment = R"(.TP
.B TPTP
a further folder in which to look for the files that a TPTP problem includes
)";

constexpr std::string_view see_also = R"(.BR cadical (1),
.BR dot (1)
.PP
The folder
.I share/doc/s5sat
of the installation describes the input formats, proofs, the C++ library and the Python module.
)";

}  // namespace

std::string manual_page() {
  std::string roff = ".TH S5SAT 1 \"\" \"s5sat " S5SAT_VERSION "\" \"User Commands\"\n.nh\n.ad l\n";
  const auto section = [&](std::string_view title, std::string_view body) {
    roff.append(".SH ").append(title).append("\n").append(body);
  };
  section("NAME", "s5sat \\- " + escaped(cli::summary) + "\n");
  section("SYNOPSIS", synopsis());
  section("DESCRIPTION", std::string(description) + escaped(cli::syntax_note()) + "\n");
  section("OPTIONS", option_items());
  section("OUTPUT", output);
  section("EXIT STATUS", items(cli::exit_codes()));
  section("ENVIRONMENT", environment);
  section("EXAMPLES", items(cli::examples()));
  section("SEE ALSO", see_also);
  return roff;
}

}  // namespace s5::manual
