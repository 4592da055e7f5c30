#pragma once

#include <array>
#include <optional>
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

  // The nine that s5sat decides are those in which B and 5 bring 4 with them, but for KB5.
  constexpr bool is_decided() const {
    return (!symmetric && !euclidean) || (transitive && symmetric == reflexive);
  }

  // One of those nine by its name, in lower case. Those in Greek are Priest's.
  static constexpr std::optional<Logic> named(std::string_view name) {
    constexpr std::array<std::array<std::string_view, 2>, 18> all = {{{"s5", "T5"},
                                                                      {"kd45", "D45"},
                                                                      {"k45", "45"},
                                                                      {"s4", "T4"},
                                                                      {"kd4", "D4"},
                                                                      {"k4", "4"},
                                                                      {"t", "T"},
                                                                      {"kt", "T"},
                                                                      {"d", "D"},
                                                                      {"kd", "D"},
                                                                      {"k", ""},
                                                                      {"kt5", "T5"},
                                                                      {"kt45", "T5"},
                                                                      {"kυ", "T5"},
                                                                      {"kρστ", "T5"},
                                                                      {"kt4", "T4"},
                                                                      {"kρτ", "T4"},
                                                                      {"kρ", "T"}}};
    for (const auto& [known, axioms] : all) {
      if (name == known) return of(axioms);
    }
    return std::nullopt;
  }

  bool operator==(const Logic&) const = default;
};

inline constexpr Logic logic_s5 = Logic::of("T5");
inline constexpr std::string_view decided_logics = "S5, KD45, K45, S4, KD4, K4, T, D and K";

}  // namespace s5
