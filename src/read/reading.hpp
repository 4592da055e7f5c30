#pragma once

#include <string>
#include <vector>

#include "read/parser.hpp"
#include "read/reader.hpp"

namespace s5 {

inline constexpr std::size_t longest_label = 200;

// The role of a formula of the input, unless its syntax gives it one. A goal that is to hold in all
// worlds gets its box.
Statement in_default_role(Problem& problem, Formula formula, const ReadOptions& options,
                          bool global = false);

// For a file that could name its logic, and does not. Its own tools do not assume S5.
void warn_of_default_logic(const Source& source, const Problem& problem,
                           const ReadOptions& options);

// One source being read: what the readers of all formats have in common.
class Reading {
 public:
  Reading(const Source& source, Format format, Modalities& modalities, const ReadOptions& options,
          Monitor& monitor, std::size_t offset = 0)
      : lexer(source, format, offset),
        parser(lexer, modalities, options.warn, monitor, options.labels),
        modalities(modalities),
        options(options) {}
  Reading(const Reading&) = delete;
  Reading& operator=(const Reading&) = delete;

  // Adds a statement. Pieces come in the order of their text.
  void state(Problem& problem, const Piece& piece, Role role, std::string name = {});
  // Adds all the formulas of a file that gives them neither names nor roles.
  void state_all(Problem& problem, const std::vector<Piece>& pieces, bool global = false);

  void warn(std::size_t offset, std::string message) const {
    if (options.warn) options.warn(lexer.source().diagnose(offset, std::move(message)));
  }

  Lexer lexer;
  Parser parser;
  Modalities& modalities;
  const ReadOptions& options;

 private:
  void label(Problem& problem, const Piece& piece, std::string name = {});

  std::size_t counted_offset_ = 0;
  std::size_t line_ = 1;
};

}  // namespace s5
