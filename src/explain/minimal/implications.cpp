#include "explain/minimal/implications.hpp"

#include <algorithm>
#include <array>
#include <utility>

namespace s5 {
namespace {

Literal literal_of(std::uint32_t code) { return std::bit_cast<Literal>(code); }

}  // namespace

std::vector<Literal> equivalents(const Rules& rules, Monitor& monitor) {
  std::vector<Literal> least(rules.atom_count());
  Values values(rules.literal_count());
  std::vector<Literal> trail;
  std::size_t work = 0;
  rules.assume({&true_literal, 1}, values, trail, work);
  for (std::uint32_t c = 0; c < rules.clauses().size(); ++c) {
    if (rules.clauses()[c].size() == 1) rules.assume(rules.clauses()[c], values, trail, work);
  }
  for (std::uint32_t atom = 0; atom < least.size(); ++atom) least[atom] = Literal(atom);
  // What follows from an atom, while its complement follows from the atom's, is equivalent to it.
  Marks follows;
  for (std::uint32_t atom = 1; atom < least.size() && work < monitor.tuning["propagation_work"] / 4;
       ++atom) {
    monitor.tick(64);
    if (least[atom] != Literal(atom)) continue;
    follows.clear(rules.literal_count());
    for (const Literal literal : {Literal(atom), ~Literal(atom)}) {
      const std::size_t fixed = trail.size();
      if (!rules.assume({&literal, 1}, values, trail, work)) {
        rules.assume(std::array{~literal}, values, trail, work);
        break;
      }
      for (const Literal other : std::span(trail).subspan(fixed)) {
        if (!literal.negated()) follows.insert(other.code());
        if (literal.negated() && other.index() > atom && follows.contains((~other).code())) {
          least[other.index()] = Literal(atom, !other.negated());
        }
      }
      Rules::retract(values, trail, fixed);
    }
  }
  for (const Literal fixed : trail) least[fixed.index()] = true_literal.negated_if(fixed.negated());
  for (Literal& literal : least) literal = least[literal.index()].negated_if(literal.negated());
  return least;
}

ShortNeeds::ShortNeeds(const Rules& rules, Monitor& monitor)
    : rules_(rules),
      monitor_(monitor),
      implied_(rules.literal_count(), rules.literal_count()),
      pairs_(rules.literal_count(), rules.literal_count()) {
  Values values(rules.literal_count());
  std::vector<Literal> trail;
  std::size_t work = 0;
  for (std::uint32_t code = 0; code < rules.literal_count(); ++code) {
    monitor.tick(64);
    set_bit(implied_[code], code);
    if (work < monitor_.tuning["propagation_work"])
      rules.assume(std::array{literal_of(code)}, values, trail, work);
    for (const Literal literal : trail) set_bit(implied_[code], literal.code());
    Rules::retract(values, trail);
  }
}

std::pair<Literal, Literal> ShortNeeds::pair_of(std::span<const Literal> need) const {
  if (implies(need.front(), need.back())) return {need.front(), need.front()};
  return {implies(need.back(), need.front()) ? need.back() : need.front(), need.back()};
}

void ShortNeeds::add(std::span<const Literal> need) {
  if (need.size() > 2) return;
  const auto [a, b] = pair_of(need);
  set_bit(pairs_[a.code()], b.code());
  set_bit(pairs_[b.code()], a.code());
}

void ShortNeeds::drop(std::uint32_t a, std::uint32_t b) {
  clear_bit(pairs_[a], b);
  clear_bit(pairs_[b], a);
}

bool ShortNeeds::take(std::span<const Literal> need) {
  if (need.size() > 2) return true;
  const auto [a, b] = pair_of(need);
  const bool kept = has_bit(pairs_[a.code()], b.code());
  drop(a.code(), b.code());
  return kept;
}

std::size_t ShortNeeds::count() const {
  std::size_t bits = 0;
  for (std::uint32_t code = 0; code < rules_.literal_count(); ++code)
    bits += count_bits(pairs_[code]);
  return bits / 2;
}

void ShortNeeds::drop_implied() {
  drop_weaker();
  drop_jointly_implied();
}

// A need goes only for the sake of others that are still there, so no circle can drop them all.
// The literals that imply most go first, as their needs are the last to be dropped.
void ShortNeeds::drop_weaker() {
  const std::size_t words = pairs_.words();
  std::vector<std::pair<int, std::uint32_t>> order;
  for (std::uint32_t code = 2; code < rules_.literal_count(); ++code)
    order.emplace_back(-static_cast<int>(count_bits(implied_[code])), code);
  std::ranges::sort(order);
  std::vector<std::uint64_t> implying(words);  // The literals that imply others.
  for (const auto& [count, code] : order) {
    if (count < -1) set_bit(implying, code);
  }
  std::vector<std::uint64_t> along(words);
  for (const auto& [count, code] : order) {
    const std::uint32_t strong = code;
    const Bits own = pairs_[strong];
    if (std::ranges::all_of(own, [](std::uint64_t word) { return word == 0; })) continue;
    // Each of these holds along with `strong` in some world.
    std::ranges::copy(implied_[strong], along.begin());
    add_bits(along, own);
    if (has_bit(implying, strong)) {
      const auto partners = [&](std::size_t i) { return own[i] & implying[i]; };
      for_each_bit(words, partners,
                   [&](std::uint32_t partner) { add_bits(along, implied_[partner]); });
    }
    monitor_.tick(rules_.literal_count());
    for_each_bit(implied_[strong], [&](std::uint32_t weak) {
      if (weak == strong) return;
      const auto doomed = [&](std::size_t i) { return pairs_[weak][i] & along[i]; };
      for_each_bit(words, doomed, [&](std::uint32_t other) {
        if (other != strong) drop(weak, other);
      });
    });
    // Any pair of it serves the literal alone.
    if (has_bit(own, strong)) {
      clear_bit(own, strong);
      if (std::ranges::all_of(own, [](std::uint64_t word) { return word == 0; }))
        set_bit(own, strong);
    }
  }
}

void ShortNeeds::drop_jointly_implied() {
  Values values(rules_.literal_count());
  std::vector<Literal> trail;
  std::vector<std::uint64_t> closure(pairs_.words());
  std::size_t work = 0;
  for (std::uint32_t a = 2;
       a < rules_.literal_count() && work < monitor_.tuning["propagation_work"]; ++a) {
    Rules::retract(values, trail);
    rules_.assume(std::array{literal_of(a)}, values, trail, work);
    const std::size_t own = trail.size();
    for_each_bit(pairs_[a], [&](std::uint32_t b) {
      if (b <= a || !has_bit(pairs_[a], b)) return;
      monitor_.tick(16);
      rules_.assume(std::array{literal_of(b)}, values, trail, work);
      const std::span<const Literal> added = std::span(trail).subspan(own);
      const auto is_joint = [&](Literal literal) { return !implies(literal_of(b), literal); };
      if (std::ranges::any_of(added, is_joint)) {
        std::ranges::fill(closure, 0);
        for (const Literal literal : trail) set_bit(closure, literal.code());
        for (const Literal literal : added) {
          if (!is_joint(literal)) continue;
          work += closure.size();
          const auto doomed = [&](std::size_t i) { return pairs_[literal.code()][i] & closure[i]; };
          for_each_bit(closure.size(), doomed,
                       [&](std::uint32_t other) { drop(literal.code(), other); });
        }
      }
      Rules::retract(values, trail, own);
    });
  }
}

}  // namespace s5
