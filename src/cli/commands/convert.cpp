#include "cli/commands/commands.hpp"
#include "cli/commands/input.hpp"
#include "exchange/normal_text.hpp"
#include "normal/normaliser.hpp"
#include "write/formula_writer.hpp"

namespace s5::cli {
namespace {

void write_s5nf(Job& job, Problem& problem, Writer& out) {
  job.monitor.enter(Phase::Normalise);
  auto& normaliser =
      job.keep<Normaliser>(problem.formulas, job.options.search.simplify, job.monitor);
  for (const Formula formula : requirements(problem)) normaliser.require(formula);
  if (problem.asks_validity()) out << negated_goal_comment;
  NormalText(normaliser.form(), problem.formulas).write_clauses(out, job.monitor);
}

}  // namespace

void convert(Job& job) {
  Problem& problem = read_one_problem(job);
  Output output(job.options.output, job.inputs());
  Writer& out = output.writer();
  switch (job.options.target.value_or(Target::Plain)) {
    case Target::Intohylo: write_intohylo(problem, out, job.monitor); break;
    case Target::Plain: write_plain(problem, out, job.monitor); break;
    case Target::Tptp: write_tptp(problem, out, job.monitor); break;
    case Target::S5nf: write_s5nf(job, problem, out); break;
  }
  out.flush();
  process::withdraw_fallback();
  output.commit();
  process::exit(0);
}

}  // namespace s5::cli
