#pragma once

#include <cstdint>

#include "base/lists.hpp"
#include "base/monitor.hpp"
#include "normal/normal_form.hpp"

namespace s5 {

// Which of the paper's three entailment relations to add as clauses.
struct Entailments {
  bool conflicts = false;
  bool boxes = false;
  bool diamonds = false;
};

// For each box or diamond, the indices of those that it is related to, in increasing order.
using Related = Lists<std::uint32_t>;

// For each box, the diamonds that hold the complement of every one of its literals.
Related conflicting_diamonds(const NormalForm& form, Monitor& monitor);

// For each box, the boxes that are proper supersets of it, and which it therefore entails.
Related larger_boxes(const NormalForm& form, Monitor& monitor);

// For each diamond, the diamonds that are proper supersets of it, and which therefore entail it.
Related larger_diamonds(const NormalForm& form, Monitor& monitor);

}  // namespace s5
