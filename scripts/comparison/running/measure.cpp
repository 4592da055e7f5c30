// Runs one command under limits and prints what it cost:
//
//   s5sat-measure SECONDS MEGABYTES STDOUT_FILE STDERR_FILE PROGRAM [ARGUMENT...]
//   -> ENDING CODE WALL_SECONDS CPU_SECONDS PEAK_KILOBYTES
//
// ENDING is exit, signal, timeout, memout or unstarted; CODE is the exit code, signal or errno.
// This is native because a child inherits its parent's peak memory, and because starting a
// process from Python takes as long as an easy formula does.

#include <dirent.h>
#include <fcntl.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <ctime>
#include <new>
#include <optional>
#include <vector>

namespace {

constexpr double poll_seconds = 0.01;

enum class Ending { Finished, Timeout, Memout, Interrupted };

// Written by the child into shared memory, so that the clocks start after the fork.
struct Start {
  std::atomic<double> time;
  std::atomic<double> cpu;
  std::atomic<int> error;
};

struct Process {
  pid_t pid;
  pid_t parent;
  long kilobytes;
};

[[noreturn]] void fail(const char* what) {
  std::fprintf(stderr, "s5sat-measure: %s: %s\n", what, std::strerror(errno));
  std::exit(1);
}

double now(clockid_t clock = CLOCK_MONOTONIC) {
  timespec time{};
  clock_gettime(clock, &time);
  return static_cast<double>(time.tv_sec) + static_cast<double>(time.tv_nsec) * 1e-9;
}

double seconds(timeval time) {
  return static_cast<double>(time.tv_sec) + static_cast<double>(time.tv_usec) * 1e-6;
}

std::vector<pid_t> sorted_pids() {
  std::vector<pid_t> pids;
  DIR* folder = opendir("/proc");
  if (folder == nullptr) fail("/proc");
  while (const dirent* entry = readdir(folder)) {
    if (const pid_t pid = std::atoi(entry->d_name); pid > 0) pids.push_back(pid);
  }
  closedir(folder);
  std::sort(pids.begin(), pids.end());
  return pids;
}

std::optional<Process> inspect(pid_t pid) {
  char text[1024];
  std::snprintf(text, sizeof text, "/proc/%d/stat", pid);
  const int file = open(text, O_RDONLY);
  if (file < 0) return std::nullopt;
  const ssize_t size = read(file, text, sizeof text - 1);
  close(file);
  text[std::max<ssize_t>(size, 0)] = '\0';
  // The second field is the program's name, which may hold spaces and parentheses.
  const char* field = std::strrchr(text, ')');
  long values[25] = {};
  for (int number = 3; number <= 24 && field != nullptr; ++number) {
    field = std::strchr(field + 1, ' ');
    if (field != nullptr) values[number] = std::strtol(field, nullptr, 10);
  }
  if (field == nullptr) return std::nullopt;
  return Process{pid, static_cast<pid_t>(values[4]), values[24] * (getpagesize() / 1024)};
}

// Finds our descendants, also those that left the process group: as a subreaper we inherit the
// orphans. Strangers are remembered, so that a poll reads only the few files that matter.
class Descendants {
 public:
  std::vector<Process> list() {
    std::vector<pid_t> strangers;
    std::vector<Process> found;
    for (const pid_t pid : sorted_pids()) {
      if (std::binary_search(strangers_.begin(), strangers_.end(), pid)) {
        strangers.push_back(pid);
      } else if (const auto process = inspect(pid)) {
        const auto ours = descends(*process);
        if (ours == true) found.push_back(*process);
        if (ours == false) strangers.push_back(pid);
      }
    }
    strangers_.swap(strangers);
    return found;
  }

  // Kills and reaps them all, which also adds their CPU time to our children's.
  void end() {
    for (pid_t reaped = 0; (reaped = waitpid(-1, nullptr, WNOHANG)) >= 0;) {
      if (reaped > 0) continue;
      for (const Process& process : list()) kill(process.pid, SIGKILL);
      usleep(500);
    }
  }

 private:
  // No answer if an ancestor ended while we looked; the next poll asks again.
  static std::optional<bool> descends(Process process) {
    while (process.parent != getpid()) {
      if (process.parent <= 1) return false;
      const auto parent = inspect(process.parent);
      if (!parent) return std::nullopt;
      process = *parent;
    }
    return true;
  }

  std::vector<pid_t> strangers_ = sorted_pids();
};

int open_or_fail(const char* path, int flags) {
  const int file = open(path, flags | O_CLOEXEC, 0600);
  if (file < 0) fail(path);
  return file;
}

pid_t spawn(const char* out, const char* err, char** command, Start& start) {
  const int streams[] = {open_or_fail("/dev/null", O_RDONLY),
                         open_or_fail(out, O_WRONLY | O_CREAT | O_TRUNC),
                         open_or_fail(err, O_WRONLY | O_CREAT | O_TRUNC)};
  start.time = now();
  const pid_t child = fork();
  if (child < 0) fail("fork");
  if (child > 0) return child;

  setpgid(0, 0);
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  for (int stream = 0; stream < 3; ++stream) dup2(streams[stream], stream);
  // Other solvers recurse over the formula, and a core dump would be timed.
  rlimit stack{};
  getrlimit(RLIMIT_STACK, &stack);
  stack.rlim_cur = stack.rlim_max;
  setrlimit(RLIMIT_STACK, &stack);
  const rlimit no_core{0, 0};
  setrlimit(RLIMIT_CORE, &no_core);
  sigset_t none;
  sigemptyset(&none);
  sigprocmask(SIG_SETMASK, &none, nullptr);
  start.cpu = now(CLOCK_PROCESS_CPUTIME_ID);
  start.time = now();
  execv(command[0], command);
  start.error = errno;
  _exit(127);
}

// Leaves the child unreaped, so that its number still names its process group.
bool has_ended(pid_t child) {
  siginfo_t info{};
  waitid(P_PID, static_cast<id_t>(child), &info, WEXITED | WNOHANG | WNOWAIT);
  return info.si_pid == child;
}

sigset_t block_signals() {
  sigset_t signals;
  sigemptyset(&signals);
  for (const int signal : {SIGCHLD, SIGTERM, SIGINT, SIGHUP}) sigaddset(&signals, signal);
  sigprocmask(SIG_BLOCK, &signals, nullptr);
  std::signal(SIGCHLD, SIG_DFL);
  return signals;
}

}  // namespace

int main(int argc, char** argv) {
  const double time_limit = argc > 5 ? std::atof(argv[1]) : 0;
  const double kilobyte_limit = argc > 5 ? std::atof(argv[2]) * 1024 : 0;
  if (!(time_limit > 0 && kilobyte_limit > 0)) {
    std::fputs("usage: s5sat-measure SECONDS MEGABYTES STDOUT STDERR PROGRAM [ARGUMENT...]\n",
               stderr);
    return 1;
  }
  const sigset_t signals = block_signals();
  prctl(PR_SET_CHILD_SUBREAPER, 1);
  // Even a harness that is killed outright leaves nothing running.
  prctl(PR_SET_PDEATHSIG, SIGTERM);
  void* shared =
      mmap(nullptr, sizeof(Start), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
  if (shared == MAP_FAILED) fail("mmap");
  Start& start = *new (shared) Start{};

  Descendants descendants;
  const pid_t child = spawn(argv[3], argv[4], argv + 5, start);
  const auto time_left = [&] { return start.time + time_limit - now(); };
  Ending ending = Ending::Finished;
  long peak = 0;
  while (ending == Ending::Finished) {
    const double wait = std::clamp(time_left(), 0.0, poll_seconds);
    const timespec pause{0, static_cast<long>(wait * 1e9)};
    const int signal = sigtimedwait(&signals, nullptr, &pause);
    if (has_ended(child)) break;
    long total = 0;
    for (const Process& process : descendants.list()) total += process.kilobytes;
    peak = std::max(peak, total);
    if (time_left() <= 0) ending = Ending::Timeout;
    if (static_cast<double>(peak) > kilobyte_limit) ending = Ending::Memout;
    if (signal > 0 && signal != SIGCHLD) ending = Ending::Interrupted;
  }
  const double end = now();

  kill(-child, SIGKILL);
  kill(child, SIGKILL);
  int status = 0;
  waitpid(child, &status, 0);
  descendants.end();
  if (ending == Ending::Interrupted) return 1;

  // The kernel's peak is exact for one process; the polled sum covers several.
  rusage usage{};
  getrusage(RUSAGE_CHILDREN, &usage);
  peak = std::max(peak, usage.ru_maxrss);
  const double wall = end - start.time;
  const double cpu = std::max(0.0, seconds(usage.ru_utime) + seconds(usage.ru_stime) - start.cpu);
  const char* word = WIFEXITED(status) ? "exit" : "signal";
  int code = WIFEXITED(status) ? WEXITSTATUS(status) : WTERMSIG(status);
  if (ending == Ending::Timeout || wall > time_limit) word = "timeout";
  if (static_cast<double>(peak) > kilobyte_limit) word = "memout";
  if (start.error != 0) {
    word = "unstarted";
    code = start.error;
  }
  std::printf("%s %d %.6f %.6f %ld\n", word, code, wall, cpu, peak);
  return 0;
}
