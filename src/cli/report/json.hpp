#pragma once

#include "base/error.hpp"
#include "cli/report/answer.hpp"

namespace s5::cli {

// The two halves of an answer's object, which takes one line.
void write_json_verdict(const Answer& answer, Writer& out);
void write_json_detail(const Answer& answer, const Detail& detail, Writer& out);

void write_json_error(const std::string& problem, const Diagnostic& error, std::string_view szs,
                      Writer& out);

}  // namespace s5::cli
