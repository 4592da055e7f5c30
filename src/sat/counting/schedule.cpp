#include "sat/counting/schedule.hpp"

#include <algorithm>

namespace s5 {

void CountingSchedule::reconsider(std::size_t conflicts) {
  if (counted_length_ > 0 && 4 * clauses_.total_length() > 5 * counted_length_)
    next_ = std::min(next_, conflicts + conflicts / 4 + 1);
}

Count CountingSchedule::run(std::uint32_t variables, std::span<const Lit> fixed,
                            std::span<const Lit> assumptions, std::size_t conflicts) {
  const Tuning& tuning = monitor_.tuning;
  const std::size_t work =
      tuning["count_work_per_conflict"] * std::max<std::size_t>(conflicts, 100) +
      tuning["count_work_per_literal"] * clauses_.total_length();
  Count found = count(Propagator<Lit>(variables + 1, clauses_), fixed, assumptions, work, monitor_);
  counted_length_ = clauses_.total_length();
  interval_ = found.refutes ? std::min<std::size_t>(interval_, tuning["count_again"])
                            : tuning["count_backoff"] * interval_;
  next_ = conflicts + ++interval_;
  return found;
}

}  // namespace s5
