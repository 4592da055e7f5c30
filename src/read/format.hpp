#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace s5 {

enum class Format : std::uint8_t { Intohylo, Plain, Lwb, Ksp, Tptp, Dimacs, Textbook, Polish };

struct NamedFormat {
  std::string_view name;
  Format format;
};

inline constexpr auto named_formats = std::to_array<NamedFormat>({
    {"intohylo", Format::Intohylo},
    {"plain", Format::Plain},
    {"lwb", Format::Lwb},
    {"ksp", Format::Ksp},
    {"tptp", Format::Tptp},
    {"dimacs", Format::Dimacs},
    {"textbook", Format::Textbook},
    {"polish", Format::Polish},
});

// The format of that name, in either case. Throws an Error that lists those that there are.
Format format_called(std::string_view name);

// The notations that people type. They have sequents, and a line break may end a formula.
constexpr bool is_typed(Format format) {
  return format == Format::Plain || format == Format::Textbook || format == Format::Polish;
}

}  // namespace s5
