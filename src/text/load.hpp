#pragma once

#include <string>

#include "base/monitor.hpp"
#include "text/source.hpp"

namespace s5 {

// Reads, unpacks and decodes a file, or standard input for "-".
Source load(const std::string& path, const Warn& warn, Monitor& monitor);

}  // namespace s5
