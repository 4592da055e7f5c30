#include "explain/minimal/local_search.hpp"

#include <algorithm>
#include <numeric>

#include "base/bits.hpp"

namespace s5 {
namespace {

constexpr std::int32_t flip_cost = 1;
constexpr std::int32_t unit_weight = 8;
constexpr std::int32_t heaviest = 1 << 18;
constexpr Literal longer = ~true_literal;  // As `other`, for a need of three literals or more.

}  // namespace

LocalSearch::LocalSearch(const Cover& cover, std::uint64_t seed, Monitor& monitor)
    : cover_(cover),
      monitor_(monitor),
      random_(seed),
      mender_(cover.rules(), monitor.tuning),
      uses_(cover.rules().literal_count(),
            [&](auto visit) {
              for (std::uint32_t need = 0; need < cover.needs().size(); ++need) {
                const std::span<const Literal> all = cover.needs()[need];
                for (const Literal literal : all) {
                  const Literal other = all.size() == 1  ? true_literal
                                        : all.size() > 2 ? longer
                                                         : all[all[0] == literal ? 1 : 0];
                  visit(literal.code(), Use{need, other});
                }
              }
            }),
      needs_(cover.actual_need() + 1, {.weight = unit_weight}) {}

void LocalSearch::start_from(Worlds worlds) {
  const std::size_t literals = cover_.rules().literal_count();
  worlds_ = std::move(worlds);
  stride_ = worlds_.size();
  alive_.resize(stride_);
  std::iota(alive_.begin(), alive_.end(), 0);
  open_.clear();
  costs_.assign(literals * stride_, 0);
  tabu_.assign(literals / 2 * stride_, 0);
  BitMatrix holds_in(literals, stride_);
  for (std::uint32_t code = 0; code < literals; ++code) {
    monitor_.tick(stride_);
    for (std::size_t world = 0; world < stride_; ++world) {
      worlds_[world][code] != 0 ? set_bit(holds_in[code], world)
                                : void(costs_[code * stride_ + world] = flip_cost);
    }
  }
  for (Need& need : needs_) need = {.weight = need.weight};
  for (std::uint32_t id = 0; id < cover_.needs().size(); ++id) {
    monitor_.tick(holds_in.words());
    Need& need = needs_[cover_.primary(id)];
    const auto serving = [&](std::size_t i) {
      std::uint64_t bits = holds_in[true_literal.code()][i];
      for (const Literal literal : cover_.needs()[id]) bits &= holds_in[literal.code()][i];
      return bits;
    };
    for_each_bit(holds_in.words(), serving, [&](std::uint32_t world) {
      ++need.servers;
      need.owner ^= world;
      need.served ^= id;
    });
  }
  for (const Need& need : needs_) {
    if (need.servers == 1) charge(need.served, need.owner, need.weight);
  }
}

std::optional<Worlds> LocalSearch::run(std::size_t work, std::size_t fewest) {
  std::optional<Worlds> best;
  const std::size_t start = mender_.work;
  for (std::size_t saved = 0; mender_.work - start < work;) {
    monitor_.tick(64);
    check_costs();
    if (!open_.empty()) {
      move();
      continue;
    }
    if (saved != alive_.size()) {
      Worlds& copy = best ? *best : best.emplace();
      copy.resize(saved = alive_.size());
      for (std::size_t i = 0; i < saved; ++i) copy[i] = worlds_[alive_[i]];
      mender_.work += saved * worlds_[0].size() / 32;
    }
    if (alive_.size() <= fewest) break;
    drop_world();
  }
  return best;
}

// Works out anew what the moves keep up to date.
void LocalSearch::check_costs() const {
  // A long search is checked at ever longer intervals.
  if (!is_checked((needs_.size() * stride_ + costs_.size()) / 16) ||
      (moves_ > 64 && !std::has_single_bit(moves_)))
    return;
  std::vector<std::int32_t> costs(costs_.size());
  std::vector<std::uint32_t> servers(needs_.size());
  for (std::uint32_t id = 0; id < cover_.needs().size(); ++id) {
    for (const std::uint32_t world : alive_)
      servers[cover_.primary(id)] += cover_.serves(worlds_[world], id) ? 1 : 0;
  }
  for (std::uint32_t id = 0; id < needs_.size(); ++id) {
    const Need& need = needs_[id];
    S5_ASSERT(servers[id] == need.servers);
    S5_ASSERT(need.servers != 0 || open_[need.owner] == id);
    if (need.servers != 1) continue;
    S5_ASSERT(cover_.serves(worlds_[need.owner], need.served));
    for (const Literal literal : cover_.needs()[need.served])
      costs[(~literal).code() * stride_ + need.owner] += need.weight;
  }
  for (const std::uint32_t world : alive_) {
    for (std::uint32_t code = 0; code < worlds_[world].size(); ++code) {
      const std::size_t at = code * stride_ + world;
      S5_ASSERT(costs_[at] == costs[at] + (worlds_[world][code] != 0 ? 0 : flip_cost));
    }
  }
}

std::vector<std::uint32_t> LocalSearch::hardest_needs(std::size_t most) const {
  std::vector<std::uint32_t> ids;
  for (std::uint32_t id = 0; id < needs_.size(); ++id) {
    if (needs_[id].servers <= 1 || needs_[id].weight > unit_weight) ids.push_back(id);
  }
  std::ranges::stable_sort(ids, std::greater<>(), [&](std::uint32_t id) {
    return std::pair(needs_[id].weight, cover_.tightness(id));
  });
  ids.resize(std::min(ids.size(), most));
  return ids;
}

inline bool LocalSearch::serves(const Values& world, Use use) const {
  return use.other != longer ? world[use.other.code()] != 0 : cover_.serves(world, use.need);
}

inline bool LocalSearch::serves_any(const Values& world, std::uint32_t need) const {
  if (cover_.serves(world, need)) return true;
  if (needs_.size() == cover_.needs().size()) return false;
  const auto [first, count] = cover_.alternatives(need);
  for (std::uint32_t i = 0; i < std::min(count, monitor_.tuning["local_alternatives"]); ++i) {
    if (cover_.serves(world, first + i)) return true;
  }
  return false;
}

inline void LocalSearch::charge(std::uint32_t need, std::size_t world, std::int32_t weight) {
  for (const Literal literal : cover_.needs()[need]) cost(~literal, world) += weight;
}

inline void LocalSearch::gain(std::uint32_t id, std::uint32_t world) {
  Need& need = needs_[cover_.primary(id)];
  if (need.servers == 0) {
    needs_[open_[need.owner] = open_.back()].owner = need.owner;
    open_.pop_back();
    need.owner = 0;
    charge(id, world, need.weight);
  } else if (need.servers == 1) {
    charge(need.served, need.owner, -need.weight);
  }
  ++need.servers;
  need.owner ^= world;
  need.served ^= id;
}

inline void LocalSearch::lose(std::uint32_t id, std::uint32_t world) {
  Need& need = needs_[cover_.primary(id)];
  need.owner ^= world;
  need.served ^= id;
  if (--need.servers == 1) charge(need.served, need.owner, need.weight);
  if (need.servers > 0) return;
  charge(id, world, -need.weight);
  need.owner = static_cast<std::uint32_t>(open_.size());
  open_.push_back(cover_.primary(id));
}

void LocalSearch::flip(Literal literal, std::uint32_t world) {
  Values& values = worlds_[world];
  for (const Use use : uses_[(~literal).code()]) {
    if (serves(values, use)) lose(use.need, world);
  }
  std::swap(values[literal.code()], values[(~literal).code()]);
  cost(literal, world) -= flip_cost;
  cost(~literal, world) += flip_cost;
  for (const Use use : uses_[literal.code()]) {
    if (serves(values, use)) gain(use.need, world);
  }
  mender_.work += 8 + 4 * (uses_[literal.code()].size() + uses_[(~literal).code()].size());
}

// The one that alone serves least.
void LocalSearch::drop_world() {
  std::vector<std::int64_t> loads(stride_);
  for (const Need& need : needs_) {
    if (need.servers == 1) loads[need.owner] += need.weight;
  }
  const auto lightest =
      std::ranges::min_element(alive_, {}, [&](std::uint32_t world) { return loads[world]; });
  for (std::uint32_t id = 0; id < cover_.needs().size(); ++id) {
    if (cover_.serves(worlds_[*lightest], id)) lose(id, *lightest);
  }
  alive_.erase(lightest);
  mender_.work += 8 * needs_.size();
}

// By the cost of the forced literals alone, which is cheap to add up for all worlds at once.
void LocalSearch::rank_worlds(std::span<const Literal> forced) {
  // With very many worlds, the nearest consequences have to do.
  const std::size_t most_sums = monitor_.tuning["local_sums"];
  forced = forced.first(std::min(forced.size(), 2 + most_sums / stride_));
  estimates_.assign(stride_, 0);
  for (const Literal literal : forced) {
    const std::int32_t* row = &cost(literal, 0);
    for (std::size_t world = 0; world < stride_; ++world) {
      // Weights that overflow only make a poor choice.
      estimates_[world] = static_cast<std::int32_t>(static_cast<std::uint32_t>(estimates_[world]) +
                                                    static_cast<std::uint32_t>(row[world]));
    }
  }
  ranking_.clear();
  const std::uint32_t turn = random_.below(stride_);
  for (const std::uint32_t world : alive_) {
    ranking_.push_back(std::uint64_t{static_cast<std::uint32_t>(estimates_[world])} << 32 |
                       (world >= turn ? world - turn : world + stride_ - turn));
  }
  const std::size_t best =
      std::min(ranking_.size(), std::size_t{4} * monitor_.tuning["local_finalists"]);
  std::ranges::partial_sort(ranking_, ranking_.begin() + static_cast<std::ptrdiff_t>(best));
  ranking_.resize(best);
  for (std::uint64_t& entry : ranking_)
    entry = (static_cast<std::uint32_t>(entry) + turn) % stride_;
  mender_.work += 100 + forced.size() * (2 + stride_ / 4) + 8 * stride_;
}

// The weight of the open needs that the world would serve.
std::int64_t LocalSearch::gain_of(std::span<const Literal> flips, std::uint32_t world) {
  if (open_.size() == 1) return 0;
  const std::size_t most_open = monitor_.tuning["local_open"];
  Values& values = worlds_[world];
  const auto toggle = [&] {
    for (const Literal literal : flips)
      std::swap(values[literal.code()], values[(~literal).code()]);
  };
  toggle();
  std::int64_t gain = 0;
  const std::size_t count = std::min(open_.size(), most_open);
  for (const std::uint32_t id : std::span(open_).last(count))
    gain += serves_any(values, id) ? needs_[id].weight : 0;
  toggle();
  mender_.work += 4 * (count + flips.size());
  return gain;
}

void LocalSearch::move() {
  const std::size_t most_open = monitor_.tuning["local_open"];
  ++moves_;
  const std::uint32_t id = open_[random_.below(open_.size())];
  const std::span<const std::uint32_t> others =
      std::span(open_).last(std::min(open_.size(), most_open));
  std::int64_t possible_gain = 0;
  for (const std::uint32_t other : open_.size() <= most_open ? others : std::span(&id, 1)) {
    needs_[other].weight = std::min(needs_[other].weight + unit_weight, heaviest);
  }
  for (const std::uint32_t other : others)
    possible_gain += others.size() > 1 ? needs_[other].weight : 0;
  Move best;
  const auto [first, count] = cover_.alternatives(id);
  const std::uint32_t turn = count > 0 ? random_.below(count + 1) : 0;
  for (std::uint32_t i = 0; i <= std::min(count, monitor_.tuning["local_alternatives"]); ++i) {
    const std::uint32_t next = (turn + i) % (count + 1);
    consider(next == count ? id : first + next, possible_gain, best);
  }
  if (best.world == none) return;
  const std::uint32_t until = moves_ + 1 + random_.below(monitor_.tuning["local_tenure"]);
  for (const Literal literal : best_flips_) {
    flip(literal, best.world);
    tabu(literal, best.world) = until;
  }
}

// Looks for a better move, by which a world comes to serve the need.
void LocalSearch::consider(std::uint32_t need, std::int64_t possible_gain, Move& best) {
  rank_worlds(mender_.take_up(cover_.needs()[need]));
  std::size_t tried = 0;
  for (const auto entry : ranking_) {
    const auto world = static_cast<std::uint32_t>(entry);
    const std::int64_t enough = best.net + possible_gain;
    if (tried == monitor_.tuning["local_finalists"] || estimates_[world] >= enough) break;
    const std::int64_t loss = mender_.mend(worlds_[world], &costs_[world], stride_, enough);
    const std::span<const Literal> flips = mender_.flips();
    tried += best.world != none ? 1 : 0;
    if (loss == enough ||
        std::ranges::any_of(flips, [&](Literal l) { return tabu(l, world) > moves_; }))
      continue;
    if (const std::int64_t net = loss - gain_of(flips, world); net < best.net) {
      best = {net, world};
      best_flips_.assign(flips.begin(), flips.end());
    }
  }
}

}  // namespace s5
