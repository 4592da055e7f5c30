#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <string_view>

// The command line as data. The parser, --help, the manual page and the completion all read it.
namespace s5::cli {

enum class Command : std::uint8_t { Solve, Dimacs, Decode, Check, Convert, Verify };

struct CommandSpec {
  std::string_view name;
  std::string_view arguments;
  std::string_view help;
};

struct OptionSpec {
  std::string_view group;
  char letter;  // 0 if it has none.
  std::string_view name;
  std::string_view value;    // Empty for a flag.
  std::string_view choices;  // Separated by spaces, where the value is one of a few.
  unsigned commands;         // A bit for each command that it applies to.
  std::string_view help;

  bool applies_to(Command command) const {
    return (commands >> static_cast<unsigned>(command) & 1) != 0;
  }
};

// A term and what it means.
struct Entry {
  std::string_view term;
  std::string_view help;
};

inline constexpr std::string_view summary = "decide satisfiability and validity in modal logic S5";

std::span<const CommandSpec> command_specs();  // In the order of `Command`.
std::span<const OptionSpec> option_specs();
std::span<const Entry> exit_codes();
std::span<const Entry> examples();
std::string_view syntax_note();

}  // namespace s5::cli
