#include "cli/process/progress.hpp"

#include <sys/ioctl.h>
#include <unistd.h>

#include <atomic>
#include <cstdlib>
#include <string_view>

#include "base/text.hpp"

namespace s5::cli {
namespace {

constexpr std::string_view erase_line = "\r\033[K";

std::atomic<bool> is_shown = false;

void put(std::string_view text) {
  [[maybe_unused]] const ssize_t ignored = write(STDERR_FILENO, text.data(), text.size());
}

}  // namespace

std::string describe_progress(const Monitor& monitor) {
  const Statistics& statistics = monitor.statistics;
  const Phase phase = monitor.phase();
  std::string text(phase_names[static_cast<std::size_t>(phase)]);
  const auto add = [&](std::size_t count, const char* unit) {
    if (count > 0) text += ", " + counted(count, unit);
  };
  if (phase == Phase::Minimise || phase == Phase::Core) {
    text += ", " + std::to_string(statistics.lower_bound) + " to " +
            std::to_string(statistics.upper_bound) +
            (phase == Phase::Core ? " formulas" : " worlds");
  } else if (phase == Phase::Pairs) {
    text += ", " + std::to_string(statistics.percent_settled) + "% settled";
  } else {
    if (phase == Phase::Encode) add(statistics.effort.cnf_clauses, "clause");
    add(statistics.effort.encoded_worlds, "world");
    add(statistics.effort.lemmas, "lemma");
  }
  if (phase != Phase::Minimise) add(statistics.effort.conflicts, "conflict");
  return text;
}

void show_progress(const std::string& line) {
  const char* terminal = std::getenv("TERM");
  if (isatty(STDERR_FILENO) == 0 || (terminal != nullptr && terminal == std::string_view("dumb"))) {
    return;
  }
  // A line that wrapped could not be erased.
  winsize size = {};
  const bool sized = ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0;
  is_shown = true;
  const std::size_t room = std::max(sized ? size.ws_col - 4 : 76, 0);
  put(std::string(erase_line) + shortened(printable(line), room));
}

void clear_progress() {
  if (is_shown.exchange(false)) put(erase_line);
}

}  // namespace s5::cli
