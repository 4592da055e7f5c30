#pragma once

#include <string>

#include "cli/commands/job.hpp"
#include "read/reader.hpp"

namespace s5::cli {

// The job's file or formula, with its premises and axioms. The job keeps it.
Input& read_problems(Job& job);

// The same for an input that must hold one problem, which the job takes up.
Problem& read_one_problem(Job& job);

// A file that the command line names, or standard input for "-".
Source load_file(Job& job, const std::string& path);

}  // namespace s5::cli
