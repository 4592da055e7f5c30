#pragma once

#include <string>
#include <vector>

namespace s5::test {

// Each vertex of a well-connected graph has an odd number of true edges, and the vertices are odd
// in number. That is unsatisfiable, and far beyond both resolution and counting.
inline std::string endless_formula() {
  constexpr int vertices = 101;
  std::vector<std::string> sums(vertices, "$false");
  for (int from = 0; from < vertices; ++from) {
    for (const int factor : {7, 23, 58}) {
      const std::string edge = "e" + std::to_string(from) + "_" + std::to_string(factor);
      for (const int end : {from, (factor * from + 1) % vertices}) {
        sums[end] = "(" + sums[end] + " <=> ~" + edge + ")";
      }
    }
  }
  std::string text = "($true";
  for (const std::string& sum : sums) text += " & " + sum;
  return text + ")";
}

}  // namespace s5::test
