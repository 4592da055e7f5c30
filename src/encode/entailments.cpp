#include "encode/entailments.hpp"

#include <algorithm>
#include <numeric>
#include <vector>

namespace s5 {
namespace {

using Family = UniqueLists<Literal>;

// A set's literals folded into a word. A subset's bits are a subset, which rules most pairs out.
std::uint64_t signature(std::span<const Literal> set) {
  std::uint64_t bits = 0;
  for (const Literal literal : set) bits |= std::uint64_t{1} << literal.code() % 64;
  return bits;
}

// Finds supersets as SAT solvers find subsumed clauses: among the sets with the rarest literal.
class SupersetIndex {
 public:
  SupersetIndex(const Family& family, std::uint32_t atoms)
      : family_(family), starts_(2 * std::size_t{atoms} + 1), members_(family.total_length()) {
    std::vector<std::uint32_t> order(family.size());
    std::iota(order.begin(), order.end(), 0);
    const auto size_of = [&](std::uint32_t id) { return family[id].size(); };
    if (!std::ranges::is_sorted(order, {}, size_of)) std::ranges::stable_sort(order, {}, size_of);
    for (std::uint32_t id = 0; id < family.size(); ++id) {
      signatures_.push_back(signature(family[id]));
      for (const Literal literal : family[id]) ++starts_[literal.code()];
    }
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    // Each literal's list fills from its end, so the largest sets come first.
    for (const std::uint32_t id : order) {
      for (const Literal literal : family[id]) members_[--starts_[literal.code()]] = id;
    }
  }

  // Appends the supersets that have at least `least` literals. Returns the work done.
  std::size_t find(std::span<const Literal> set, std::size_t least,
                   std::vector<std::uint32_t>& found) const {
    const Literal rarest = std::ranges::min(set, {}, [&](Literal l) { return holders(l).size(); });
    const std::uint64_t bits = signature(set);
    std::size_t work = 1;
    for (const std::uint32_t id : holders(rarest)) {
      if (family_[id].size() < least) break;
      ++work;
      if ((bits & ~signatures_[id]) == 0 && std::ranges::includes(family_[id], set)) {
        found.push_back(id);
      }
    }
    return work;
  }

 private:
  std::span<const std::uint32_t> holders(Literal literal) const {
    return {members_.data() + starts_[literal.code()],
            members_.data() + starts_[literal.code() + 1]};
  }

  const Family& family_;
  std::vector<std::uint32_t> starts_;
  std::vector<std::uint32_t> members_;
  std::vector<std::uint64_t> signatures_;
};

// Within one family, the proper supersets of each set. Between two, the supersets of complements.
Related relate(const Family& sets, const Family& family, std::uint32_t atoms, Monitor& monitor) {
  const bool within = &sets == &family;
  const SupersetIndex index(family, atoms);
  Related related;
  std::vector<Literal> complements;
  std::vector<std::uint32_t> found;
  for (std::uint32_t id = 0; id < sets.size(); ++id) {
    std::span<const Literal> set = sets[id];
    if (!within) {
      complements.clear();
      for (const Literal literal : set) complements.push_back(~literal);
      sort_unique(complements);
      set = complements;
    }
    found.clear();
    monitor.tick(index.find(set, set.size() + (within ? 1 : 0), found));
    sort_unique(found);
    related.add(found);
  }
  return related;
}

}  // namespace

Related conflicting_diamonds(const NormalForm& form, Monitor& monitor) {
  return relate(form.boxes, form.diamonds, form.atom_count(), monitor);
}

Related larger_boxes(const NormalForm& form, Monitor& monitor) {
  return relate(form.boxes, form.boxes, form.atom_count(), monitor);
}

Related larger_diamonds(const NormalForm& form, Monitor& monitor) {
  return relate(form.diamonds, form.diamonds, form.atom_count(), monitor);
}

}  // namespace s5
