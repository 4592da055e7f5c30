#include "explain/minimal/improver.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "explain/minimal/clique.hpp"
#include "explain/minimal/packing.hpp"

namespace s5 {

void Records::offer(Worlds worlds) {
  const std::lock_guard lock(mutex_);
  if (worlds.size() >= upper_) return;
  upper_ = worlds.size();
  worlds_ = std::make_shared<const Worlds>(std::move(worlds));
}

void Records::offer_clique(std::vector<std::uint32_t> clique) {
  const std::lock_guard lock(mutex_);
  lower_ = std::max(lower_, clique.size());
  if (clique.size() > clique_.size()) clique_ = std::move(clique);
}

void Records::narrow(std::size_t lower, std::size_t upper) {
  const std::lock_guard lock(mutex_);
  lower_ = std::max(lower_, lower);
  upper_ = std::min(upper_, upper);
}

Records::Snapshot Records::read() const {
  const std::lock_guard lock(mutex_);
  return {lower_, upper_, worlds_, clique_};
}

void Improver::adopt(const Worlds& worlds) {
  if (worlds.size() >= size_) return;
  if (!search_) search_ = std::make_unique<LocalSearch>(chosen_, seed_, monitor_);
  size_ = worlds.size();
  search_->start_from(worlds);
}

void Improver::repack(std::span<const std::uint32_t> first, std::size_t work) {
  const std::size_t most = std::min(
      {most_worlds(chosen_, monitor_.tuning), size_ - 1, std::size_t{chosen_.needs().size()}});
  const std::optional<Worlds> worlds = pack(chosen_, first, most, work, monitor_);
  if (!worlds) return;
  adopt(*worlds);
  records_.offer(*worlds);
}

void Improver::shrink(std::size_t work) {
  Records::Snapshot best = records_.read();
  if (best.worlds) adopt(*best.worlds);
  // A clique's needs get a world each anyway, so they are best placed first.
  const bool fresh_clique =
      &chosen_ == &required_ && best.clique.size() > packed_clique_ + packed_clique_ / 8;
  packing_work_ += work;
  if (search_ ? fresh_clique : packing_work_ >= next_packing_) {
    next_packing_ = 2 * packing_work_ + 8 * chosen_.weight();
    packed_clique_ = best.clique.size();
    repack(&chosen_ == &required_ ? best.clique : std::vector<std::uint32_t>(),
           4 * packing_work_ + 30 * chosen_.weight());
  }
  if (!search_) return;
  std::optional<Worlds> found = search_->run(work, best.lower);
  if (!found) return;
  size_ = found->size();
  records_.offer(std::move(*found));
}

void Improver::bound(std::size_t work) {
  const Records::Snapshot best = records_.read();
  // Setting up takes a time of its own, which is not worth paying for a short search.
  bounding_work_ += work;
  if (bounding_work_ < next_bounding_) return;
  work = std::exchange(bounding_work_, 0);
  // Their table takes time that is quadratic in their number.
  const std::size_t most_candidates = monitor_.tuning["clique_candidates"];
  const std::size_t wanted = std::min(
      most_candidates,
      2 * best.upper + static_cast<std::size_t>(std::sqrt(work) / (2 + random_.below(14))));
  std::vector<std::uint32_t> candidates;
  if (search_ && &chosen_ == &required_) {
    candidates = search_->hardest_needs(wanted);
  } else {
    const std::span<const std::uint32_t> all = required_.tightest_first();
    candidates.assign(all.begin(),
                      all.begin() + static_cast<std::ptrdiff_t>(std::min(all.size(), wanted)));
  }
  for (const std::uint32_t member : best.clique) {
    if (std::ranges::find(candidates, member) == candidates.end()) candidates.push_back(member);
  }
  next_bounding_ = candidates.size() *
                   (required_.weight() / required_.needs().size() + candidates.size() / 2) / 2;
  std::erase(candidates, required_.actual_need());
  records_.offer_clique(find_clique(required_, candidates, best.upper, work, random_, monitor_));
}

}  // namespace s5
