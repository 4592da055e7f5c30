#include "support/outcome.hpp"

#include <doctest/doctest.h>

#include <utility>

#include "support/text.hpp"
#include "text/decode.hpp"
#include "text/decompress.hpp"
#include "text/load.hpp"

namespace s5::test {
namespace {

std::string describe(const Input& input) {
  std::string text;
  for (const Problem& problem : input.problems) {
    const char* separator = text.empty() ? "" : " // ";
    if (const Logics& logic = problem.formulas.logics(); logic != Logics())
      text += logic.name() + ": ";
    for (const auto& [formula, role] : problem.statements) {
      text += std::exchange(separator, "; ");
      text += role == Role::Global ? "global: " : role == Role::Goal ? "goal: " : "";
      const std::string shown = show(problem.formulas, {&formula, 1});
      text += shown.substr(shown.starts_with('%') ? shown.find('\n') + 1 : 0);
      text.pop_back();
    }
  }
  return text;
}

std::string outcome_of(const std::function<Source(const Warn&, Monitor&)>& get,
                       ReadOptions options) {
  std::string warnings;
  options.warn = [&](const Diagnostic& warning) { warnings += warning.headline("warning") + "\n"; };
  Monitor monitor;
  try {
    const std::string text = describe(read_input(get(options.warn, monitor), options, monitor));
    return warnings + text;
  } catch (const Error& error) {
    return warnings + error.what();
  }
}

}  // namespace

std::string outcome(const std::string& bytes, ReadOptions options) {
  return outcome_of(
      [&](const Warn& warn, Monitor& monitor) {
        return decode("f", decompress("f", bytes, monitor), warn, monitor);
      },
      std::move(options));
}

std::string outcome_of_file(const std::string& path) {
  return outcome_of([&](const Warn& warn, Monitor& monitor) { return load(path, warn, monitor); },
                    {});
}

std::string error_of(const std::function<void()>& action) {
  try {
    action();
  } catch (const Error& error) {
    return error.what();
  }
  return "no error";
}

void check_errors(std::string (*read)(const std::string&), std::initializer_list<Example> cases) {
  for (const Example& one : cases) {
    const std::string error = error_of([&] { read(one.input); });
    CAPTURE(error);
    CHECK_EQ(error.substr(0, one.expected.size()), one.expected);
  }
}

void check_read(std::initializer_list<Example> cases, const ReadOptions& options) {
  for (const Example& one : cases) {
    CAPTURE(one.input);
    CHECK_EQ(outcome(one.input, options), one.expected);
  }
}

void check_refused(std::initializer_list<Example> cases, const ReadOptions& options) {
  for (const Example& one : cases) {
    const std::string whole = outcome(one.input, options);
    std::string expected = "f:" + one.expected;
    expected.insert(expected.find(' '), " error:");
    CAPTURE(one.input);
    CAPTURE(whole);
    CHECK_EQ(whole.substr(0, expected.size()), expected);
  }
}

}  // namespace s5::test
