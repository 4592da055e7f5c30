#include <unistd.h>

#include <map>

#include "base/spool.hpp"
#include "cli/commands/commands.hpp"
#include "solve/survey.hpp"

namespace s5::cli {
namespace {

template <class Test>
std::string logics_where(Test test) {
  std::string names;
  for (std::size_t logic = 0; logic < modal_logics.size(); ++logic) {
    if (test(logic)) names.append(names.empty() ? "" : ", ").append(modal_logics[logic].name);
  }
  return names;
}

void write_summary(const Survey& survey, const Problem& problem, Writer& out) {
  const std::string weakest = logics_where([&](std::size_t i) { return survey.is_weakest(i); });
  const std::string open =
      logics_where([&](std::size_t i) { return survey.verdict(i) == Verdict::Unknown; });
  out << "c weakest logics in which it is " << (open.empty() ? "" : "known to be ")
      << (problem.asks_validity() ? "valid: " : "unsatisfiable: ")
      << (weakest.empty() ? "none" : weakest) << (open.empty() ? "" : "; no answer in " + open)
      << '\n';
}

// Answers in one logic, in a process of its own. Returns its exit code.
int answer_in(std::size_t logic, const Job& outer, Problem& problem, Verdict known,
              int descriptor) {
  return process::isolate(problem.name, [&] {
    dup2(descriptor, STDOUT_FILENO);
    Job job(outer.options, problem.name, outer.answer.one_of_several, modal_logics[logic].name);
    job.monitor.statistics.input_bytes = outer.monitor.statistics.input_bytes;
    job.run([&] {
      problem.formulas.set_logics({modal_logics[logic].logic});
      settle_goals(problem);
      if (known == Verdict::Unknown) solve_problem(job, problem);
      job.take_up(problem);
      job.answer.verdict = known;
      job.finish();
    });
  });
}

}  // namespace

// The order that saves the most searches is not one to read, so the answers wait in files.
void solve_in_all_logics(Job& job, Problem& problem) {
  if (problem.names_logic) {
    throw Error("the input names the logic " + problem.formulas.logics().name() +
                ", but all are asked for");
  }
  if (!problem.formulas.sights().empty())
    throw Error("with 'sees' the logic is S5, but all are asked for");
  const Options& options = job.options;
  process::set_deadline(std::nullopt);
  Survey survey(options.model, options.core || options.explain);
  std::map<std::size_t, Spool> answers;
  bool all_well = true;
  while (const std::optional<std::size_t> logic = survey.next()) {
    const int code =
        answer_in(*logic, job, problem, Verdict::Unknown, answers[*logic].descriptor());
    all_well &= code != 1;
    survey.record(*logic, code == 10   ? Verdict::Satisfiable
                          : code == 20 ? Verdict::Unsatisfiable
                                       : Verdict::Unknown);
  }
  Output output;
  for (std::size_t logic = 0; logic < modal_logics.size(); ++logic) {
    if (survey.is_inferred(logic)) {
      all_well &= answer_in(logic, job, problem, survey.verdict(logic), STDOUT_FILENO) != 1;
    } else {
      answers[logic].replay([&](std::string_view text) { output.writer() << text; });
      output.writer().flush();
    }
  }
  if (!options.json) write_summary(survey, problem, output.writer());
  output.commit();
  process::exit(all_well ? 0 : 1);
}

}  // namespace s5::cli
