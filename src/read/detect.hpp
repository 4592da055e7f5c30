#pragma once

#include <cstddef>
#include <optional>

#include "read/lex/token.hpp"
#include "text/source.hpp"

namespace s5 {

// The format, from the first few tokens.
Format detect_format(const Source& source);

// A CNF would be taken for plain text, and get a syntax error that does not tell the cause.
void refuse_dimacs(const Source& source);

// The offset of the `begin` of an LWB file: after its title, which is free text, if it has one.
std::optional<std::size_t> find_lwb_begin(const Source& source);

}  // namespace s5
