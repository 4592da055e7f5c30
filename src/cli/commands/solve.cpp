#include "cli/commands/commands.hpp"
#include "cli/commands/input.hpp"
#include "solve/inquiry.hpp"
#include "write/question.hpp"

namespace s5::cli {

void solve_problem(Job& job, Problem& problem) {
  job.take_up(problem);
  auto& inquiry = job.keep<Inquiry>(problem.formulas, job.options.search, job.monitor);
  inquiry.pose(problem);
  const Wishes wishes = {.smallest_model = job.options.minimal,
                         .pairwise = job.options.pairwise,
                         .core = job.options.core,
                         .compact_model = job.options.model || job.options.dot || job.options.csv,
                         .explanation = job.options.explain,
                         .proof = job.proof()};
  inquiry.answer({}, wishes, job.answer, [&] { job.checkpoint(); });
  job.finish();
}

namespace {

[[noreturn]] void answer(Job& job, Problem& problem) {
  if (job.options.all_logics) solve_in_all_logics(job, problem);
  solve_problem(job, problem);
}

// Runs the task in a process of its own, and returns whether all went well.
bool run_isolated(const Options& options, const std::string& name,
                  const std::function<void(Job&)>& task) {
  try {
    return 0 == process::isolate(name, [&] {
             Job job(options, name, true);
             job.run([&] { task(job); });
           });
  } catch (const Error& error) {
    report_error(options, name, error.diagnostic());
    return false;
  }
}

[[noreturn]] void solve_file(Job& job) {
  Input& input = read_problems(job);
  if (input.format != Format::Lwb || (job.options.problem && input.problems.size() == 1)) {
    job.answer.name = input.problems.front().name;
    if (is_typed(input.format) && job.log.has_reader())
      job.log.note("read as: " + describe_reading(input.problems.front(), job.options.all_logics));
    answer(job, input.problems.front());
  }
  if (const auto files = job.options.side_files(); !files.empty() && input.problems.size() > 1)
    throw Error(files[0].flag + " " + files[0].verb + " one problem: choose it with --problem N");
  process::set_deadline(std::nullopt);
  bool all_well = true;
  for (Problem& problem : input.problems) {
    all_well &= run_isolated(job.options, problem.name, [&](Job& own) {
      own.monitor.statistics.input_bytes = job.monitor.statistics.input_bytes;
      answer(own, problem);
    });
  }
  process::exit(all_well ? 0 : 1);
}

}  // namespace

void solve(const Options& options) {
  if (options.files.size() <= 1) {
    Job job(options, first_name(options), false);
    job.run([&] { solve_file(job); });
  }
  bool all_well = true;
  for (const std::string& file : options.files) all_well &= run_isolated(options, file, solve_file);
  process::exit(all_well ? 0 : 1);
}

}  // namespace s5::cli
