#include <cstdio>

#include "cli/commands/commands.hpp"
#include "cli/commands/input.hpp"
#include "cli/process/progress.hpp"
#include "exchange/dimacs.hpp"

namespace s5::cli {
namespace {

Dimacs& encode(Job& job, Problem& problem) {
  const SearchOptions& options = job.options.search;
  return job.keep<Dimacs>(problem.formulas, job.keep<std::vector<Formula>>(requirements(problem)),
                          options.simplify, options.clauses, job.monitor);
}

}  // namespace

void dimacs(Job& job) {
  Problem& problem = read_one_problem(job);
  Output output(job.options.output, job.inputs());
  encode(job, problem).write(output.writer());
  output.writer().flush();
  process::withdraw_fallback();
  output.commit();
  if (job.options.stats) {
    // Not all SAT solvers accept comments after the clauses.
    job.monitor.enter(job.monitor.phase());
    Writer text;
    write_figures(figures_of(job.monitor.statistics), text);
    clear_progress();
    std::fputs(text.text().c_str(), stderr);
  }
  process::exit(0);
}

void decode(Job& job) {
  Problem& problem = read_one_problem(job);
  const Source source = load_file(job, job.options.evidence);
  Dimacs& cnf = encode(job, problem);
  const SatOutput output = read_sat_output(source, cnf.variable_count(), job.monitor);
  if (output.claim == SatOutput::Claim::Satisfiable) {
    job.answer.model = cnf.decode(output, source.name);
    job.answer.verdict = Verdict::Satisfiable;
  } else {
    job.answer.is_hearsay = true;
    if (output.claim == SatOutput::Claim::Unsatisfiable) {
      job.answer.verdict = Verdict::Unsatisfiable;
    }
  }
  job.finish();
}

}  // namespace s5::cli
