#pragma once

#include <functional>
#include <initializer_list>
#include <string>

#include "read/reader.hpp"

namespace s5::test {

// What comes of reading, as text to compare. Warnings come first, as "FILE:1:2: warning: ...". Then
// either the error, or the statements in plain text, with "global: " or "goal: " where they are not
// local. "; " separates the statements, and " // " the problems.
std::string outcome(const std::string& bytes, ReadOptions options = {});
std::string outcome_of_file(const std::string& path);

// The message of the Error that `action` throws, or "no error".
std::string error_of(const std::function<void()>& action);

struct Example {
  std::string input;
  std::string expected;
};

// For each input, `read` throws an Error whose message starts as expected.
void check_errors(std::string (*read)(const std::string&), std::initializer_list<Example> cases);

// Each input has exactly the expected outcome.
void check_read(std::initializer_list<Example> cases, const ReadOptions& options = {});
// Each input is refused, and the message starts with the expected "LINE:COLUMN: cause".
void check_refused(std::initializer_list<Example> cases, const ReadOptions& options = {});

}  // namespace s5::test
