#pragma once

#include <string>
#include <string_view>

namespace s5 {

// A normal modal logic, as the conditions on its frames. It is kept closed: whatever follows from
// the conditions is set too, so equal logics compare equal.
struct Logic {
  bool serial = false;      // D
  bool reflexive = false;   // T
  bool symmetric = false;   // B
  bool transitive = false;  // 4
  bool euclidean = false;   // 5

  // The logic with those of the axioms D, T, B, 4 and 5 that are in the text.
  static constexpr Logic of(std::string_view axioms) {
    const auto has = [&](char axiom) { return axioms.find(axiom) != std::string_view::npos; };
    const bool t = has('T') || (has('D') && has('B') && (has('4') || has('5')));
    const bool b = has('B') || (t && has('5'));
    const bool both = b && (has('4') || has('5'));
    return {t || has('D'), t, b, both || has('4'), both || has('5')};
  }

  // As in "KD45".
  std::string name() const {
    if (reflexive) return euclidean ? "S5" : transitive ? "S4" : symmetric ? "B" : "T";
    if (symmetric) return euclidean ? "KB5" : serial ? "KDB" : "KB";
    if (serial && !transitive && !euclidean) return "D";
    return std::string(serial ? "KD" : "K") + (transitive ? "4" : "") + (euclidean ? "5" : "");
  }

  bool operator==(const Logic&) const = default;
};

inline constexpr Logic logic_s5 = Logic::of("T5");

}  // namespace s5
