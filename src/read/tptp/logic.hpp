#pragma once

#include <map>
#include <optional>
#include <string>

#include "formula/logic.hpp"
#include "read/lex/lexer.hpp"

namespace s5 {

// What a `logic` line says.
struct LogicLine {
  std::string family;                  // Such as $modal.
  std::optional<Logic> usual;          // Of each agent that is not named.
  std::map<std::string, Logic> named;  // By agent; "" is the modality without an index.
  bool is_universal = false;           // It has S5U.
  bool axioms_are_global = true;

  std::optional<Logic> logic_of(const std::string& agent) const {
    const auto found = named.find(agent);
    return found != named.end() ? found->second : usual;
  }
};

// Reads the body of a `logic` line, and refuses whatever in it is not understood.
LogicLine read_tptp_logic(Lexer& lexer);
// The same for QMLTP's set_logic, such as modal([cumulative,rigid,local],[(a,s5),(b,s5)]).
LogicLine read_qmltp_logic(Lexer& lexer);

}  // namespace s5
