#include "cli/commands/input.hpp"

#include <unistd.h>

#include "text/decode.hpp"
#include "text/load.hpp"

namespace s5::cli {

Source load_file(Job& job, const std::string& path) {
  if (path == "-" && isatty(STDIN_FILENO) != 0) {
    job.log.warning({"reading from the terminal: end with Ctrl-D, or see s5sat --help"});
  }
  if (path.find_first_of("&|~<>") != std::string::npos && access(path.c_str(), F_OK) != 0) {
    throw Error("there is no such file; if this is a formula, put -e before it", path);
  }
  return load(path, job.log.warner(), job.monitor);
}

Input& read_problems(Job& job) {
  const Options& options = job.options;
  ReadOptions reading = {options.format,
                         options.valid,
                         {},
                         options.core || options.command == Command::Check,
                         job.log.warner()};
  for (const auto& [role, text] : options.assumptions) {
    const char* name = role == Role::Local ? "--premise" : "--axiom";
    reading.assumptions.push_back({role, decode(name, text, job.log.warner(), job.monitor)});
  }
  const std::string path = job.answer.name;
  if (path == "-") job.answer.name = "<stdin>";
  job.checkpoint();
  const Source source = options.formula
                            ? decode(path, *options.formula, job.log.warner(), job.monitor)
                            : load_file(job, path);
  Input& input = job.keep<Input>(read_input(source, reading, job.monitor));

  if (options.problem) {
    if (input.format != Format::Lwb) throw Error("--problem applies only to an LWB file");
    const std::string number = std::to_string(*options.problem);
    std::erase_if(input.problems,
                  [&](const Problem& p) { return !p.name.ends_with(":" + number); });
    if (input.problems.empty()) throw Error("there is no formula " + number);
  }
  return input;
}

Problem& read_one_problem(Job& job) {
  Input& input = read_problems(job);
  if (input.problems.size() > 1) {
    throw Error("this file has " + std::to_string(input.problems.size()) +
                " problems: choose one with --problem N");
  }
  job.take_up(input.problems.front());
  return input.problems.front();
}

}  // namespace s5::cli
