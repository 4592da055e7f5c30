#pragma once

#include <filesystem>
#include <optional>
#include <set>
#include <string>

#include "read/lex/lexer.hpp"

namespace s5 {

struct Include {
  std::filesystem::path path;
  std::optional<std::set<std::string>> selection;  // The formulas to take, if not all.
};

// The name of an annotated formula.
std::string read_tptp_name(Lexer& lexer);

// Reads "include(...)." and finds the file: beside the including one, or else under $TPTP.
Include read_tptp_include(Lexer& lexer);

}  // namespace s5
