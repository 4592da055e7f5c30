#pragma once

#include <cstdint>
#include <optional>
#include <unordered_map>

#include "base/monitor.hpp"
#include "read/lex/lexer.hpp"

namespace s5 {

// "[!p]" is also "not p" in brackets. It is an announcement only if a formula follows it.
class Announcements {
 public:
  enum class Follows : std::uint8_t { Nothing, Formula, FormulaOnNextLine };

  // For the '[' at which the lexer stands. The first call looks through the rest of the text.
  Follows after(const Lexer& lexer, Monitor& monitor);

 private:
  std::optional<std::unordered_map<std::size_t, Follows>> by_offset_;
};

}  // namespace s5
