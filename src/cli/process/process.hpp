#pragma once

#include <array>
#include <csignal>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

// Signals, timers and the end of the process. Each problem gets a process to itself, and ends
// it without tearing anything down: that is faster, and it lets a limit hold even while CaDiCaL or
// the system is busy with something that cannot be interrupted.
namespace s5::cli::process {

// Why a problem was given up.
enum class Reason : std::uint8_t { Time, Memory, Interrupt };

// The whole text for a file that is open.
struct PendingFile {
  int descriptor = -1;
  std::string text;
  bool overwrites = false;  // What it had beyond the text is to go.
  std::string temporary;    // Its name, if it is to be renamed to the target.
  std::string target;
  std::string failure;  // For standard error.
};

// What to write, and how to exit, if there is no chance to do more.
struct Fallback {
  std::array<std::string, 3> openings;  // By Reason.
  std::string rest;                     // It may hold a large model, so there is one for all.
  int descriptor = 1;
  int exit_code = 0;
  std::string warning = {};  // For standard error.
  std::vector<PendingFile> files = {};
};

void set_up();

// Has SIGINT or SIGTERM arrived? The process then has a moment to answer before its fallback.
bool is_interrupted();
// The same moment is granted after this many seconds. Without a number, it cancels that.
void set_deadline(std::optional<double> seconds);

void prepare_fallback(Fallback words);
[[noreturn]] void print_fallback(Reason reason);
// The real answer is on its way, and must not be cut into.
void withdraw_fallback();

// A temporary file that must not outlive the process.
void remove_at_exit(const std::string& path);
void keep_at_exit(const std::string& path);

// Signals wait while one of these lives.
class HeldSignals {
 public:
  HeldSignals();
  ~HeldSignals();
  HeldSignals(const HeldSignals&) = delete;
  HeldSignals& operator=(const HeldSignals&) = delete;

 private:
  sigset_t before_;
};
[[noreturn]] void exit(int code);
// Ends quietly, as is the custom when the reader of the output has gone.
[[noreturn]] void exit_for_closed_pipe();

// Runs `task`, which ends its process, in a child, and returns the exit code.
// Throws an Error that names `subject` if the child is killed.
int isolate(const std::string& subject, const std::function<void()>& task);

}  // namespace s5::cli::process
