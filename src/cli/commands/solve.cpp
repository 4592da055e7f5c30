#include <numeric>

#include "cli/commands/commands.hpp"
#include "cli/commands/input.hpp"
#include "explain/core.hpp"
#include "explain/minimal.hpp"

namespace s5::cli {
namespace {

void minimise(Job& job, const Problem& problem, const Engine& engine) {
  job.answer.minimal = false;
  job.checkpoint();
  job.answer.minimal = minimise_worlds(problem.formulas, engine, job.options.engine.search.sat,
                                       job.monitor, [&](Model model) {
                                         job.answer.model = std::move(model);
                                         job.checkpoint();
                                       });
}

void find_core(Job& job, const Problem& problem, std::span<const Formula> required) {
  const auto improved = [&](std::span<const std::size_t> positions) {
    job.answer.core = statements_behind(problem, positions);
    job.answer.verdict = Verdict::Unsatisfiable;
    job.answer.minimal = false;
    job.checkpoint();
  };
  std::vector<std::size_t> everything(required.size());
  std::iota(everything.begin(), everything.end(), 0);
  improved(everything);
  // The first engine has the formulas for good, which is what made it fast.
  auto& engine = job.keep<Engine>(problem.formulas, job.options.engine, job.monitor);
  shrink_core(engine, required, job.monitor, improved);
  job.answer.minimal = true;
}

[[noreturn]] void solve_problem(Job& job, Problem& problem) {
  job.take_up(problem);
  const std::vector<Formula> required = requirements(problem);
  auto& engine = job.keep<Engine>(problem.formulas, job.options.engine, job.monitor);
  for (const Formula formula : required) engine.add(formula);
  if (engine.solve()) {
    job.answer.model = engine.model();
    job.answer.verdict = Verdict::Satisfiable;
    if (job.options.minimal) minimise(job, problem, engine);
  } else if (job.options.core) {
    find_core(job, problem, required);
  } else {
    job.answer.verdict = Verdict::Unsatisfiable;
  }
  job.finish();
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
    solve_problem(job, input.problems.front());
  }
  if (job.options.dot && input.problems.size() > 1) {
    throw Error("--dot draws one problem: choose it with --problem N");
  }
  process::set_deadline(std::nullopt);
  bool all_well = true;
  for (Problem& problem : input.problems) {
    all_well &= run_isolated(job.options, problem.name, [&](Job& own) {
      own.monitor.statistics.input_bytes = job.monitor.statistics.input_bytes;
      solve_problem(own, problem);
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
