#include "cli/commands/commands.hpp"
#include "cli/commands/input.hpp"
#include "exchange/normal_text.hpp"
#include "lower/lowering.hpp"
#include "normal/normaliser.hpp"
#include "write/formula_writer.hpp"

namespace s5::cli {
namespace {

void write_s5nf(Job& job, Problem& problem, Writer& out) {
  job.monitor.enter(Phase::Normalise);
  Lowering lowering(problem.formulas, job.monitor);
  auto& normaliser =
      job.keep<Normaliser>(lowering.formulas(), job.options.search.simplify, job.monitor);
  for (const Formula formula : lowering.lower(requirements(problem))) normaliser.require(formula);
  if (problem.asks_validity()) out << negated_goal_comment;
  NormalText(normaliser.form(), problem.formulas).write_clauses(out, job.monitor);
}

// For a syntax that has no operators for knowledge.
Problem& without_knowledge(Job& job, Problem& problem) {
  if (!problem.formulas.sights().empty())
    throw Error("only plain text has 'sees': choose --to plain");
  if (!problem.formulas.has_knowledge()) return problem;
  auto& lowered = job.keep<Problem>(lowered_problem(problem, job.monitor));
  if (lowered.formulas.has_knowledge())
    throw Error("only plain text has common knowledge: choose --to plain");
  return lowered;
}

}  // namespace

void convert(Job& job) {
  Problem& problem = read_one_problem(job);
  Output output(job.options.output, job.inputs());
  Writer& out = output.writer();
  switch (job.options.target.value_or(Target::Plain)) {
    case Target::Intohylo: write_intohylo(without_knowledge(job, problem), out, job.monitor); break;
    case Target::Plain: write_plain(problem, out, job.monitor); break;
    case Target::Tptp: write_tptp(without_knowledge(job, problem), out, job.monitor); break;
    case Target::S5nf: write_s5nf(job, problem, out); break;
  }
  out.flush();
  process::withdraw_fallback();
  output.commit();
  process::exit(0);
}

}  // namespace s5::cli
