#pragma once

#include <span>

#include "base/monitor.hpp"
#include "formula/formulas.hpp"
#include "read/lex/lexer.hpp"

namespace s5 {

// One warning, on the first modality of typed text that was probably not meant as its agent's: one
// of tense logic, an announcement, or a K beside a box. Returns whether there was one.
bool warn_about_agents(const Formulas& formulas, std::span<const Lexer> lexers, const Warn& warn,
                       Monitor& monitor);

}  // namespace s5
