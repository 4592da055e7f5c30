#pragma once

#include <sys/types.h>

#include <array>
#include <functional>
#include <initializer_list>
#include <string>
#include <vector>

// Runs programs as a user's shell would, but without one.
namespace s5::test {

using Words = std::vector<std::string>;

struct Result {
  int code = 0;  // The exit code, or minus the signal that ended the program.
  std::string out;
  std::string err;
};

struct Setting {
  std::string input = {};     // Arrives through a pipe, so it must fit into one.
  bool silent_input = false;  // The pipe stays open instead of ending.
  bool terminal = false;      // Standard error is a pseudo-terminal.
  // Runs in the child, just before the program starts.
  std::function<void()> prepare = {};
};

class Child {
 public:
  // The program "s5sat" is the one under test. Others are found on the PATH.
  explicit Child(Words words, const Setting& setting = {});
  Child(const Child&) = delete;
  Child& operator=(const Child&) = delete;
  ~Child();

  // Waits until standard error has shown this text. Fails the test if it never does.
  void await(const std::string& text);
  void signal(int number) const;
  Result wait();

 private:
  bool collect();

  pid_t pid_ = 0;
  int input_ = -1;
  std::array<int, 2> outputs_ = {};
  Result result_;
};

inline Result run(Words words, const Setting& setting = {}) {
  return Child(std::move(words), setting).wait();
}

// Runs s5sat. Spaces separate the arguments, except within single quotes.
Words command(const std::string& line);
inline Result s5sat(const std::string& line, const Setting& setting = {}) {
  return run(command(line), setting);
}

// In what is expected, "..." stands for any text.
struct Expected {
  int code;
  std::string out;
  std::string err = {};
};
void check(const Result& result, const Expected& expected);

struct Call {
  std::string line;
  int code;
  std::string out;
  std::string err = {};
};
void check_calls(std::initializer_list<Call> calls);

// Puts a file in the place of a descriptor, for `Setting::prepare`.
void redirect(int descriptor, const char* path, int flags);

}  // namespace s5::test
