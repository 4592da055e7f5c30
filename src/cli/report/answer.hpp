#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/error.hpp"
#include "base/statistics.hpp"
#include "base/writer.hpp"
#include "cli/process/process.hpp"
#include "formula/problem.hpp"
#include "solve/inquiry.hpp"

namespace s5::cli {

// All that is known about one problem so far.
struct Answer : Findings {
  std::string name;
  bool one_of_several = false;
  std::string_view logic;            // If it is one of the answers to --logic all.
  const Problem* problem = nullptr;  // Not until it has been read.

  bool is_of_rules = false;  // A test suite was asked for.
  bool is_hearsay = false;   // The verdict is another solver's word.
  std::optional<process::Reason> stopped;

  // The word of the `s` line.
  std::string_view word() const;
  // Why it is unknown, or not proved minimal. Empty if it is neither.
  std::string_view reason() const;
  std::string_view szs_status() const;
  int exit_code() const;
};

// The status of a TPTP problem that is refused.
std::string_view szs_status(Fault fault);
void write_szs_line(std::string_view status, const std::string& problem, Writer& out);

// What --stats prints: names and numbers, as text that is valid in JSON.
using Figures = std::vector<std::pair<std::string, std::string>>;
Figures figures_of(const Statistics& statistics);

struct Detail {
  bool model = false;
  Figures figures = {};
};

// An answer is its verdict followed by its detail. Only the first depends on why it was stopped.
void write_text_verdict(const Answer& answer, Writer& out);
void write_text_detail(const Answer& answer, const Detail& detail, Writer& out);
void write_figures(const Figures& figures, Writer& out);

}  // namespace s5::cli
