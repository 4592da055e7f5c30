#include "cli/options/help.hpp"

#include <algorithm>

namespace s5::cli {
namespace {

constexpr std::size_t line_width = 80;

// Appends the term, and the help in a column of its own.
void add_row(std::string& text, std::string line, std::string_view help, std::size_t column) {
  while (!help.empty()) {
    const std::string_view word = help.substr(0, help.find(' '));
    help.remove_prefix(std::min(word.size() + 1, help.size()));
    if (line.size() + 1 + word.size() > line_width) {
      text += line + "\n";
      line.clear();
    }
    line.resize(std::max(line.size() + (line.empty() ? 0 : 1), column), ' ');
    line += word;
  }
  text += line + "\n";
}

}  // namespace

std::string invocation(const CommandSpec& command) {
  return "s5sat " + std::string(command.name == "solve" ? "[solve]" : command.name);
}

std::string describe(const OptionSpec& option) {
  std::string text(option.help);
  if (option.choices.empty()) return text;
  text += ": ";
  for (const char c : option.choices) text += c == ' ' ? " | " : std::string(1, c);
  return text;
}

std::string help_text() {
  std::string text = "s5sat: " + std::string(summary) + "\n\nUsage:\n";
  for (const CommandSpec& command : command_specs()) {
    text += "  " + invocation(command) + " " + std::string(command.arguments);
    add_row(text += "\n", "", command.help, 6);
  }
  add_row(text += "\n", "", syntax_note(), 0);

  std::string_view group;
  for (const OptionSpec& option : option_specs()) {
    if (option.group != group) text += "\n" + std::string(group = option.group) + ":\n";
    std::string term = option.letter == 0 ? "      " : std::string("  -") + option.letter + ", ";
    term.append("--").append(option.name).append(" ").append(option.value);
    add_row(text, term, describe(option), 28);
  }

  text += "\nExit codes:\n";
  for (const Entry& code : exit_codes()) add_row(text, "  " + std::string(code.term), code.help, 6);
  text += "\nExamples:\n";
  for (const Entry& example : examples()) {
    add_row(text, "  " + std::string(example.term), "# " + std::string(example.help), 55);
  }
  return text;
}

}  // namespace s5::cli
