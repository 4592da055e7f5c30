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
  // One of `decided_logics` by any of its names, in either case.
  static std::optional<Logic> named(std::string_view name);

  // As in "KD45".
  std::string name() const;
  bool is_decided() const;

  bool operator==(const Logic&) const = default;
};

inline constexpr Logic logic_s5 = Logic::of("T5");

struct NamedLogic {
  std::string_view name;
  Logic logic;
  std::string_view aliases = {};  // In lower case. Those in Greek are Priest's.
};

inline constexpr auto decided_logics = std::to_array<NamedLogic>({
    {"S5", logic_s5, "kt5 kt45 kυ kρστ"},
    {"KD45", Logic::of("D45")},
    {"K45", Logic::of("45")},
    {"S4", Logic::of("T4"), "kt4 kρτ"},
    {"KD4", Logic::of("D4")},
    {"K4", Logic::of("4")},
    {"T", Logic::of("T"), "kt kρ"},
    {"D", Logic::of("D"), "kd"},
    {"K", Logic::of("")},
});

// Their names, for a sentence.
std::string list_decided_logics();

// As Logic::named, but it throws an Error that lists them.
Logic logic_called(std::string_view name);

}  // namespace s5
