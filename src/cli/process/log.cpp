#include "cli/process/log.hpp"

#include <spdlog/logger.h>
#include <spdlog/sinks/stdout_sinks.h>
#include <unistd.h>

#include "base/text.hpp"
#include "cli/process/progress.hpp"

namespace s5::cli {
namespace {

std::string in_full(const Diagnostic& diagnostic, std::string_view severity) {
  return diagnostic.headline(severity) + (diagnostic.excerpt.empty() ? "" : "\n") +
         diagnostic.excerpt;
}

}  // namespace

// Made on first use, as most runs log nothing and last a millisecond or two.
spdlog::logger& Log::logger() {
  clear_progress();
  if (!logger_) {
    logger_ = std::make_shared<spdlog::logger>("s5sat",
                                               std::make_shared<spdlog::sinks::stderr_sink_st>());
    logger_->set_pattern("%n: %v");
  }
  return *logger_;
}

void Log::info(std::string_view message) {
  if (verbose_) logger().log(spdlog::level::info, printable(message));
}

bool Log::has_reader() const { return !quiet_ && isatty(STDERR_FILENO) != 0; }

void Log::note(std::string_view message) { logger().log(spdlog::level::info, printable(message)); }

void Log::warning(const Diagnostic& diagnostic) {
  if (!quiet_) logger().log(spdlog::level::warn, in_full(diagnostic, "warning"));
}

void Log::error(const Diagnostic& diagnostic) {
  logger().log(spdlog::level::err, in_full(diagnostic, "error"));
}

}  // namespace s5::cli
