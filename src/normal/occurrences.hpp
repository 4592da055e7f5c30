#pragma once

#include <cstdint>
#include <vector>

#include "base/lists.hpp"
#include "base/signed.hpp"

namespace s5 {

// A propositional literal over the atoms of a normal form.
using Literal = Signed<struct LiteralTag>;

// The boxes in which each literal occurs, as linked lists in one vector.
class Occurrences {
 public:
  // Takes up the boxes that are new since the last call.
  void update(const UniqueLists<Literal>& boxes, std::uint32_t atoms) {
    heads_.resize(2 * std::size_t{atoms}, none);
    counts_.resize(heads_.size());
    if (links_.empty()) links_.reserve(boxes.total_length());
    for (; boxes_ < boxes.size(); ++boxes_) {
      for (const Literal literal : boxes[boxes_]) {
        links_.push_back({boxes_, heads_[literal.code()]});
        ++counts_[literal.code()];
        heads_[literal.code()] = static_cast<std::uint32_t>(links_.size() - 1);
      }
    }
  }

  std::uint32_t count(Literal literal) const { return counts_[literal.code()]; }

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
  std::vector<std::uint32_t> counts_;
  std::vector<Link> links_;
  std::uint32_t boxes_ = 0;
};

}  // namespace s5
