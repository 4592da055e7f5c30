#pragma once

#include "encode/worlds.hpp"
#include "normal/normal_form.hpp"

namespace s5 {

// Gives one colour to diamonds that a model never needs at once. docs/encodings.md has the proof.
Colouring share_worlds(const NormalForm& form);

}  // namespace s5
