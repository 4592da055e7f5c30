#include "verify/verify.hpp"

#include <fcntl.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/text.hpp"
#include "cli/commands/commands.hpp"
#include "cli/commands/input.hpp"
#include "text/decode.hpp"
#include "text/decompress.hpp"
#include "text/load.hpp"

namespace s5::cli {
namespace {

// A proof as it was written may be far larger than other input, so it is not copied. Empty for
// anything else.
std::string_view map_proof(const std::string& path) {
  struct stat status = {};
  if (path == "-" || stat(path.c_str(), &status) != 0 || !S_ISREG(status.st_mode)) return {};
  const int descriptor = open(path.c_str(), O_RDONLY);
  const void* bytes = mmap(nullptr, status.st_size, PROT_READ, MAP_PRIVATE, descriptor, 0);
  close(descriptor);
  if (bytes == MAP_FAILED) return {};
  const std::string_view text(static_cast<const char*>(bytes), status.st_size);
  return text.starts_with("s5sat proof") && !text.ends_with('\x1A') ? text : "";
}

std::optional<verify::Rejection> judge(Job& job, Problem& problem) {
  const std::string& path = job.options.evidence;
  std::string_view text = map_proof(path);
  if (text.empty()) {
    std::string bytes = load_bytes(path, job.monitor);
    try {
      text = job.keep<Source>(
                    decode(path, decompress(path, std::move(bytes), job.monitor), {}, job.monitor))
                 .text;
    } catch (const Error& error) {
      return verify::Rejection{std::max<std::size_t>(error.diagnostic().line, 1),
                               error.diagnostic().message};
    }
  }
  job.monitor.enter(Phase::Check);
  return verify::check_proof(problem.formulas, requirements(problem), text, job.monitor);
}

}  // namespace

void verify_proof(Job& job) {
  const std::optional<verify::Rejection> rejection = judge(job, read_one_problem(job));
  Output output;
  Writer& out = output.writer();
  if (rejection) out << "c " << rejection->text() << '\n';
  out << (rejection ? "s NOT VERIFIED\n" : "s VERIFIED\n");
  process::withdraw_fallback();
  output.commit();
  process::exit(rejection ? 2 : 0);
}

}  // namespace s5::cli
