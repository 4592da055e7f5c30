#pragma once

#include "cli/commands/job.hpp"

// Each command ends the process, unless it throws.
namespace s5::cli {

[[noreturn]] void solve(const Options& options);
// Its two ways to answer a problem that has been read.
[[noreturn]] void solve_problem(Job& job, Problem& problem);
[[noreturn]] void solve_in_all_logics(Job& job, Problem& problem);

[[noreturn]] void dimacs(Job& job);
[[noreturn]] void decode(Job& job);
[[noreturn]] void check(Job& job);
[[noreturn]] void convert(Job& job);
[[noreturn]] void verify_proof(Job& job);

// What the only problem of a command line is called.
inline std::string first_name(const Options& options) {
  return options.formula ? "<formula>" : options.files.front();
}

}  // namespace s5::cli
