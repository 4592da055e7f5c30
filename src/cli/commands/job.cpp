#include "cli/commands/job.hpp"

#include <unistd.h>

#include <utility>

#include "base/text.hpp"
#include "cli/process/developer.hpp"
#include "cli/process/memory.hpp"
#include "cli/process/progress.hpp"
#include "cli/report/json.hpp"
#include "write/csv_writer.hpp"
#include "write/dot_writer.hpp"

namespace s5::cli {

using process::Reason;

Job::Job(const Options& options, std::string name, bool one_of_several, std::string_view logic)
    : options(options),
      log(options.verbose, options.quiet),
      monitor([this] { return should_stop(); }) {
  answer.name = std::move(name);
  answer.one_of_several = one_of_several;
  answer.logic = logic;
  answer.is_of_rules = options.pairwise;
  checkpoint();
  if (options.time_limit) process::set_deadline(options.time_limit);
}

void Job::run(const std::function<void()>& work) {
  try {
    try {
      apply_developer_settings(monitor);
      if (options.memory_limit) limit_memory(*options.memory_limit);
      work();
    } catch (const Stopped&) {
      give_up(process::is_interrupted() ? Reason::Interrupt : Reason::Time);
    } catch (const std::bad_alloc&) {
      give_up(Reason::Memory);
    }
  } catch (const Error& error) {
    fail(error);
  } catch (const std::bad_alloc&) {
    process::print_fallback(Reason::Memory);
  } catch (const std::exception& error) {
    fail(InternalError(error.what()));
  }
  process::exit(1);
}

void Job::fail(const Error& error) {
  lift_memory_limit();
  Diagnostic diagnostic = error.diagnostic();
  if (diagnostic.file.empty()) diagnostic.file = answer.name;
  process::withdraw_fallback();
  report_error(options, answer.name, diagnostic, is_reading_tptp && options.answers());
  process::exit(1);
}

bool Job::should_stop() {
  if (process::is_interrupted()) return true;
  const double seconds = seconds_since(start_);
  if (seconds >= next_progress_ || (log.is_verbose() && logged_phase_ != monitor.phase())) {
    report_progress(seconds);
  }
  return options.time_limit && seconds >= *options.time_limit;
}

void Job::report_progress(double seconds) {
  constexpr double redraw_seconds = 0.2;
  logged_phase_ = monitor.phase();
  // A person who is typing the input needs no line in the way.
  if (options.quiet || (monitor.phase() == Phase::Read && answer.name == "<stdin>")) return;
  const auto milliseconds = static_cast<std::size_t>(seconds * 1000);
  std::string line = describe_progress(monitor);
  if (answer.one_of_several) line += " (" + answer.name + ")";
  if (!answer.logic.empty()) line += " (" + std::string(answer.logic) + ")";
  if (log.is_verbose()) {
    log.info(std::to_string(milliseconds) + " ms: " + line);
    next_progress_ = seconds + 1;
  } else {
    if (monitor.phase() == Phase::Minimise && !options.time_limit)
      line += "; Ctrl-C gives the best model so far";
    show_progress(std::to_string(milliseconds / 1000) + " s: " + line);
    next_progress_ = seconds + redraw_seconds;
  }
}

void Job::take_up(const Problem& problem) {
  for (const auto& [feature, name] : options.features)
    check_allowed(feature, name, problem.formulas);
  if (options.pairwise) take_up_rules(problem);
  answer.problem = &problem;
  monitor.statistics.formula_atoms = problem.formulas.atom_count();
  monitor.statistics.formula_nodes = problem.formulas.size() - 1;
  if (log.is_verbose()) {
    log.info(problem.name + ": " + counted(problem.statements.size(), "formula") + " over " +
             counted(problem.formulas.atom_count(), "atom"));
  }
  if (problem.is_tptp) checkpoint();
  // Opened now, so that a bad path does not come to light only after a long search.
  if (options.dot) model_files_.emplace_back(*options.dot, inputs(), write_dot, "draw");
  if (options.csv) model_files_.emplace_back(*options.csv, inputs(), write_csv, "list");
  if (options.proof) proof_.emplace(*options.proof, inputs(), true);
}

void Job::take_up_rules(const Problem& problem) {
  check_has_no_goal(problem);
  const std::size_t features = features_of(problem.formulas).size();
  if (features >= 2) return;
  const bool has_helpers = problem.formulas.atom_count() > features;
  log.warning({std::string("there is no pair, as there are fewer than two features") +
                   (has_helpers ? "; in a CNF that names some variables, only those count" : ""),
               problem.name});
}

std::vector<std::string> Job::inputs() const {
  std::vector<std::string> files = answer.problem->included_files;
  files.insert(files.end(), options.files.begin(), options.files.end());
  files.push_back(options.evidence);
  return files;
}

void Job::write_verdict(Writer& out) const {
  (options.json ? write_json_verdict : write_text_verdict)(answer, out);
}

void Job::write_detail(const Figures& figures, Writer& out) const {
  (options.json ? write_json_detail : write_text_detail)(answer, {options.model, figures}, out);
}

std::string Job::fallback_opening(Reason reason) {
  const std::optional<Reason> before = std::exchange(answer.stopped, reason);
  Writer out;
  if (options.answers()) {
    write_verdict(out);
  } else {
    const Diagnostic error = {"gave up: " + std::string(answer.reason()), answer.name};
    out << "s5sat: " << error.headline("error") << '\n';
  }
  answer.stopped = before;
  return out.text();
}

Diagnostic Job::no_proof() const {
  return {"not written, as only UNSATISFIABLE and VALID have a proof", options.proof.value_or("")};
}

void Job::commit_proof() {
  if (!proof_ || answer.verdict != Verdict::Unsatisfiable) return;
  // A fallback between these two would say UNKNOWN beside a proof.
  process::withdraw_fallback();
  proof_->commit();
  proof_.reset();
}

void Job::checkpoint(const Figures& figures) {
  commit_proof();
  process::Fallback fallback = {{fallback_opening(Reason::Time), fallback_opening(Reason::Memory),
                                 fallback_opening(Reason::Interrupt)},
                                "",
                                STDERR_FILENO,
                                1};
  if (options.answers()) {
    Writer out([&](std::string_view text) { fallback.rest += text; });
    write_detail(figures, out);
    out.flush();
    fallback.descriptor = STDOUT_FILENO;
    fallback.exit_code = answer.exit_code();
    if (options.proof && answer.verdict != Verdict::Unsatisfiable && !options.quiet)
      fallback.warning = "s5sat: " + no_proof().headline("warning") + "\n";
  }
  for (const ModelFile& file : model_files_) {
    if (!answer.model) break;
    Writer out;
    file.write(*answer.model, answer.problem->formulas, out);
    fallback.files.push_back(file.output.pending(out.text()));
  }
  process::prepare_fallback(std::move(fallback));
}

Figures Job::final_figures() {
  if (!options.stats) return {};
  monitor.enter(monitor.phase());
  if (answer.model) monitor.statistics.model_worlds = answer.model->size();
  return figures_of(monitor.statistics);
}

void Job::give_up(Reason reason) {
  if (!options.answers()) process::print_fallback(reason);
  lift_memory_limit();
  if (reason == Reason::Memory && !answer.model) {
    // Memory may still be short, and only what is prepared is sure to come out whole.
    if (options.stats) checkpoint(final_figures());
    process::print_fallback(reason);
  }
  answer.stopped = reason;
  finish();
}

void Job::finish() {
  commit_proof();
  if (options.proof && answer.verdict != Verdict::Unsatisfiable) log.warning(no_proof());
  const Figures figures = final_figures();
  Output output;
  // Running out of memory from here on would leave half an answer.
  lift_memory_limit();
  process::withdraw_fallback();
  for (ModelFile& file : model_files_) {
    if (!answer.model) {
      log.warning(file.no_model);
      continue;
    }
    file.write(*answer.model, answer.problem->formulas, file.output.writer());
    file.output.commit();
  }
  write_verdict(output.writer());
  write_detail(figures, output.writer());
  output.commit();
  process::exit(answer.exit_code());
}

void report_error(const Options& options, const std::string& problem, const Diagnostic& error,
                  bool szs) {
  Log(options.verbose, options.quiet).error(error);
  if (!options.json && !szs) return;
  try {
    Output output;
    const std::string_view status = szs ? szs_status(error.fault) : "";
    options.json ? write_json_error(problem, error, status, output.writer())
                 : write_szs_line(status, problem, output.writer());
    output.commit();
  } catch (const Error&) {
    // The exit code and the message above are all that is left to say it with.
  }
}

}  // namespace s5::cli
