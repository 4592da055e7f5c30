#pragma once

#include <string>
#include <vector>

#include "read/parser.hpp"
#include "read/reader.hpp"

namespace s5 {

// One source being read: what the readers of all formats have in common.
class Reading {
 public:
  Reading(const Source& source, Format format, Relation& relation, const ReadOptions& options,
          Monitor& monitor, std::size_t offset = 0)
      : lexer(source, format, relation, offset),
        parser(lexer, options.warn, monitor, options.labels),
        labels_(options.labels) {}
  Reading(const Reading&) = delete;
  Reading& operator=(const Reading&) = delete;

  // Adds a statement. Pieces come in the order of their text.
  void state(Problem& problem, const Piece& piece, Role role, std::string name = {});
  // Adds all the formulas of a file that does not name them.
  void state_all(Problem& problem, const std::vector<Piece>& pieces, Role role);

  Lexer lexer;
  Parser parser;

 private:
  bool labels_;
  std::size_t counted_offset_ = 0;
  std::size_t line_ = 1;
};

}  // namespace s5
