#include "read/typed/lookalikes.hpp"

#include <algorithm>

#include "base/text.hpp"
#include "read/lex/spellings.hpp"

namespace s5 {
namespace {

constexpr bool within(char32_t code, char32_t first, char32_t last) {
  return code >= first && code <= last;
}

// Unicode's mathematical alphabets repeat the Latin letters, the Greek ones and the digits.
char32_t without_style(char32_t code) {
  if (within(code, 0x1D400, 0x1D6A3)) {
    const char32_t place = (code - 0x1D400) % 52;
    return place < 26 ? U'A' + place : U'a' + place - 26;
  }
  if (within(code, 0x1D6A8, 0x1D7C9)) {
    const char32_t place = (code - 0x1D6A8) % 58;
    constexpr std::u32string_view variants = U"∂εθκφρπ";
    return place < 26 ? U'Α' + place : place < 51 ? U'α' + place - 26 : variants[place - 51];
  }
  if (within(code, 0x1D7CE, 0x1D7FF)) return U'0' + (code - 0x1D7CE) % 10;
  return within(code, 0xFF10, 0xFF5A) ? code - 0xFEE0 : code;  // Full-width forms.
}

char32_t plainest(char32_t code) {
  // Cyrillic, Greek, letter-like signs, and variants of Greek letters.
  constexpr std::u32string_view odd =
      U"аеорсухіјѕԁԛԝһАВЕКМНОРСТХУІЈЅ"
      U"οΑΒΕΖΗΙΚΜΝΟΡΤΥΧ"
      U"ℎℓℯℊℴℬℰℱℋℐℒℳℛℂℍℕℙℚℝℤ\u212Aɡ′"
      U"ϕϵϑϱµ\u2126";
  constexpr std::u32string_view plain =
      U"aeopcyxijsdqwhABEKMHOPCTXYIJS"
      U"oABEZHIKMNOPTYX"
      U"hlegoBEFHILMRCHNPQRZKg'"
      U"φεθρμΩ";
  static_assert(odd.size() == plain.size());
  code = raised(code) != 0 ? raised(code) : without_style(code);
  const std::size_t at = odd.find(code);
  return at < odd.size() ? plain[at] : code;
}

bool is_invisible(char32_t code) {
  return code == 0x34F || code == 0x61C || code == 0x180E || code == 0x3164 ||
         within(code, 0xE0000, 0xE0FFF);
}

}  // namespace

std::string shape_of(std::string_view name) {
  std::string shape;
  while (!name.empty()) {
    const auto [code, size] = first_character(name);
    if (!is_invisible(code)) append_utf8(shape, code < 0x80 ? code : plainest(code));
    name.remove_prefix(std::max<std::size_t>(size, 1));
  }
  return shape;
}

char32_t symbol_in_name(std::string_view name) {
  for (bool first = true; !name.empty(); first = false) {
    const auto [code, size] = first_character(name);
    // A small tilde, a superscript after a modality, what a symbol font leaves, and emoji squares.
    if (code == 0x2DC || (first && (within(code, 0x2070, 0x207F) || raised(code) != 0)) ||
        within(code, 0xE000, 0xF8FF) || within(code, 0x1F532, 0x1F539) ||
        within(code, 0x1F78C, 0x1F7A0)) {
      return code;
    }
    name.remove_prefix(std::max<std::size_t>(size, 1));
  }
  return 0;
}

}  // namespace s5
