#pragma once

#include <cstddef>
#include <vector>

#include "formula/formulas.hpp"

namespace s5 {

// A formula and the offsets of its text.
struct Piece {
  Formula formula;
  std::size_t begin = 0;
  std::size_t end = 0;
};

// Follows the parser's operand stack to find the top-level conjuncts of a formula, with their text.
// Each operand on the stack owns a run of pieces. A conjunction joins two runs; any other operator
// replaces its operands' runs by one piece.
class Conjuncts {
 public:
  void clear() {
    pieces_.clear();
    runs_.clear();
  }

  void leaf(Piece piece) {
    runs_.push_back({pieces_.size(), piece.begin});
    pieces_.push_back(piece);
  }
  void parenthesis(std::size_t begin) { runs_.back().begin = begin; }
  // A prefix operator starts before its operands.
  void widen_left_operand(std::size_t begin) { runs_[runs_.size() - 2].begin = begin; }

  void unary(Piece piece) {
    pieces_.resize(runs_.back().first);
    runs_.pop_back();
    leaf(piece);
  }
  void binary(Formula formula, bool is_conjunction, std::size_t end) {
    runs_.pop_back();
    if (!is_conjunction) unary({formula, runs_.back().begin, end});
  }

  const std::vector<Piece>& pieces() const { return pieces_; }

 private:
  struct Run {
    std::size_t first;
    std::size_t begin;
  };

  std::vector<Piece> pieces_;
  std::vector<Run> runs_;
};

}  // namespace s5
