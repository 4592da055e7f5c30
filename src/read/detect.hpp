#pragma once

#include <cstddef>
#include <optional>

#include "read/lex/token.hpp"
#include "text/source.hpp"

namespace s5 {

// The format, from the first few tokens. Fails for a foreign one that would pass for plain text.
Format detect_format(const Source& source);

// The offset of the `begin` of an LWB file: after its title, which is free text, if it has one.
std::optional<std::size_t> find_lwb_begin(const Source& source);

}  // namespace s5
