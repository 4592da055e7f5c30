#pragma once

#include <optional>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "cli/options/option_table.hpp"
#include "formula/problem.hpp"
#include "read/format.hpp"
#include "search/search.hpp"
#include "solve/features.hpp"

namespace s5::cli {

enum class Target : std::uint8_t { Intohylo, Plain, Tptp, S5nf };

// A file that gets a part of the answer to one problem.
struct SideFile {
  std::string flag;
  std::string verb;
  std::string path;
};

struct Options {
  Command command = Command::Solve;
  bool help = false;
  bool version = false;

  std::vector<std::string> files;  // The problems, unless there is a `formula`.
  std::string evidence;            // The second file of decode, check or verify.
  std::optional<std::string> formula;
  std::optional<Format> format;
  std::optional<Logics> logic;
  bool all_logics = false;
  bool valid = false;
  bool global = false;
  bool pairwise = false;
  std::vector<std::pair<Role, std::string>> assumptions;
  std::optional<std::uint32_t> problem;

  bool model = false;
  bool minimal = false;
  bool core = false;
  bool explain = false;
  std::optional<std::string> proof;
  bool json = false;
  std::optional<std::string> dot;
  std::optional<std::string> csv;
  std::string output = "-";
  std::optional<Target> target;

  SearchOptions search;
  // What is asked for that not every problem allows, and by which words.
  std::vector<std::pair<Feature, std::string>> features;

  std::optional<double> time_limit;
  std::optional<std::uint32_t> memory_limit;
  bool stats = false;
  bool verbose = false;
  bool quiet = false;

  std::vector<SideFile> side_files() const;
  // Does the command print an `s` line?
  bool answers() const { return command == Command::Solve || command == Command::Decode; }
};

// Throws an Error for any option that is unknown, malformed or cannot apply.
Options parse_options(std::span<const char* const> words);

}  // namespace s5::cli
