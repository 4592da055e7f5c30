#pragma once

#include "base/error.hpp"
#include "cli/answer.hpp"

namespace s5::cli {

// Each writes one object on one line.
void write_json(const Answer& answer, const Detail& detail, Writer& out);
void write_json_error(const std::string& problem, const Diagnostic& error, Writer& out);

}  // namespace s5::cli
