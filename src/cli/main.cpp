#include <sys/stat.h>

#include <cstdio>
#include <exception>

#include "cli/commands/commands.hpp"
#include "cli/options/help.hpp"
#include "cli/process/memory.hpp"

namespace s5::cli {
namespace {

[[noreturn]] void print(const std::string& text) {
  Output output;
  output.writer() << text;
  output.commit();
  process::exit(0);
}

// Several problems are solved in processes of their own, which would have to copy a huge page.
bool is_one_large_file(const Options& options) {
  constexpr off_t large = 4 << 10;
  struct stat status = {};
  return options.files.size() == 1 && stat(options.files[0].c_str(), &status) == 0 &&
         status.st_size >= large;
}

[[noreturn]] void run(const Options& options) {
  if (options.help) print(help_text());
  if (options.version) print("s5sat " S5SAT_VERSION " (CaDiCaL " + Cadical::version() + ")\n");
  tune_heap(is_one_large_file(options));
  if (options.command == Command::Solve) solve(options);
  Job job(options, first_name(options), false);
  job.run([&] {
    if (options.command == Command::Dimacs) dimacs(job);
    if (options.command == Command::Decode) decode(job);
    if (options.command == Command::Check) check(job);
    if (options.command == Command::Verify) verify_proof(job);
    convert(job);
  });
}

}  // namespace
}  // namespace s5::cli

int main(int argc, char** argv) {
  namespace cli = s5::cli;
  try {
    cli::process::set_up();
    cli::run(cli::parse_options({argv + std::min(argc, 1), argv + argc}));
  } catch (const s5::Error& error) {
    std::fprintf(stderr, "s5sat: %s\n", error.what());
  } catch (const std::exception& error) {
    std::fprintf(stderr, "s5sat: error: %s\n", error.what());
  }
  cli::process::exit(1);
}
