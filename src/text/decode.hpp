#pragma once

#include <string>

#include "base/monitor.hpp"
#include "text/source.hpp"

namespace s5 {

// Text as people save it (UTF-8, UTF-16, Windows-1252) as UTF-8. Refuses what is not text.
Source decode(std::string name, std::string bytes, const Warn& warn, Monitor& monitor);

}  // namespace s5
