#pragma once

#include <string>
#include <vector>

#include "base/monitor.hpp"
#include "formula/problem.hpp"

namespace s5 {

// What an explanation calls the problem's requirements: "line 14", "--premise", "the denied goal".
class Citations {
 public:
  // Without labels, the formulas go by their positions.
  explicit Citations(const Problem& problem);

  const std::string& of(std::size_t position) const { return names_[position]; }
  // As in "line 14: <>(folding & belt)".
  std::string in_full(std::size_t position, Monitor& monitor) const;

 private:
  const Problem& problem_;
  std::vector<std::string> names_;
};

// "a, b and c". A long list is cut.
std::string joined(const std::vector<std::string>& items);
// The same with "line 1" and "line 2" as "lines 1 and 2".
std::string listed(std::vector<std::string> names);

std::string capitalised(std::string text);

}  // namespace s5
