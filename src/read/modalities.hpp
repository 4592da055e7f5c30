#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <string_view>

#include "base/error.hpp"
#include "formula/problem.hpp"

namespace s5 {

// What an input says about its modalities, beyond the formulas.
struct Modalities {
  std::string_view family;  // What its TPTP connectives are for, if they say.
  bool is_in_fof = false;
  // By agent: its index in TPTP, which may be none.
  std::map<std::string, std::string> tptp_indices;

  // Set for a --premise, where a bare [] means the file's agent if that has just one.
  bool implied = false;
  bool file_has_agent = false;
  std::optional<Diagnostic> first_implied;  // Where that agent was taken, and is not r1.

  // If the input names its logic: that of each agent, and where it says so.
  std::function<std::optional<Logic>(const std::string& agent)> logic_of;
  bool names_ipc = false;
  Diagnostic logic_place;
  // Some agent is to see all worlds, which says more if there are others.
  bool is_universal = false;

  // It is being read in IPC, which has no modalities, and where negations do not cancel.
  bool is_intuitionistic = false;
};

std::string no_modality_in_ipc(std::string_view text);

// Gives a problem that has been read its logic, or refuses it.
void settle_logic(Problem& problem, const Modalities& modalities,
                  const std::optional<Logics>& asked);

}  // namespace s5
