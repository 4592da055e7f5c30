#include "cli/child.hpp"

#include <doctest/doctest.h>
#include <fcntl.h>
#include <poll.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <cstdlib>
#include <utility>

namespace s5::test {
namespace {

// Only so that a hang fails its test rather than the whole run.
constexpr int patience_milliseconds = 120'000;

struct Pipe {
  int read;
  int write;
};

Pipe open_pipe() {
  std::array<int, 2> ends = {};
  REQUIRE_EQ(pipe2(ends.data(), O_CLOEXEC), 0);
  return {ends[0], ends[1]};
}

Pipe open_terminal() {
  const int master = posix_openpt(O_RDWR | O_NOCTTY | O_CLOEXEC);
  REQUIRE((master >= 0 && grantpt(master) == 0 && unlockpt(master) == 0));
  return {master, open(ptsname(master), O_WRONLY | O_NOCTTY | O_CLOEXEC)};
}

bool matches(std::string_view text, std::string_view pattern) {
  constexpr std::string_view gap = "...";
  for (bool anchored = true;; anchored = false) {
    const std::size_t size = pattern.find(gap);
    if (size == std::string_view::npos) return anchored ? text == pattern : text.ends_with(pattern);
    const std::size_t at = text.find(pattern.substr(0, size));
    if (at == std::string_view::npos || (anchored && at > 0)) return false;
    text.remove_prefix(at + size);
    pattern.remove_prefix(size + gap.size());
  }
}

}  // namespace

Child::Child(Words words, const Setting& setting) {
  if (words.front() == "s5sat") words.front() = S5SAT_PROGRAM;
  std::vector<char*> argv;
  for (std::string& word : words) argv.push_back(word.data());
  argv.push_back(nullptr);

  const Pipe in = open_pipe();
  const Pipe out = open_pipe();
  const Pipe err = setting.terminal ? open_terminal() : open_pipe();
  fcntl(in.write, F_SETFL, O_NONBLOCK);
  REQUIRE_EQ(write(in.write, setting.input.data(), setting.input.size()), setting.input.size());
  pid_ = fork();
  if (pid_ == 0) {
    dup2(in.read, STDIN_FILENO);
    dup2(out.write, STDOUT_FILENO);
    dup2(err.write, STDERR_FILENO);
    setenv("TERM", "xterm", 1);
    std::signal(SIGHUP, SIG_DFL);
    if (setting.prepare) setting.prepare();
    execvp(argv.front(), argv.data());
    _exit(127);
  }
  REQUIRE_GT(pid_, 0);
  for (const int theirs : {in.read, out.write, err.write}) close(theirs);
  outputs_ = {out.read, err.read};
  input_ = in.write;
  if (!setting.silent_input) close(std::exchange(input_, -1));
}

Child::~Child() {
  if (pid_ > 0) {
    signal(SIGKILL);
    waitpid(pid_, nullptr, 0);
  }
  for (const int descriptor : {input_, outputs_[0], outputs_[1]}) {
    if (descriptor >= 0) close(descriptor);
  }
}

// Takes in some more output, and returns false once there can be none.
bool Child::collect() {
  if (outputs_[0] < 0 && outputs_[1] < 0) return false;
  std::array<pollfd, 2> polled = {{{outputs_[0], POLLIN, 0}, {outputs_[1], POLLIN, 0}}};
  REQUIRE_GT(poll(polled.data(), polled.size(), patience_milliseconds), 0);
  for (const std::size_t i : {0, 1}) {
    if (polled[i].revents == 0) continue;
    std::array<char, 1 << 14> buffer;
    const ssize_t count = read(outputs_[i], buffer.data(), buffer.size());
    if (count > 0) {
      (i == 0 ? result_.out : result_.err).append(buffer.data(), count);
    } else {
      close(std::exchange(outputs_[i], -1));
    }
  }
  return true;
}

void Child::await(const std::string& text) {
  while (result_.err.find(text) == std::string::npos) {
    CAPTURE(result_.err);
    REQUIRE(collect());
  }
}

void Child::signal(int number) const { kill(pid_, number); }

Result Child::wait() {
  while (collect()) continue;
  int status = 0;
  waitpid(std::exchange(pid_, 0), &status, 0);
  result_.code = WIFEXITED(status) ? WEXITSTATUS(status) : -WTERMSIG(status);
  return result_;
}

Words command(const std::string& line) {
  Words words = {"s5sat"};
  for (std::size_t at = 0; at < line.size(); ++at) {
    const bool quoted = line[at] == '\'';
    if (quoted) ++at;
    const std::size_t end = std::min(line.find(quoted ? '\'' : ' ', at), line.size());
    words.push_back(line.substr(at, end - at));
    at = quoted ? end + 1 : end;
  }
  return words;
}

void check(const Result& result, const Expected& expected) {
  INFO("out: ", result.out.substr(0, 2000), "\nnot: ", expected.out);
  INFO("err: ", result.err.substr(0, 2000), "\nnot: ", expected.err);
  CHECK_EQ(result.code, expected.code);
  CHECK(matches(result.out, expected.out));
  CHECK(matches(result.err, expected.err));
}

void check_calls(std::initializer_list<Call> calls) {
  for (const Call& call : calls) {
    CAPTURE(call.line);
    check(s5sat(call.line), {call.code, call.out, call.err});
  }
}

void redirect(int descriptor, const char* path, int flags) {
  dup2(open(path, flags, 0600), descriptor);
}

}  // namespace s5::test
