#pragma once

#include <memory>
#include <string_view>

#include "base/error.hpp"
#include "text/source.hpp"

namespace spdlog {
class logger;
}

namespace s5::cli {

// Everything that goes to standard error, but for the progress line.
class Log {
 public:
  Log(bool verbose, bool quiet) : verbose_(verbose), quiet_(quiet) {}

  bool is_verbose() const { return verbose_; }

  void info(std::string_view message);
  // Is a person reading standard error, who has not asked for quiet?
  bool has_reader() const;
  void note(std::string_view message);
  void warning(const Diagnostic& diagnostic);
  void error(const Diagnostic& diagnostic);
  // `warning`, as the readers take it.
  Warn warner() {
    return [this](const Diagnostic& diagnostic) { warning(diagnostic); };
  }

 private:
  spdlog::logger& logger();

  bool verbose_;
  bool quiet_;
  std::shared_ptr<spdlog::logger> logger_;
};

}  // namespace s5::cli
