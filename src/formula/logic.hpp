#pragma once

#include <array>
#include <map>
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
  // By a name or a list of axioms, in either case.
  static std::optional<Logic> named(std::string_view name);

  // As in "KD45".
  std::string name() const;
  // Is each frame of this logic one of the other?
  constexpr bool includes(Logic other) const {
    return serial >= other.serial && reflexive >= other.reflexive && symmetric >= other.symmetric &&
           transitive >= other.transitive && euclidean >= other.euclidean;
  }

  bool operator==(const Logic&) const = default;
};

inline constexpr Logic logic_s5 = Logic::of("T5");

struct NamedLogic {
  std::string_view name;
  Logic logic;
};

// The modal cube. Each logic comes after all that it includes.
inline constexpr auto modal_logics = std::to_array<NamedLogic>({
    {"K", Logic::of("")},
    {"D", Logic::of("D")},
    {"T", Logic::of("T")},
    {"KB", Logic::of("B")},
    {"KDB", Logic::of("DB")},
    {"B", Logic::of("TB")},
    {"K4", Logic::of("4")},
    {"KD4", Logic::of("D4")},
    {"S4", Logic::of("T4")},
    {"K5", Logic::of("5")},
    {"KD5", Logic::of("D5")},
    {"K45", Logic::of("45")},
    {"KD45", Logic::of("D45")},
    {"KB5", Logic::of("B5")},
    {"S5", logic_s5},
});

// The logic of a whole problem.
struct Logics {
  // Its models are those of S4 with one agent.
  static Logics intuitionistic() { return {Logic::of("T4"), {}, true}; }
  // One modal logic for all agents, or IPC.
  static std::optional<Logics> named(std::string_view name);

  Logic of(std::string_view agent) const;
  // As in "KD45", "S5,bob=KD45" or "IPC".
  std::string name() const;
  // The same with the logics in lower case.
  std::string option() const;

  bool operator==(const Logics&) const = default;

  Logic usual = logic_s5;
  std::map<std::string, Logic> own = {};  // By agent, with composed accents.
  bool is_intuitionistic = false;
};

// The sentence that refuses a name.
std::string other_logic(std::string_view name);

// Reads what Logics::name writes, with any names of the logics. Throws an Error for other text.
Logics logics_called(std::string_view text);

// The name under which an agent is kept: 2, r2 and R02 are all r2. It must not be empty.
std::string agent_called(std::string_view name);

}  // namespace s5
