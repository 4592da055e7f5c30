#include "cli/commands/input.hpp"

#include <unistd.h>

#include "read/choose.hpp"
#include "read/detect.hpp"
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
  ReadOptions reading = {
      options.format,
      options.valid,
      options.global,
      {},
      options.core || options.explain || options.command == Command::Check,
      job.log.warner(),
      options.logic,
      options.command == Command::Check || options.all_logics,
      options.all_logics ? ReadOptions::Later::EachLogic : ReadOptions::Later::Nothing};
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

  if (options.problem) choose_problem(input, *options.problem, "--problem");
  return input;
}

Problem& read_one_problem(Job& job) {
  Problem& problem = only_problem(read_problems(job), "--problem N");
  job.take_up(problem);
  return problem;
}

}  // namespace s5::cli
