#pragma once

#include <string>

#include "cli/options/option_table.hpp"

namespace s5::cli {

std::string help_text();

// The program and the command, as in "s5sat dimacs".
std::string invocation(const CommandSpec& command);

// An option's help, followed by its choices if it has any.
std::string describe(const OptionSpec& option);

}  // namespace s5::cli
