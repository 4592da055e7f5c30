#pragma once

#include <string>

#include "base/monitor.hpp"
#include "text/source.hpp"

namespace s5 {

// The bytes of a file, or of standard input for "-".
std::string load_bytes(const std::string& path, Monitor& monitor);

// Reads, unpacks and decodes a file, or standard input for "-".
Source load(const std::string& path, const Warn& warn, Monitor& monitor);

}  // namespace s5
