#include "search/s5/lazy/world_pool.hpp"

#include <algorithm>

#include "normal/model_builder.hpp"

namespace s5 {

std::vector<Valuation> WorldPool::revise(std::span<const std::uint32_t> added_boxes,
                                         const Valuation& actual) {
  // Atoms that are new are false in the base, and so in all worlds.
  if (base_.size() != form_.atom_count()) archived_alive_.clear();
  base_.resize(form_.atom_count());
  recent_flips_.resize(form_.atom_count());
  witnesses_.resize(form_.diamonds.size(), none);
  const std::vector<bool> were_alive = alive_;
  const bool mostly_unused = worlds_.size() > 2 * form_.diamonds.size() + window;
  const bool base_stays = worlds_.size() > 0 && !mostly_unused && drop_broken(added_boxes);

  std::vector<Valuation> dropped;
  std::vector<std::uint32_t> served(worlds_.size());
  std::size_t all_served = 0;
  for (const std::uint32_t world : witnesses_) {
    if (world == none) continue;
    ++served[world];
    ++all_served;
  }
  // Worlds with few diamonds are better packed anew, or the models would grow from call to call.
  const std::size_t worthwhile = 2 + all_served / window;
  for (std::uint32_t world = 0; world < worlds_.size(); ++world) {
    const bool lost = were_alive[world] && !(base_stays && alive_[world]);
    if (!lost || served[world] < worthwhile) continue;
    dropped.push_back(base_);
    for (const Literal literal : worlds_[world]) dropped.back().make_true(literal);
  }
  if (!base_stays) restart(actual);
  check_invariants();
  return dropped;
}

// Returns false, and drops nothing, if the base itself breaks a box.
bool WorldPool::drop_broken(std::span<const std::uint32_t> added_boxes) {
  if (added_boxes.empty()) return true;
  at_risk_.clear(2 * std::size_t{form_.atom_count()});
  for (const std::uint32_t i : added_boxes) {
    const auto support = std::ranges::find_if(form_.boxes[i], std::cref(base_));
    if (support == form_.boxes[i].end()) return false;
    at_risk_.insert((~*support).code());
  }
  for (std::uint32_t world = 0; world < worlds_.size(); ++world) {
    if (!alive_[world] || survives(world)) continue;
    alive_[world] = false;
    if (world / window < archived_alive_.size()) archived_alive_[world / window] &= ~bit(world);
    if (worlds_.size() - world <= window) recent_alive_ &= ~bit(world);
  }
  return true;
}

void WorldPool::restart(const Valuation& actual) {
  base_ = actual;
  worlds_ = {};
  alive_.clear();
  archived_alive_.clear();
  std::ranges::fill(witnesses_, none);
  std::ranges::fill(recent_flips_, 0);
  recent_alive_ = 0;
}

bool WorldPool::survives(std::uint32_t world) {
  const std::span<const Literal> flips = worlds_[world];
  const auto is_risk = [&](Literal literal) { return at_risk_.contains(literal.code()); };
  if (std::ranges::none_of(flips, is_risk)) return true;
  for (const Literal literal : flips) base_.make_true(literal);
  const bool satisfied = std::ranges::all_of(flips, [&](Literal literal) {
    return !is_risk(literal) ||
           theory_.for_each(~literal, [&](auto i) { return base_.any_of(form_.boxes[i]); });
  });
  for (const Literal literal : flips) base_.make_true(~literal);
  return satisfied;
}

void WorldPool::add(std::span<const Literal> literals, std::span<const std::uint32_t> diamonds) {
  const std::uint32_t world = worlds_.size();
  const std::size_t archived = archived_alive_.size() * recent_flips_.size();
  if (world == window * (archived_alive_.size() + 1) && archived < form_.diamonds.total_length()) {
    archived_alive_.push_back(recent_alive_);
    archived_flips_.resize(archived);
    archived_flips_.insert(archived_flips_.end(), recent_flips_.begin(), recent_flips_.end());
  }
  credit_ += 2;
  if (world >= window) {
    for (const Literal old : worlds_[world - window]) recent_flips_[old.index()] &= ~bit(world);
  }
  scratch_.clear();
  for (const Literal literal : literals) {
    if (base_(literal)) continue;
    scratch_.push_back(literal);
    recent_flips_[literal.index()] |= bit(world);
  }
  // In the order of a model, which is built from the same world again and again.
  std::ranges::sort(scratch_, {}, [&](Literal l) { return form_.atoms[l.index()].origin; });
  worlds_.add(scratch_);
  alive_.push_back(true);
  recent_alive_ |= bit(world);
  for (const std::uint32_t j : diamonds) witnesses_[j] = world;
  check_invariants();
}

inline std::uint64_t WorldPool::fitting(std::uint32_t diamond, const std::uint64_t* flips,
                                        std::uint64_t alive) const {
  for (const Literal literal : form_.diamonds[diamond]) {
    alive &= base_(literal) ? ~flips[literal.index()] : flips[literal.index()];
    if (alive == 0) break;
  }
  return alive;
}

bool WorldPool::serve_from_archive(std::uint32_t diamond) {
  for (std::uint32_t block = 0; block < archived_alive_.size(); ++block, --credit_) {
    const std::uint64_t worlds =
        fitting(diamond, &archived_flips_[block * recent_flips_.size()], archived_alive_[block]);
    if (worlds == 0) continue;
    witnesses_[diamond] = block * window + std::countr_zero(worlds);
    credit_ += reward_;
    return true;
  }
  return false;
}

bool WorldPool::serve(std::uint32_t diamond) {
  std::uint32_t& witness = witnesses_[diamond];
  if (witness != none && alive_[witness]) return true;
  const std::uint64_t worlds = fitting(diamond, recent_flips_.data(), recent_alive_);
  if (worlds == 0) return credit_ > 0 && serve_from_archive(diamond);
  // The oldest, so that diamonds gather in few worlds.
  witness = worlds_.size() - window + std::countr_zero(std::rotr(worlds, worlds_.size() % window));
  return true;
}

void WorldPool::check_invariants() const {
  if (!is_checked(worlds_.size() * (form_.boxes.size() + form_.diamonds.size() + base_.size()) /
                  16))
    return;
  const auto obeys_theory = [&](const Valuation& world) {
    for (std::uint32_t i = 0; i < form_.boxes.size(); ++i) {
      if (theory_.holds(i) && !world.any_of(form_.boxes[i])) return false;
    }
    return true;
  };
  S5_ASSERT(obeys_theory(base_));
  for (std::uint32_t id = 0; id < worlds_.size(); ++id) {
    const bool is_recent = worlds_.size() - id <= window;
    S5_ASSERT(!is_recent || ((recent_alive_ & bit(id)) != 0) == alive_[id]);
    if (!alive_[id]) continue;
    Valuation world = base_;
    for (const Literal literal : worlds_[id]) {
      S5_ASSERT(!base_(literal));
      world.make_true(literal);
    }
    S5_ASSERT(obeys_theory(world));
    for (std::uint32_t j = 0; j < form_.diamonds.size(); ++j) {
      S5_ASSERT(witnesses_[j] != id || world.all_of(form_.diamonds[j]));
      S5_ASSERT(!is_recent || (fitting(j, recent_flips_.data(), bit(id)) != 0) ==
                                  world.all_of(form_.diamonds[j]));
    }
  }
}

Model WorldPool::model(const Valuation& actual, std::span<const std::uint32_t> diamonds) const {
  // The pool is not revised for a round that has no diamonds, so its base may be out of date.
  if (diamonds.empty()) return ModelBuilder(form_, actual, actual).finish();
  std::vector<bool> used(worlds_.size());
  for (const std::uint32_t j : diamonds) used[witnesses_[j]] = true;
  ModelBuilder model(form_, base_, actual);
  for (std::uint32_t world = 0; world < worlds_.size(); ++world) {
    if (used[world]) model.add_world(worlds_[world]);
  }
  return model.finish();
}

}  // namespace s5
