#pragma once

#include <string>

#include "base/monitor.hpp"

namespace s5::cli {

// The phase and its counts so far, as in "search, 12 worlds, 34567 conflicts".
std::string describe_progress(const Monitor& monitor);

// Draws the line on standard error in place of the last one, if that is a terminal.
void show_progress(const std::string& line);

// Takes the line away again, if there is one. A signal handler may call this.
void clear_progress();

}  // namespace s5::cli
