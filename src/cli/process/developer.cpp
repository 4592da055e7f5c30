#include "cli/process/developer.hpp"

#include <cstdio>
#include <cstdlib>

#include "base/error.hpp"
#include "base/text.hpp"
#include "cli/process/output.hpp"
#include "cli/process/process.hpp"

namespace s5::cli {

void apply_developer_settings(Monitor& monitor) {
  if (const char* settings = std::getenv("S5SAT_TUNE")) {
    if (settings == std::string_view("help")) {
      Output output;
      output.writer() << describe_parameters();
      output.commit();
      process::exit(0);
    }
    monitor.tuning = Tuning(settings);
  }
  if (std::getenv("S5SAT_TRACE") == nullptr) return;
  if (!has_checks) throw Error("S5SAT_TRACE needs a build with -DCMAKE_BUILD_TYPE=Debug");
  monitor.tracer = [](std::string_view line) {
    std::fprintf(stderr, "trace: %s\n", printable(line).c_str());
  };
}

}  // namespace s5::cli
