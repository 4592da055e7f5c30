#pragma once

#include <cstddef>
#include <functional>
#include <string>

#include "base/error.hpp"

namespace s5 {

using Warn = std::function<void(const Diagnostic&)>;

// Decoded input: UTF-8 without NUL, so that the terminator of `text` marks its end.
struct Source {
  std::string name;
  std::string text;
  bool is_file = false;

  // Lines and columns are worked out only here, which keeps them out of the lexer's loop.
  Diagnostic diagnose(std::size_t offset, std::string message) const;
  [[noreturn]] void fail(std::size_t offset, std::string message,
                         Fault fault = Fault::Syntax) const;

  // The line breaks between two offsets. LF, CRLF and CR count once each.
  std::size_t line_breaks(std::size_t begin, std::size_t end) const;
};

}  // namespace s5
