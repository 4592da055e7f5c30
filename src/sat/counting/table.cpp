#include "sat/counting/table.hpp"

#include <algorithm>
#include <cmath>
#include <tuple>

namespace s5 {
namespace {

std::size_t common(ConstBits a, ConstBits b) {
  std::size_t count = 0;
  for (std::size_t i = 0; i < a.size(); ++i) {
    if (const std::uint64_t both = a[i] & b[i]; both != 0) count += std::popcount(both);
  }
  return count;
}

}  // namespace

Table::Table(const Propagator<Lit>& clauses, Values& values, const Lists<Lit>& possible,
             std::size_t& work, std::size_t most_work, Monitor& monitor)
    : many_(monitor.tuning["count_many"]), cell_of_(clauses.literal_count(), none) {
  Lists<std::uint32_t> candidates = number_cells(possible, monitor.tuning["count_cells"]);
  literal_count_ = cells_.size();
  work += possible.size() + cells_.size() * cells_.size() / 16;
  if (work > most_work) return;
  excludes_ = BitMatrix(cells_.size(), cells_.size());
  std::vector<Lit> trail;
  for (std::uint32_t id = 0; id < cells_.size(); ++id) {
    monitor.tick(64);
    if (work > most_work) return;
    clauses.assume({&cells_[id].literal, 1}, values, trail, work);
    for (const Lit implied : trail) {
      if (const std::uint32_t other = cell_of_[(~implied).code()];
          other != none && cells_[other].literal != ~cells_[id].literal) {
        set_bit(excludes_[id], other);
      }
    }
    Propagator<Lit>::retract(values, trail);
  }
  excludes_.make_symmetric();
  candidates_ = std::move(candidates);
}

void Table::arrange(std::size_t shortest, bool strict, std::size_t& work, Monitor& monitor) {
  rows_ = {};
  columns_.clear();
  overlapping_.clear();
  cells_.resize(literal_count_);
  for (Cell& cell : cells_) cell = {cell.literal};
  if (candidates_.size() == 0) return;
  choose_rows(shortest, strict, monitor.tuning["count_passes"], work);
  form_columns(work, monitor);
  if (!is_promising()) return;
  for (const std::uint32_t c : overlapping_) add_overlapping_row(candidates_[c], work);
}

// If there is no room for all: first the long clauses of which each literal implies something.
// Binary clauses are mostly the exclusions themselves, so they count only if no clause before them
// has the complement of one of their literals.
Lists<std::uint32_t> Table::number_cells(const Lists<Lit>& all, std::size_t room) {
  std::vector<bool> implies(cell_of_.size());
  for (std::uint32_t c = 0; c < all.size(); ++c) {
    if (all[c].size() == 2) implies[(~all[c][0]).code()] = implies[(~all[c][1]).code()] = true;
  }
  std::vector<std::tuple<int, std::size_t, std::uint32_t>> order;
  for (std::uint32_t c = 0; c < all.size(); ++c) {
    const bool promising =
        std::ranges::all_of(all[c], [&](Lit lit) -> bool { return implies[lit.code()]; });
    if (all[c].size() >= 2)
      order.emplace_back(!promising ? 0 : all[c].size() == 2 ? 1 : 2, all[c].size(), c);
  }
  std::ranges::sort(order, std::greater<>());
  Lists<std::uint32_t> open;
  std::vector<std::uint32_t> ids;
  for (const auto& [rank, size, c] : order) {
    if (rank < 2) room = std::min(room, 3 * cells_.size() / 2 + 2000);
    if (cells_.size() + size > room) continue;
    if (size == 2 &&
        std::ranges::any_of(all[c], [&](Lit lit) { return cell_of_[(~lit).code()] != none; }))
      continue;
    ids.clear();
    for (const Lit lit : all[c]) {
      if (cell_of_[lit.code()] == none) {
        cell_of_[lit.code()] = static_cast<std::uint32_t>(cells_.size());
        cells_.push_back({lit});
      }
      ids.push_back(cell_of_[lit.code()]);
    }
    open.add(ids);
  }
  return open;
}

// First those whose literals exclude most outside the clause, by the harmonic mean.
void Table::choose_rows(std::size_t shortest, bool strict, std::size_t passes, std::size_t& work) {
  std::vector<std::pair<double, std::uint32_t>> order;
  for (std::uint32_t c = 0; c < candidates_.size(); ++c) {
    if (candidates_[c].size() >= shortest) order.emplace_back(0, c);
  }
  std::vector<std::size_t> degrees(cells_.size());
  std::vector<std::uint64_t> present(excludes_.words());
  // A row that goes may leave a literal of another with nothing to exclude.
  for (std::size_t pass = 0; pass < passes; ++pass) {
    std::ranges::fill(present, 0);
    for (const auto& [score, c] : order) {
      for (const std::uint32_t id : candidates_[c]) set_bit(present, id);
    }
    for_each_bit(present, [&](std::uint32_t id) {
      degrees[id] = common(excludes_[id], present);
      work += present.size();
    });
    for (auto& [score, c] : order) {
      const std::span<const std::uint32_t> near =
          candidates_[c].first(std::min<std::size_t>(candidates_[c].size(), 256));
      work += near.size() * candidates_[c].size();
      score = 0;
      for (const std::uint32_t id : candidates_[c]) {
        const std::size_t outside =
            degrees[id] - std::ranges::count_if(near, [&](std::uint32_t other) {
              return has_bit(excludes_[id], other);
            });
        score += (outside > 0 ? 1 / static_cast<double>(outside)
                  : strict    ? HUGE_VAL
                              : 4) /
                 static_cast<double>(candidates_[c].size());
      }
    }
    if (std::erase_if(order, [](const auto& entry) { return entry.first == HUGE_VAL; }) == 0) break;
  }
  std::ranges::sort(order);
  for (const auto& [score, c] : order) {
    if (std::ranges::any_of(candidates_[c],
                            [&](std::uint32_t id) { return cells_[id].row != none; })) {
      overlapping_.push_back(c);
      continue;
    }
    for (const std::uint32_t id : candidates_[c]) cells_[id].row = rows_.size();
    rows_.add(candidates_[c]);
  }
}

// Greedy cliques. The second member decides which of a literal's groups it is to be, so that one is
// chosen for the most neighbours in common.
void Table::form_columns(std::size_t& work, Monitor& monitor) {
  std::vector<std::uint64_t> free(excludes_.words());
  for (std::uint32_t id = 0; id < cells_.size(); ++id) {
    if (cells_[id].row != none) set_bit(free, id);
  }
  std::vector<std::uint64_t> fitting(free.size());
  std::vector<std::pair<std::size_t, std::uint32_t>> ranked;
  for (std::uint32_t row = 0; row < rows_.size(); ++row) {
    for (const std::uint32_t first : rows_[row]) {
      if (!has_bit(free, first)) continue;
      monitor.tick(free.size());
      if (join_column(first)) {
        clear_bit(free, first);
        continue;
      }
      std::vector<std::uint32_t>& column = columns_.emplace_back();
      const auto take = [&](std::uint32_t id) {
        cells_[id].column = column_count() - 1;
        column.push_back(id);
        clear_bit(free, id);
        for (std::size_t i = 0; i < fitting.size(); ++i) fitting[i] &= excludes_[id][i];
        for (const std::uint32_t other : rows_[cells_[id].row]) clear_bit(fitting, other);
      };
      fitting = free;
      take(first);
      ranked.clear();
      for_each_bit(fitting, [&](std::uint32_t id) {
        ranked.emplace_back(common(fitting, excludes_[id]), id);
      });
      work += (1 + ranked.size()) * fitting.size();
      std::ranges::sort(ranked, std::greater<>());
      for (const auto& [shared, id] : ranked) {
        if (has_bit(fitting, id)) take(id);
      }
    }
  }
}

// A row may have several literals in a column, which need not exclude each other.
bool Table::join_column(std::uint32_t id) {
  for (const std::uint32_t sibling : rows_[cells_[id].row]) {
    if (cells_[sibling].column == none) continue;
    std::vector<std::uint32_t>& column = columns_[cells_[sibling].column];
    if (column.size() < 3 || !suits(id, column)) continue;
    cells_[id].column = cells_[sibling].column;
    column.push_back(id);
    return true;
  }
  return false;
}

bool Table::suits(std::uint32_t id, std::span<const std::uint32_t> column) const {
  const auto first_cell = [&](std::uint32_t cell) { return cell_of_[cells_[cell].literal.code()]; };
  return std::ranges::all_of(column, [&](std::uint32_t other) {
    return cells_[other].row == cells_[id].row ||
           has_bit(excludes_[first_cell(id)], first_cell(other));
  });
}

// It is taken only if it needs no new column. One choice may then serve two rows, from two columns.
void Table::add_overlapping_row(std::span<const std::uint32_t> candidate, std::size_t& work) {
  const auto start = static_cast<std::uint32_t>(cells_.size());
  std::vector<std::uint32_t> row;
  for (const std::uint32_t first : candidate) {
    row.push_back(static_cast<std::uint32_t>(cells_.size()));
    cells_.push_back({cells_[first].literal, rows_.size()});
    work += columns_.size();
    const auto column = std::ranges::find_if(columns_, [&](const auto& members) {
      return members.size() >= 3 && suits(row.back(), members);
    });
    if (column == columns_.end()) return cells_.resize(start);
    cells_.back().column = static_cast<std::uint32_t>(column - columns_.begin());
  }
  for (const std::uint32_t id : row) columns_[cells_[id].column].push_back(id);
  rows_.add(row);
}

}  // namespace s5
