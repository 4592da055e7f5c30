#include "base/error.hpp"

#include <cerrno>
#include <system_error>

#include "base/text.hpp"

namespace s5 {

std::string Diagnostic::headline(std::string_view severity) const {
  std::string text = file;
  if (line > 0) text += ":" + std::to_string(line) + ":" + std::to_string(column);
  if (!text.empty()) text += ": ";
  return printable(text.append(severity) + ": " + message);
}

Error system_failure(std::string_view action, std::string file) {
  const std::string cause = std::generic_category().message(errno);
  return Error("cannot " + std::string(action) + ": " + cause, std::move(file));
}

}  // namespace s5
