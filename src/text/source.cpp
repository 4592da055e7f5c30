#include "text/source.hpp"

#include <algorithm>
#include <string_view>
#include <utility>

#include "base/text.hpp"

namespace s5 {
namespace {

constexpr std::size_t excerpt_radius = 40;

std::size_t count_characters(std::string_view text) {
  return text.size() - std::ranges::count_if(text, is_continuation_byte);
}

}  // namespace

std::size_t Source::line_breaks(std::size_t begin, std::size_t end) const {
  std::size_t count = 0;
  for (std::size_t i = begin; i < end; ++i) {
    count += static_cast<std::size_t>(text[i] == '\n' || (text[i] == '\r' && text[i + 1] != '\n'));
  }
  return count;
}

Diagnostic Source::diagnose(std::size_t offset, std::string message) const {
  const std::string_view all = text;
  std::size_t line_start = offset;
  while (line_start > 0 && !is_line_break(all[line_start - 1])) --line_start;

  std::size_t shown = offset - std::min(excerpt_radius, offset - line_start);
  while (shown < offset && is_continuation_byte(all[shown])) ++shown;
  const std::string before =
      (shown > line_start ? "  ..." : "  ") + printable(all.substr(shown, offset - shown));
  std::string_view after = all.substr(offset, 2 * excerpt_radius);
  after = after.substr(0, after.find_first_of("\r\n"));

  return {std::move(message), name, 1 + line_breaks(0, offset),
          1 + count_characters(all.substr(line_start, offset - line_start)),
          before + printable(shortened(after, excerpt_radius)) + "\n" +
              std::string(count_characters(before), ' ') + "^"};
}

void Source::fail(std::size_t offset, std::string message, Fault fault) const {
  Diagnostic diagnostic = diagnose(offset, std::move(message));
  diagnostic.fault = fault;
  throw Error(std::move(diagnostic));
}

}  // namespace s5
