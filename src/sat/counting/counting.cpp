#include "sat/counting/counting.hpp"

#include <algorithm>
#include <array>

#include "sat/counting/matching.hpp"
#include "sat/counting/rows.hpp"
#include "sat/counting/table.hpp"

namespace s5 {
namespace {

class Counter {
 public:
  Counter(const Propagator<Lit>& clauses, std::size_t most_work, Monitor& monitor)
      : clauses_(clauses),
        values_(clauses_.literal_count()),
        most_work_(most_work),
        monitor_(monitor) {}

  Count run(std::span<const Lit> fixed, std::span<const Lit> assumptions) {
    if (!assume(fixed)) return {};
    for (std::uint32_t c = 0; c < clauses_.clauses().size(); ++c) {
      if (clauses_.clauses()[c].size() == 1 && !assume(clauses_.clauses()[c])) return {};
    }
    for (const Lit lit : assumptions) {
      if (values_[lit.code()] != 0) continue;
      denial_.push_back(~lit);
      if (!assume({&lit, 1})) return {};
    }
    if (probe() && !tabulate(true)) try_guards();
    // Under assumptions they are long, and of use only to the argument.
    if (!denial_.empty() && std::ranges::all_of(count_.lemmas, [](const CountedClause& lemma) {
          return lemma.rows.empty();
        }))
      count_.lemmas.clear();
    return std::move(count_);
  }

 private:
  bool assume(std::span<const Lit> literals) {
    return clauses_.assume(literals, values_, trail_, work_);
  }
  bool may_go_on() const {
    return has_promise_ || work_ <= most_work_ / monitor_.tuning["count_doubt"];
  }
  bool is_open(Lit lit) const { return values_[lit.code()] == 0 && values_[(~lit).code()] == 0; }

  // Rules out the literals that fail, as they hide exclusions. Returns false if all is refuted.
  bool probe() {
    const std::size_t stop = work_ + (most_work_ - std::min(work_, most_work_)) / 3;
    for (bool again = true; again;) {
      again = false;
      for (std::uint32_t code = 2; code < clauses_.literal_count() && work_ < stop; ++code) {
        monitor_.tick(16);
        const auto lit = std::bit_cast<Lit>(code);
        const std::size_t before = trail_.size();
        if (!is_open(lit)) continue;
        if (assume({&lit, 1})) {
          Propagator<Lit>::retract(values_, trail_, before);
          continue;
        }
        count_.lemmas.push_back({denial_});
        count_.lemmas.back().clause.push_back(~lit);
        work_ += 8 * denial_.size();
        if (!assume(std::array{~lit})) return false;
        again = true;
      }
    }
    return true;
  }

  // An argument may hold only in the case of a literal, which then shortens a good part of the
  // clauses.
  void try_guards() {
    const std::size_t most_guards = monitor_.tuning["count_guards"];
    const std::size_t fewest_guarded = monitor_.tuning["count_fewest_guarded"];
    std::vector<std::pair<std::size_t, Lit>> guards;
    for (std::uint32_t code = 2; code < clauses_.literal_count(); ++code) {
      const auto lit = std::bit_cast<Lit>(code);
      std::size_t guarded = clauses_.shortened_by(lit).size();
      for (const Lit implied : clauses_.implied_by(lit))
        guarded += clauses_.shortened_by(implied).size();
      if (is_open(lit) && guarded >= fewest_guarded) guards.emplace_back(guarded, lit);
    }
    std::ranges::sort(guards, std::greater<>());
    for (const auto& [guarded, guard] :
         std::span(guards).first(std::min(guards.size(), most_guards))) {
      if (work_ > most_work_ || (guard != guards[0].second && !may_go_on())) return;
      const std::size_t before = trail_.size();
      const std::size_t lemmas = count_.lemmas.size();
      denial_.push_back(~guard);
      if (assume({&guard, 1}) && probe() && !tabulate(false)) count_.lemmas.resize(lemmas);
      denial_.pop_back();
      Propagator<Lit>::retract(values_, trail_, before);
    }
  }

  // Returns whether it has refuted what is assumed.
  bool tabulate(bool outermost) {
    Table table(clauses_, values_,
                possible_rows(clauses_, values_, monitor_.tuning["count_longest_row"], work_),
                work_, most_work_, monitor_);
    // Short clauses are more often part of an exclusion than a row, and would spoil its column.
    for (const std::size_t shortest : {3, 4, 2}) {
      table.arrange(shortest, true, work_, monitor_);
      if (find_crowded_rows(table, true, false)) return count_.refutes = true;
      has_promise_ |= table.is_promising();
      if (shortest > 3 && !may_go_on()) return false;
    }
    if (!outermost) return false;
    table.arrange(3, false, work_, monitor_);
    // Failing that, a lemma may take the literals that exclude no other.
    if (find_crowded_rows(table, true, true)) return count_.refutes = true;
    find_crowded_rows(table, false, false);
    return false;
  }

  bool find_crowded_rows(const Table& table, bool with_loners, bool guess) {
    Lists<std::uint32_t> columns;
    std::vector<std::uint32_t> rows;
    std::vector<std::uint32_t> own;
    for (std::uint32_t row = 0; row < table.rows().size(); ++row) {
      own.clear();
      for (const std::uint32_t id : table.rows()[row]) {
        if (with_loners || !table.is_alone(id)) own.push_back(table.cell(id).column);
      }
      if (3 * own.size() < 2 * table.rows()[row].size()) continue;
      columns.add(own);
      rows.push_back(row);
    }
    Matching matching = match(columns, table.column_count());
    if (matching.crowded.empty()) {
      if (guess) take_guess(table, rows, matching);
      return false;
    }
    for (std::uint32_t& row : matching.crowded) row = rows[row];
    add_lemma(table, matching.crowded, with_loners);
    return true;
  }

  void add_lemma(const Table& table, std::span<const std::uint32_t> rows, bool with_loners) {
    CountedClause& lemma = count_.lemmas.emplace_back(CountedClause{denial_});
    std::vector<std::uint32_t> numbers(table.column_count(), none);
    std::uint32_t columns = 0;
    for (const std::uint32_t row : rows) {
      std::vector<CountedClause::Cell>& cells = lemma.rows.emplace_back();
      for (const std::uint32_t id : table.rows()[row]) {
        const Table::Cell& cell = table.cell(id);
        if (!with_loners && table.is_alone(id)) {
          lemma.clause.push_back(cell.literal);
        } else {
          if (numbers[cell.column] == none) numbers[cell.column] = columns++;
          cells.push_back({numbers[cell.column], cell.literal});
        }
      }
    }
  }

  void take_guess(const Table& table, std::span<const std::uint32_t> rows,
                  const Matching& matching) {
    for (std::uint32_t i = 0; i < rows.size(); ++i) {
      const std::span<const std::uint32_t> cells = table.rows()[rows[i]];
      const auto chosen = std::ranges::find_if(
          cells, [&](std::uint32_t id) { return matching.row_of[table.cell(id).column] == i; });
      count_.guess.push_back(table.cell(*chosen).literal);
    }
  }

  const Propagator<Lit>& clauses_;
  Values values_;
  std::vector<Lit> trail_;
  std::vector<Lit> denial_;  // The complements of what is assumed.
  std::size_t work_ = 0;
  std::size_t most_work_;
  bool has_promise_ = false;
  Monitor& monitor_;
  Count count_;
};

}  // namespace

Count count(const Propagator<Lit>& clauses, std::span<const Lit> fixed,
            std::span<const Lit> assumptions, std::size_t most_work, Monitor& monitor) {
  return Counter(clauses, most_work, monitor).run(fixed, assumptions);
}

}  // namespace s5
