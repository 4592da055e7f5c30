#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "base/monitor.hpp"
#include "base/text.hpp"
#include "formula/formulas.hpp"

// The proof checker. docs/proofs.md defines what it accepts, and says why that is sound.
namespace s5::verify {

struct Rejection {
  std::size_t line;
  std::string cause;

  // One printable line.
  std::string text() const {
    return "line " + std::to_string(line) + " of the proof: " + printable(cause);
  }
};

// Returns nothing if the text proves that no model makes all of `required` true in its actual
// world.
std::optional<Rejection> check_proof(const Formulas& formulas, std::span<const Formula> required,
                                     std::string_view proof, Monitor& monitor);

}  // namespace s5::verify
