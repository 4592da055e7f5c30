#pragma once

#include <string>

#include "base/limits.hpp"
#include "base/monitor.hpp"

namespace s5 {

// Unpacks gzip, xz and bzip2, told by their first bytes. Anything else is returned as it is.
std::string decompress(const std::string& name, std::string bytes, Monitor& monitor,
                       std::size_t limit = limits::input_bytes);

}  // namespace s5
