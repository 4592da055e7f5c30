#pragma once

#include <optional>
#include <vector>

#include "base/monitor.hpp"
#include "formula/problem.hpp"
#include "read/lex/token.hpp"
#include "text/source.hpp"

namespace s5 {

// A --premise, an --axiom or a --goal: plain text, or the input's textbook or Polish notation.
struct Assumption {
  Role role = Role::Local;
  Source source;
};

struct ReadOptions {
  std::optional<Format> format = {};  // By default told from the content.
  bool valid = false;                 // The input's formulas are goals.
  bool global = false;                // They hold in all worlds.
  std::vector<Assumption> assumptions = {};
  // Keep labels, and count a lone formula as its top-level conjuncts, as a core needs.
  bool labels = false;
  Warn warn = {};
  std::optional<Logics> logic = {};  // By default the one that the input names, or else S5.
  // More agents may come, so a goal that is to hold in all worlds keeps its [*].
  bool open = false;
  // What gives it a logic after it is read.
  enum class Later : std::uint8_t { Nothing, Solver, EachLogic } later = Later::Nothing;
};

struct Input {
  Format format = Format::Plain;
  std::vector<Problem> problems;  // Only an LWB file has several.
};

Input read_input(const Source& source, const ReadOptions& options, Monitor& monitor);

}  // namespace s5
