#pragma once

#include "text/source.hpp"

// Files of other tools that people bring, and that we refuse by name.
namespace s5 {

// Fails for a UVL feature model, whose lines would pass for a list of atoms.
void refuse_uvl(const Source& source);

// For input that could not be read: fails if it is in a format that we know by sight.
void refuse_foreign_format(const Source& source);

}  // namespace s5
