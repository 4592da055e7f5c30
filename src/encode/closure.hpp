#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "base/lists.hpp"
#include "normal/normal_form.hpp"

namespace s5 {

// The boxes in which each literal occurs, as linked lists in one vector.
class Occurrences {
 public:
  // Takes up the boxes that are new since the last call.
  void update(const NormalForm& form);

  // Calls `visit` with each box that holds the literal, for as long as it returns true.
  template <class Visit>
  bool for_each(Literal literal, Visit visit) const {
    for (std::uint32_t at = heads_[literal.code()]; at != none; at = links_[at].next) {
      if (!visit(links_[at].box)) return false;
    }
    return true;
  }

 private:
  struct Link {
    std::uint32_t box;
    std::uint32_t next;
  };

  std::vector<std::uint32_t> heads_;
  std::vector<Link> links_;
  std::uint32_t boxes_ = 0;
};

// The paper's UP closure of a set of literals, and the set B of the boxes that it reaches.
class Closure {
 public:
  explicit Closure(const NormalForm& form) : form_(form) {}

  // Costs time in proportion to the boxes reached.
  void compute(std::span<const Literal> seeds) { search(seeds, false, SIZE_MAX); }
  // The same for a world in which the seeds are known to be true: the boxes that they satisfy are
  // left out, and their complements are not followed. Gives up, and returns false, past `most`
  // literals.
  bool compute_given(std::span<const Literal> seeds, std::size_t most) {
    return search(seeds, true, most);
  }

  std::span<const Literal> literals() const { return literals_; }
  std::span<const std::uint32_t> boxes() const { return boxes_; }

 private:
  bool search(std::span<const Literal> seeds, bool given, std::size_t most);

  const NormalForm& form_;
  Occurrences occurrences_;
  std::vector<Literal> literals_;
  std::vector<std::uint32_t> boxes_;
  Marks seeds_;
  Marks reached_;
  Marks entered_;
  std::vector<std::uint32_t> skipped_;  // By box: the literal through which it was first entered.
};

}  // namespace s5
