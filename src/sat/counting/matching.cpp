#include "sat/counting/matching.hpp"

#include <utility>

namespace s5 {

// By augmenting paths, breadth first. The rows that a failed search has met are Hall's crowded set.
Matching match(const Lists<std::uint32_t>& rows, std::uint32_t columns) {
  Matching matching = {std::vector<std::uint32_t>(columns, none), {}};
  std::vector<std::uint32_t>& queue = matching.crowded;
  std::vector<std::uint32_t> column_of(rows.size(), none);
  std::vector<std::uint32_t> reached_from(columns);
  Marks reached;
  for (std::uint32_t first = 0; first < rows.size(); ++first) {
    reached.clear(columns);
    queue.assign(1, first);
    std::uint32_t free = none;
    for (std::size_t next = 0; next < queue.size() && free == none; ++next) {
      for (const std::uint32_t column : rows[queue[next]]) {
        if (!reached.insert(column)) continue;
        reached_from[column] = queue[next];
        matching.row_of[column] == none ? void(free = column)
                                        : queue.push_back(matching.row_of[column]);
      }
    }
    if (free == none) return matching;
    while (free != none) {
      matching.row_of[free] = reached_from[free];
      free = std::exchange(column_of[reached_from[free]], free);
    }
  }
  queue.clear();
  return matching;
}

}  // namespace s5
