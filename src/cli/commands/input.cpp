#include "cli/commands/input.hpp"

#include <unistd.h>

#include "read/detect.hpp"
#include "text/decode.hpp"
#include "text/load.hpp"

namespace s5::cli {

namespace {

// As in "1-3, 7".
std::string numbers_of(const std::vector<Problem>& problems) {
  std::vector<std::pair<std::string, std::string>> runs;
  std::string next;
  for (const Problem& problem : problems) {
    const std::string number = problem.name.substr(problem.name.rfind(':') + 1);
    if (number != next) runs.emplace_back(number, number);
    runs.back().second = number;
    next = std::to_string(std::strtoull(number.c_str(), nullptr, 10) + 1);
  }
  std::string text;
  for (const auto& [first, last] : runs) {
    text.append(text.empty() ? "" : ", ").append(first).append(first == last ? "" : "-" + last);
  }
  return text;
}

}  // namespace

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
                         options.global,
                         {},
                         options.core || options.explain || options.command == Command::Check,
                         job.log.warner(),
                         options.logic,
                         options.command == Command::Check};
  for (const auto& [role, text] : options.assumptions) {
    const char* name = role == Role::Local    ? "--premise"
                       : role == Role::Global ? "--axiom"
                                              : "--goal";
    reading.assumptions.push_back({role, decode(name, text, job.log.warner(), job.monitor)});
  }
  const std::string path = job.answer.name;
  if (path == "-") job.answer.name = "<stdin>";
  job.checkpoint();
  const Source source = options.formula
                            ? decode(path, *options.formula, job.log.warner(), job.monitor)
                            : load_file(job, path);
  if (!reading.format) reading.format = detect_format(source);
  job.is_reading_tptp = reading.format == Format::Tptp;
  Input& input = job.keep<Input>(read_input(source, reading, job.monitor));
  job.is_reading_tptp = false;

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
                " problems: choose one with --problem N, from " + numbers_of(input.problems));
  }
  job.take_up(input.problems.front());
  return input.problems.front();
}

}  // namespace s5::cli
