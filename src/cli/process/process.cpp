#include "cli/process/process.hpp"

#include <fcntl.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

#ifdef __linux__
#include <sys/prctl.h>
#endif

#include <algorithm>
#include <array>
#include <atomic>
#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstring>
#include <memory>
#include <utility>

#include "base/error.hpp"
#include "cli/process/progress.hpp"

#if defined(__GNUC__) && !defined(__clang__)
// Only a build that gathers a profile has it, and _exit would lose that.
extern "C" [[gnu::weak]] void __gcov_dump();
#endif

namespace s5::cli::process {
namespace {

constexpr double grace_seconds = 0.15;
constexpr double writing_seconds = 2;

// What the signal handlers share with the rest. Whoever takes the fallback out of its slot owns it.
std::atomic<Fallback*> fallback = nullptr;
std::array<std::atomic<const char*>, 3> temporary_files = {};  // A picture, a table and a proof.
std::atomic<bool> interrupted = false;
std::atomic<bool> writing = false;
std::atomic<bool> dying = false;
std::atomic<pid_t> child = 0;

void start_timer(double seconds) {
  itimerval timer = {};
  timer.it_value.tv_sec = static_cast<time_t>(seconds);
  timer.it_value.tv_usec =
      static_cast<suseconds_t>((seconds - static_cast<double>(timer.it_value.tv_sec)) * 1e6);
  setitimer(ITIMER_REAL, &timer, nullptr);
}

bool put(std::string_view text, int descriptor) {
  clear_progress();
  while (!text.empty()) {
    const ssize_t count = write(descriptor, text.data(), text.size());
    if (count < 0 && errno != EINTR) return false;
    if (count > 0) text.remove_prefix(count);
  }
  return true;
}

void say(std::string_view text, int descriptor) {
  if (!put(text, descriptor)) exit(1);
}

[[noreturn]] void fail(std::string_view message) {
  say(message, STDERR_FILENO);
  exit(1);
}

void save(const PendingFile& file) {
  const bool is_saved =
      put(file.text, file.descriptor) &&
      (!file.overwrites || ftruncate(file.descriptor, static_cast<off_t>(file.text.size())) == 0) &&
      (file.temporary.empty() ||
       (close(file.descriptor) == 0 && rename(file.temporary.c_str(), file.target.c_str()) == 0));
  if (!is_saved) fail(file.failure);
}

void try_fallback(Reason reason) {
  dying = true;
  if (const Fallback* output = fallback.exchange(nullptr)) {
    for (const PendingFile& file : output->files) save(file);
    say(output->openings[static_cast<std::size_t>(reason)], output->descriptor);
    say(output->rest, output->descriptor);
    [[maybe_unused]] const ssize_t ignored =
        write(STDERR_FILENO, output->warning.data(), output->warning.size());
    exit(output->exit_code);
  }
  dying = false;
}

void on_alarm(int /*signal*/) {
  if (writing && interrupted) fail("s5sat: error: interrupted while writing\n");
  try_fallback(interrupted ? Reason::Interrupt : Reason::Time);
}

void on_interrupt(int signal) {
  const int saved = errno;
  if (const pid_t pid = child; pid > 0) {
    interrupted = true;
    kill(pid, signal);
  } else if (!interrupted.exchange(true)) {
    start_timer(writing ? writing_seconds : grace_seconds);
  }
  errno = saved;
}

// The handler may be running in another thread, and then it is the one to speak.
void replace_fallback(Fallback* next) {
  const std::unique_ptr<Fallback> old(fallback.exchange(next));
  while (dying) usleep(1000);
}

void handle(int signal, void (*handler)(int)) {
  struct sigaction action = {};
  action.sa_handler = handler;
  action.sa_flags = SA_RESTART;
  sigaction(signal, &action, nullptr);
}

void clean_up() {
  for (const char* path : temporary_files) {
    if (path != nullptr) unlink(path);
  }
}

// Ends the process as the signal would have, but leaves no temporary file behind.
void die_of(int signal) {
  clean_up();
  handle(signal, SIG_DFL);
  raise(signal);
}

// If a standard descriptor is closed, an output file would get its number, and with it our logs.
// The stand-in is opened the wrong way round, so that using it still fails.
void occupy_standard_descriptors() {
  for (const int descriptor : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
    if (fcntl(descriptor, F_GETFD) >= 0) continue;
    open("/dev/null", descriptor == STDIN_FILENO ? O_WRONLY : O_RDONLY);
  }
}

}  // namespace

void set_up() {
  occupy_standard_descriptors();
  handle(SIGINT, on_interrupt);
  handle(SIGTERM, on_interrupt);
  handle(SIGALRM, on_alarm);
  handle(SIGXCPU, on_alarm);
  // As errors of `write`, these two let us remove a temporary file.
  handle(SIGPIPE, SIG_IGN);
  handle(SIGXFSZ, SIG_IGN);
  // If our caller ignores this one, we could not wait for our children.
  handle(SIGCHLD, SIG_DFL);
}

bool is_interrupted() { return interrupted; }

void set_deadline(std::optional<double> seconds) {
  start_timer(seconds ? *seconds + grace_seconds : 0);
}

void prepare_fallback(Fallback output) {
  replace_fallback(new Fallback(std::move(output)));
  writing = false;
}

void print_fallback(Reason reason) {
  try_fallback(reason);
  fail("s5sat: error: out of memory\n");
}

void withdraw_fallback() {
  replace_fallback(nullptr);
  writing = true;
  if (interrupted) start_timer(writing_seconds);
}

void remove_at_exit(const std::string& path) {
  // Never freed, as a handler may be reading it.
  *std::ranges::find(temporary_files, nullptr, [](const auto& file) { return file.load(); }) =
      strdup(path.c_str());
  for (const int signal : {SIGHUP, SIGQUIT}) {
    struct sigaction now = {};
    sigaction(signal, nullptr, &now);
    if (now.sa_handler == SIG_DFL) handle(signal, die_of);  // Under nohup, it stays ignored.
  }
}

void keep_at_exit(const std::string& path) {
  for (std::atomic<const char*>& file : temporary_files) {
    if (const char* known = file; known != nullptr && known == path) file = nullptr;
  }
}

HeldSignals::HeldSignals() : before_() {
  sigset_t all;
  sigfillset(&all);
  pthread_sigmask(SIG_BLOCK, &all, &before_);
}

HeldSignals::~HeldSignals() { pthread_sigmask(SIG_SETMASK, &before_, nullptr); }

void exit(int code) {
  clean_up();
#if defined(__GNUC__) && !defined(__clang__)
  if (__gcov_dump != nullptr) __gcov_dump();
#endif
  _exit(code);
}

void exit_for_closed_pipe() {
  die_of(SIGPIPE);
  _exit(1);
}

int isolate(const std::string& subject, const std::function<void()>& task) {
  replace_fallback(nullptr);
  writing = false;
  // A signal between the fork and the note of its child would never reach that child.
  const pid_t pid = [] {
    const HeldSignals held;
    return child = fork();
  }();
  if (pid < 0) throw system_failure("start a process", subject);
  if (pid == 0) {
#ifdef __linux__
    prctl(PR_SET_PDEATHSIG, SIGKILL);
#endif
    task();
    exit(1);
  }

  int status = 0;
  while (waitpid(pid, &status, 0) < 0) {
    if (errno != EINTR) throw system_failure("wait for a process", subject);
  }
  child = 0;
  if (WIFEXITED(status)) return WEXITSTATUS(status);
  if (WTERMSIG(status) == SIGPIPE) exit_for_closed_pipe();
  throw Error(std::string("the search was ended by a signal: ") + strsignal(WTERMSIG(status)),
              subject);
}

}  // namespace s5::cli::process
