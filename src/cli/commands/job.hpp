#pragma once

#include <deque>
#include <functional>
#include <memory>
#include <optional>
#include <string>

#include "base/monitor.hpp"
#include "cli/options/options.hpp"
#include "cli/process/log.hpp"
#include "cli/process/output.hpp"
#include "cli/report/answer.hpp"

namespace s5::cli {

// The work on one problem, from reading it to the end of the process: its limits, its progress, its
// answer so far, and what is said if it fails.
class Job {
 public:
  // `name` is the problem's file, unless the options give a formula. `logic` is for Answer.
  Job(const Options& options, std::string name, bool one_of_several, std::string_view logic = {});
  Job(const Job&) = delete;
  Job& operator=(const Job&) = delete;

  // Runs `work`, which ends the process unless it throws. What it keeps on the heap, for example
  // through `keep`, is never torn down.
  [[noreturn]] void run(const std::function<void()>& work);

  // Constructs something large that lasts to the end of the process, even if the job is stopped.
  template <class T, class... Arguments>
  T& keep(Arguments&&... arguments) {
    auto kept = std::make_shared<T>(std::forward<Arguments>(arguments)...);
    kept_.push_back(kept);
    return *kept;
  }

  // To be called once the problem has been read.
  void take_up(const Problem& problem);
  // The files that no output may replace.
  std::vector<std::string> inputs() const;

  // Where the proof goes, if one is wanted. It is put in place as soon as the answer is "no".
  Writer* proof() { return proof_ ? &proof_->writer() : nullptr; }

  // To be called when `answer` has improved, so that a sudden end still reports it.
  void checkpoint(const Figures& figures = {});
  // Prints the answer, and ends the process.
  [[noreturn]] void finish();

  const Options& options;
  Log log;
  Monitor monitor;
  Answer answer;
  bool is_reading_tptp = false;  // A refusal then gets an SZS line.

 private:
  // What --dot or --csv asks for.
  struct ModelFile {
    using Write = void (*)(const Model&, const Formulas&, Writer&);
    ModelFile(const std::string& path, std::span<const std::string> inputs, Write write,
              const std::string& verb)
        : output(path, inputs),
          write(write),
          no_model{"not written, as there is no model to " + verb, path} {}

    Output output;
    Write write;
    Diagnostic no_model;
  };

  void take_up_rules(const Problem& problem);
  bool should_stop();
  void report_progress(double seconds);
  void write_verdict(Writer& out) const;
  void write_detail(const Figures& figures, Writer& out) const;
  std::string fallback_opening(process::Reason reason);
  Figures final_figures();
  Diagnostic no_proof() const;
  void commit_proof();
  [[noreturn]] void fail(const Error& error);
  [[noreturn]] void give_up(process::Reason reason);

  Clock::time_point start_ = Clock::now();
  double next_progress_ = 1;
  std::optional<Phase> logged_phase_;
  std::deque<ModelFile> model_files_;
  std::optional<Output> proof_;
  std::vector<std::shared_ptr<void>> kept_;
};

// Tells the user, in JSON too if that was asked for.
void report_error(const Options& options, const std::string& problem, const Diagnostic& error,
                  bool szs = false);

}  // namespace s5::cli
