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

[[noreturn]] void run(const Options& options) {
  if (options.help) print(help_text());
  if (options.version) print("s5sat " S5SAT_VERSION " (CaDiCaL " + Cadical::version() + ")\n");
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
    cli::tune_heap();
    cli::process::set_up();
    cli::run(cli::parse_options({argv + std::min(argc, 1), argv + argc}));
  } catch (const s5::Error& error) {
    std::fprintf(stderr, "s5sat: %s\n", error.what());
  } catch (const std::exception& error) {
    std::fprintf(stderr, "s5sat: error: %s\n", error.what());
  }
  cli::process::exit(1);
}
