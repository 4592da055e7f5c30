#include "read/format.hpp"

#include "base/choices.hpp"
#include "base/error.hpp"

namespace s5 {

Format format_called(std::string_view name) {
  for (const NamedFormat& row : named_formats) {
    if (is_keyword(name, row.name)) return row.format;
  }
  throw Error(cite(name) + " is not one of the formats: " + std::string(choices_in<named_formats>));
}

}  // namespace s5
