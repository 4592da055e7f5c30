#pragma once

#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>

namespace s5 {

enum class Fault : std::uint8_t {
  Other,
  Syntax,
  Unsupported,  // Well-formed, but beyond what s5sat decides.
};

// What is wrong, and where. The place is as exact as is known: the parts that are not stay empty.
struct Diagnostic {
  std::string message;
  std::string file = {};
  std::size_t line = 0;
  std::size_t column = 0;
  std::string excerpt = {};  // A piece of the line, and a caret below it.
  Fault fault = Fault::Other;

  // "FILE:LINE:COLUMN: SEVERITY: message", safe to show on a terminal.
  std::string headline(std::string_view severity) const;
};

// Bad input, bad usage or a failed write: something that the user can mend.
class Error : public std::runtime_error {
 public:
  explicit Error(Diagnostic diagnostic)
      : std::runtime_error(diagnostic.headline("error")), diagnostic_(std::move(diagnostic)) {}
  explicit Error(std::string message, std::string file = {})
      : Error(Diagnostic{std::move(message), std::move(file)}) {}

  const Diagnostic& diagnostic() const { return diagnostic_; }

 private:
  Diagnostic diagnostic_;
};

// A fault of ours, caught before it could become a wrong answer.
class InternalError : public Error {
 public:
  explicit InternalError(const std::string& message)
      : Error("internal error: " + message + "; please report this, with the input") {}
};

// The failure that errno describes, as in "cannot open: No such file or directory".
Error system_failure(std::string_view action, std::string file);

}  // namespace s5
