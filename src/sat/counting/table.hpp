#pragma once

#include <algorithm>
#include <vector>

#include "base/bits.hpp"
#include "base/monitor.hpp"
#include "sat/clause_sink.hpp"
#include "sat/propagator.hpp"

namespace s5 {

// Open clauses as rows, with their literals sorted into columns. Within a
// column, literals of different rows exclude each other by unit propagation.
class Table {
 public:
  struct Cell {
    Lit literal;               // A literal that is in several rows has a cell for each.
    std::uint32_t row = none;  // `none` if no row has it.
    std::uint32_t column = none;
  };

  // Finds the exclusions. `values` is closed under propagation, and is left as it was. Past
  // `most_work`, there will be no rows.
  Table(const Propagator<Lit>& clauses, Values& values, const Lists<Lit>& possible,
        std::size_t& work, std::size_t most_work, Monitor& monitor);

  // Chooses rows of at least `shortest` literals, and forms the columns. If it is `strict`, each of
  // their literals excludes one of another row.
  void arrange(std::size_t shortest, bool strict, std::size_t& work, Monitor& monitor);

  const Lists<std::uint32_t>& rows() const { return rows_; }
  const Cell& cell(std::uint32_t id) const { return cells_[id]; }
  std::uint32_t column_count() const { return static_cast<std::uint32_t>(columns_.size()); }
  bool is_alone(std::uint32_t id) const { return columns_[cells_[id].column].size() == 1; }
  // Do the columns look like those of a pigeonhole that is too large for clause learning?
  bool is_promising() const {
    return std::ranges::count_if(columns_, [&](const auto& c) { return std::ssize(c) > many_; }) >=
           many_;
  }

 private:
  Lists<std::uint32_t> number_cells(const Lists<Lit>& all, std::size_t room);
  void choose_rows(std::size_t shortest, bool strict, std::size_t passes, std::size_t& work);
  void form_columns(std::size_t& work, Monitor& monitor);
  bool join_column(std::uint32_t id);
  bool suits(std::uint32_t id, std::span<const std::uint32_t> column) const;
  void add_overlapping_row(std::span<const std::uint32_t> candidate, std::size_t& work);

  std::ptrdiff_t many_;
  std::vector<Cell> cells_;
  std::vector<std::uint32_t> cell_of_;  // By literal.
  BitMatrix excludes_;                  // By the first cell of a literal.
  std::size_t literal_count_ = 0;
  Lists<std::uint32_t> candidates_;
  Lists<std::uint32_t> rows_;
  std::vector<std::uint32_t> overlapping_;  // Candidates that share a literal with a row.
  std::vector<std::vector<std::uint32_t>> columns_;
};

}  // namespace s5
