#include "text/decode.hpp"

#include <array>
#include <optional>
#include <string_view>
#include <utility>

#include "base/text.hpp"
#include "text/comments.hpp"

namespace s5 {
namespace {

using namespace std::string_view_literals;

enum class ByteOrder : std::uint8_t { Little, Big };

constexpr bool is_binary(char c) {
  const auto byte = static_cast<unsigned char>(c);
  return byte < '\t' || (byte > '\r' && byte < ' ');
}

// The first offset from `at` on whose byte is not ASCII text. The compiler vectorises the blocks.
std::size_t skip_ascii(std::string_view text, std::size_t at) {
  constexpr std::size_t block = 64;
  for (; at + block <= text.size() && is_ascii(text[at]); at += block) {
    unsigned char unusual = 0;
    for (std::size_t i = 0; i < block; ++i) {
      const auto c = static_cast<signed char>(text[at + i]);
      unusual |= static_cast<unsigned char>((c < ' ') & (static_cast<unsigned char>(c - '\t') > 4));
    }
    if (unusual != 0) break;
  }
  while (at < text.size() && is_ascii(text[at]) && !is_binary(text[at])) ++at;
  return at;
}

// Without a byte-order mark, the zero halves of ASCII characters give UTF-16 away.
std::optional<ByteOrder> utf16_order(std::string_view bytes) {
  if (bytes.starts_with("\xFF\xFE")) return ByteOrder::Little;
  if (bytes.starts_with("\xFE\xFF")) return ByteOrder::Big;
  const std::string_view head = bytes.substr(0, 512);
  std::array<std::size_t, 2> zeros = {};
  for (std::size_t i = 0; i < head.size(); ++i) zeros[i % 2] += head[i] == '\0' ? 1 : 0;
  for (const std::size_t half : {0, 1}) {
    if (8 * zeros[half] >= head.size() && zeros[half] > 4 * zeros[1 - half]) {
      return half == 0 ? ByteOrder::Big : ByteOrder::Little;
    }
  }
  return std::nullopt;
}

void convert_utf16(Source& source, ByteOrder order, Monitor& monitor) {
  const std::string bytes = std::exchange(source.text, {});
  const std::size_t high = order == ByteOrder::Big ? 0 : 1;
  std::size_t at = 0;
  const auto next_unit = [&] {
    if (at + 2 > bytes.size()) source.fail(source.text.size(), "the UTF-16 text is cut off");
    at += 2;
    return static_cast<char32_t>(static_cast<unsigned char>(bytes[at - 2 + high]) << 8 |
                                 static_cast<unsigned char>(bytes[at - 1 - high]));
  };
  while (at < bytes.size()) {
    monitor.tick();
    char32_t code = next_unit();
    if (code >= 0xD800 && code <= 0xDFFF) {
      const char32_t low = next_unit();
      if (code >= 0xDC00 || low < 0xDC00 || low > 0xDFFF) {
        source.fail(source.text.size(), "invalid UTF-16: is this a binary file?");
      }
      code = 0x10000 + ((code - 0xD800) << 10) + (low - 0xDC00);
    }
    if (code != 0xFEFF || at > 2) append_utf8(source.text, code);
  }
}

void convert_windows_1252(Source& source, Monitor& monitor) {
  // It differs from the first 256 code points only from 0x80 to 0x9F.
  constexpr std::u16string_view special =
      u"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";
  static_assert(special.size() == 32);
  for (const char c : std::exchange(source.text, {})) {
    monitor.tick();
    const auto byte = static_cast<unsigned char>(c);
    if (byte >= 0x80 && byte < 0xA0 && special[byte - 0x80] == u'\uFFFD') {
      source.fail(source.text.size(), "this is neither UTF-8, UTF-16 nor Windows-1252 text");
    }
    append_utf8(source.text, byte >= 0x80 && byte < 0xA0 ? special[byte - 0x80] : byte);
  }
}

struct Oddities {
  std::optional<std::size_t> invalid;  // The first byte that is not UTF-8.
  bool has_sequences = false;          // There is valid UTF-8 beyond ASCII.
};

// Refuses control characters, and notes what else is not ASCII.
Oddities survey(const Source& source, Monitor& monitor) {
  const std::string_view text = source.text;
  Oddities found;
  for (std::size_t at = skip_ascii(text, 0); at < text.size(); at = skip_ascii(text, at)) {
    monitor.tick();
    if (is_binary(text[at])) {
      source.fail(at, "control character " + std::to_string(text[at]) +
                          (text[at] == '\x1B' ? ": was this saved with a terminal's colour codes?"
                                              : ": this is a binary file, not text"));
    }
    const std::size_t size = first_character(text.substr(at)).size;
    if (size == 0 && !found.invalid) found.invalid = at;
    found.has_sequences |= size > 0;
    at += std::max<std::size_t>(size, 1);
  }
  return found;
}

}  // namespace

Source decode(std::string name, std::string bytes, const Warn& warn, Monitor& monitor) {
  Source source{std::move(name), std::move(bytes)};
  std::string& text = source.text;
  if (text.starts_with("\xFF\xFE\0\0"sv) || text.starts_with("\0\0\xFE\xFF"sv)) {
    throw Error("UTF-32 is not supported: save the file as UTF-8", source.name);
  }
  if (const std::optional<ByteOrder> order = utf16_order(text)) {
    convert_utf16(source, *order, monitor);
  }
  const bool marked = text.starts_with("\xEF\xBB\xBF");
  if (marked) text.erase(0, 3);
  if (text.ends_with('\x1A')) text.pop_back();  // The end-of-file mark of DOS.

  Oddities found = survey(source, monitor);
  if (found.invalid) {
    blank_comments(text);
    found = survey(source, monitor);
  }
  if (found.invalid) {
    // Valid sequences hardly arise by chance in a legacy code page, and reading them in one would
    // make two atoms of one name.
    if (marked || found.has_sequences) {
      source.fail(*found.invalid,
                  "invalid UTF-8: the file is damaged, cut off or partly in another encoding");
    }
    convert_windows_1252(source, monitor);
    if (warn)
      warn(source.diagnose(*found.invalid, "this is not UTF-8; reading it as Windows-1252"));
  }
  return source;
}

}  // namespace s5
