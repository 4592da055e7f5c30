#include "explain/minimal/clique.hpp"

#include <algorithm>

#include "base/bits.hpp"

namespace s5 {
namespace {

// Two needs clash if one implies the complement of a literal of the other. With work to spare, all
// that they imply is compared, and the rest are propagated together.
BitMatrix clashes(const Cover& cover, std::span<const std::uint32_t> needs, std::size_t most_work,
                  Monitor& monitor) {
  const Rules& rules = cover.rules();
  Values values(rules.literal_count());
  std::vector<Literal> trail;
  std::size_t work = 0;
  std::vector<std::uint32_t> rows(rules.literal_count(), none);
  std::uint32_t row_count = 0;
  Lists<Literal> implied;
  for (const std::uint32_t need : needs) {
    const std::size_t most_kept = monitor.tuning["clique_implied"];
    monitor.tick(64);
    rules.assume(cover.needs()[need], values, trail, work);
    for (const Literal literal :
         implied[implied.add(std::span(trail).first(std::min(trail.size(), most_kept)))]) {
      if (rows[literal.code()] == none) rows[literal.code()] = row_count++;
    }
    Rules::retract(values, trail);
  }
  BitMatrix implying(row_count, needs.size());
  for (std::uint32_t v = 0; v < needs.size(); ++v) {
    for (const Literal literal : implied[v]) set_bit(implying[rows[literal.code()]], v);
  }
  BitMatrix clash(needs.size(), needs.size());
  const bool thorough =
      rules.has_long_clauses() && implied.total_length() * clash.words() < 4 * most_work;
  for (std::uint32_t v = 0; v < needs.size(); ++v) {
    monitor.tick(clash.words());
    for (const Literal literal : thorough ? implied[v] : cover.needs()[needs[v]]) {
      if (rows[(~literal).code()] != none) add_bits(clash[v], implying[rows[(~literal).code()]]);
    }
  }
  if (!thorough) clash.make_symmetric();
  for (std::uint32_t v = 0; v < needs.size() && work < most_work && rules.has_long_clauses(); ++v) {
    monitor.tick(v);
    rules.assume(cover.needs()[needs[v]], values, trail, work);
    const std::size_t own = trail.size();
    for (std::uint32_t u = 0; u < v; ++u) {
      if (has_bit(clash[v], u)) continue;
      if (!rules.assume(cover.needs()[needs[u]], values, trail, work)) {
        set_bit(clash[v], u);
        set_bit(clash[u], v);
      }
      Rules::retract(values, trail, own);
    }
    Rules::retract(values, trail);
  }
  return clash;
}

// Adds a vertex if it can, swaps one in if it cannot, and now and then forces one in.
class CliqueSearch {
 public:
  CliqueSearch(BitMatrix clash, std::uint32_t size, const Tuning& tuning, Random& random)
      : clash_(std::move(clash)),
        tuning_(tuning),
        random_(random),
        missing_(size),
        free_from_(size) {}

  const std::vector<std::uint32_t>& members() const { return members_; }

  void step() {
    const std::uint32_t tenure = tuning_["clique_tenure"];
    const std::uint32_t swaps_per_kick = tuning_["clique_swaps_per_kick"];
    const auto size = static_cast<std::uint32_t>(missing_.size());
    ++steps_;
    // The first descent takes the candidates in their order.
    std::uint32_t chosen = none;
    std::uint32_t least = 2;
    for (std::uint32_t i = 0, v = descending_ ? 0 : random_.below(size); i < size && least > 0;
         ++i, v = v + 1 == size ? 0 : v + 1) {
      if (missing_[v] >= least || free_from_[v] > steps_) continue;
      least = missing_[chosen = v];
    }
    descending_ &= least == 0;
    if (chosen == none || (least > 0 && random_.below(swaps_per_kick) == 0))
      chosen = random_.below(size);
    if (free_from_[chosen] == none) return;
    std::erase_if(members_, [&](std::uint32_t member) {
      if (has_bit(clash_[chosen], member)) return false;
      count(member, -1);
      free_from_[member] = steps_ + 1 + random_.below(tenure);
      return true;
    });
    count(chosen, 1);
    free_from_[chosen] = none;
    members_.push_back(chosen);
  }

 private:
  void count(std::uint32_t member, int change) {
    const ConstBits row = clash_[member];
    for_each_bit(
        row.size(), [&](std::size_t i) { return ~row[i]; },
        [&](std::uint32_t v) {
          if (v < missing_.size()) missing_[v] += change;
        });
  }

  BitMatrix clash_;
  const Tuning& tuning_;
  Random& random_;
  std::vector<std::uint32_t> members_;
  std::vector<std::uint32_t> missing_;    // By vertex: the members that it does not clash with.
  std::vector<std::uint32_t> free_from_;  // The step from which it may join; `none` for a member.
  std::uint32_t steps_ = 0;
  bool descending_ = true;
};

}  // namespace

std::vector<std::uint32_t> greedy_clique(const Cover& cover, Monitor& monitor) {
  const std::size_t most_kept = monitor.tuning["clique_greedy_implied"];
  std::vector<std::uint32_t> clique;
  std::vector<std::vector<std::uint64_t>> implying(
      cover.rules().literal_count());  // A bit for each member.
  std::vector<std::uint64_t> clashing;
  Values values(cover.rules().literal_count());
  std::vector<Literal> trail;
  std::size_t work = 0;
  for (const std::uint32_t need : cover.tightest_first()) {
    if (need == cover.actual_need()) continue;
    clashing.assign(clique.size() / 64 + 1, 0);
    monitor.tick(clashing.size());
    for (const Literal literal : cover.needs()[need]) {
      const std::vector<std::uint64_t>& members = implying[(~literal).code()];
      add_bits(std::span(clashing).first(members.size()), members);
    }
    clashing.back() |= ~std::uint64_t{0} << clique.size() % 64;
    if (std::ranges::any_of(clashing, [](std::uint64_t word) { return ~word != 0; })) continue;
    cover.rules().assume(cover.needs()[need], values, trail, work);
    for (const Literal literal : std::span(trail).first(std::min(trail.size(), most_kept))) {
      implying[literal.code()].resize(clashing.size());
      set_bit(implying[literal.code()], clique.size());
    }
    Rules::retract(values, trail);
    clique.push_back(need);
  }
  return clique;
}

std::vector<std::uint32_t> find_clique(const Cover& cover,
                                       std::span<const std::uint32_t> candidates,
                                       std::size_t enough, std::size_t work, Random& random,
                                       Monitor& monitor) {
  const auto size = static_cast<std::uint32_t>(candidates.size());
  if (size == 0) return {};
  CliqueSearch search(clashes(cover, candidates, work / 2, monitor), size, monitor.tuning, random);
  std::vector<std::uint32_t> best;
  for (std::size_t steps = work / 8 / (size + 16);
       best.size() < std::min<std::size_t>(enough, size);) {
    monitor.tick(size);
    search.step();
    if (search.members().size() > best.size()) {
      best = search.members();
    } else if (steps-- == 0) {
      break;
    }
  }
  for (std::uint32_t& member : best) member = candidates[member];
  return best;
}

}  // namespace s5
