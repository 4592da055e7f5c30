#include "explain/minimal/packing.hpp"

#include <algorithm>

#include "base/bits.hpp"
#include "base/error.hpp"
#include "sat/sat_solver.hpp"

namespace s5 {
namespace {

// Worlds stay partial while needs are fitted in by unit propagation. A SAT solver then completes
// them, and the needs that it has to turn away go round again.
class Packer {
 public:
  Packer(const Cover& cover, std::size_t most_worlds, std::size_t most_work, Monitor& monitor)
      : cover_(cover),
        rules_(cover.rules()),
        most_worlds_(most_worlds),
        most_work_(most_work),
        monitor_(monitor),
        sat_({SatOptions::Style::Queries}, monitor),
        holds_in_(rules_.literal_count(), most_worlds) {
    sat_.new_variables(rules_.atom_count());
    std::vector<Lit> clause;
    for (std::uint32_t c = 0; c < rules_.clauses().size(); ++c) {
      clause.clear();
      for (const Literal literal : rules_.clauses()[c]) clause.push_back(lit(literal));
      sat_.add(clause);
    }
  }

  std::optional<Worlds> pack(std::vector<std::uint32_t> open) {
    while (!open.empty()) {
      const std::size_t first_new = worlds_.size();
      for (const std::uint32_t need : open) {
        if (!is_served(need) && !fit(need, first_new)) return std::nullopt;
      }
      for (std::size_t world = first_new; world < worlds_.size(); ++world) {
        if (!complete(world)) return std::nullopt;
      }
      std::erase_if(open, [&](std::uint32_t need) { return is_served(need); });
    }
    return std::move(worlds_);
  }

 private:
  static Lit lit(Literal literal) { return Lit(literal.index(), literal.negated()); }
  std::size_t words() const { return (worlds_.size() + 63) / 64; }

  bool is_served(std::uint32_t need) {
    monitor_.tick(words());
    for (std::size_t i = 0; i < words(); ++i, ++work_) {
      std::uint64_t serving = ~std::uint64_t{0};
      for (const Literal literal : cover_.needs()[need]) serving &= holds_in_[literal.code()][i];
      if (serving != 0) return true;
    }
    return false;
  }

  bool place(std::uint32_t need, std::size_t world) {
    trail_.clear();
    if (!rules_.assume(cover_.needs()[need], worlds_[world], trail_, work_)) return false;
    for (const Literal literal : trail_) set_bit(holds_in_[literal.code()], world);
    placed_[world].push_back(need);
    return true;
  }

  bool fit(std::uint32_t need, std::size_t first_new) {
    if (work_ > most_work_) return false;
    // Best is a world that has a part of the need already.
    for (const bool choosy : {true, false}) {
      for (std::size_t i = first_new / 64; i < words(); ++i, ++work_) {
        std::uint64_t clashing = 0;
        std::uint64_t sharing = 0;
        for (const Literal literal : cover_.needs()[need]) {
          clashing |= holds_in_[(~literal).code()][i];
          sharing |= holds_in_[literal.code()][i];
        }
        for (std::uint64_t rest = ~clashing & (choosy ? sharing : ~sharing); rest != 0;
             rest &= rest - 1) {
          const std::size_t world = 64 * i + std::countr_zero(rest);
          if (world >= first_new && world < worlds_.size() && place(need, world)) return true;
        }
      }
    }
    if (worlds_.size() == most_worlds_) return false;
    worlds_.emplace_back(rules_.literal_count());
    placed_.emplace_back();
    if (!place(need, worlds_.size() - 1)) throw InternalError("a diamond of a model cannot hold");
    return true;
  }

  // The first need that was placed can always stay, as some model has it.
  bool complete(std::size_t world) {
    const auto most_conflicts = static_cast<int>(monitor_.tuning["pack_conflicts"]);
    std::vector<std::uint32_t> placed = std::move(placed_[world]);
    for (std::vector<Lit> assumptions;; assumptions.clear()) {
      for (const std::uint32_t need : placed) {
        for (const Literal literal : cover_.needs()[need]) assumptions.push_back(lit(literal));
      }
      const std::size_t conflicts = monitor_.statistics.effort.conflicts;
      const Verdict verdict = sat_.solve(assumptions, placed.size() > 1 ? most_conflicts : -1);
      work_ +=
          (1 + monitor_.statistics.effort.conflicts - conflicts) * 8 * (rules_.atom_count() + 1000);
      if (verdict == Verdict::Satisfiable) break;
      if (placed.size() == 1) throw InternalError("a diamond of a model has no world");
      if (work_ > most_work_) return false;
      const auto has_failed = [&](std::uint32_t need) {
        return std::ranges::any_of(cover_.needs()[need],
                                   [&](Literal l) { return sat_.failed(lit(l)); });
      };
      const auto last = verdict == Verdict::Unknown
                            ? placed.rend()
                            : std::find_if(placed.rbegin(), placed.rend(), has_failed);
      last >= placed.rend() - 1 ? placed.resize(placed.size() / 2)
                                : void(placed.erase(last.base() - 1));
    }
    for (std::uint32_t atom = 0; atom < rules_.atom_count(); ++atom) {
      const Literal literal(atom, !sat_.value(Lit(atom)));
      worlds_[world][literal.code()] = 1;
      worlds_[world][(~literal).code()] = 0;
      set_bit(holds_in_[literal.code()], world);
      clear_bit(holds_in_[(~literal).code()], world);
    }
    return true;
  }

  const Cover& cover_;
  const Rules& rules_;
  std::size_t most_worlds_;
  std::size_t most_work_;
  Monitor& monitor_;
  SatSolver sat_;
  Worlds worlds_;
  std::vector<std::vector<std::uint32_t>> placed_;  // By world.
  BitMatrix holds_in_;                              // By literal: the worlds.
  std::vector<Literal> trail_;
  std::size_t work_ = 0;
};

}  // namespace

std::optional<Worlds> pack(const Cover& cover, std::span<const std::uint32_t> first,
                           std::size_t most_worlds, std::size_t most_work, Monitor& monitor) {
  std::vector<std::uint32_t> order(first.begin(), first.end());
  order.insert(order.end(), cover.tightest_first().begin(), cover.tightest_first().end());
  return Packer(cover, most_worlds, most_work, monitor).pack(std::move(order));
}

}  // namespace s5
