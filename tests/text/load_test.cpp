#include <bzlib.h>
#include <doctest/doctest.h>
#include <lzma.h>
#include <zlib.h>

#include "base/limits.hpp"
#include "support/outcome.hpp"
#include "support/scratch.hpp"
#include "text/decompress.hpp"

namespace s5::test {
namespace {

using namespace std::string_literals;

constexpr std::size_t largest_archive = 1 << 16;

std::string utf16(std::u16string_view text, bool big_endian) {
  std::string bytes;
  for (const char16_t unit : text) {
    bytes += static_cast<char>(big_endian ? unit >> 8 : unit);
    bytes += static_cast<char>(big_endian ? unit : unit >> 8);
  }
  return bytes;
}

std::string gzip(std::string text) {
  std::string packed(largest_archive, '\0');
  z_stream stream = {};
  deflateInit2(&stream, 1, Z_DEFLATED, MAX_WBITS + 16, 8, Z_DEFAULT_STRATEGY);
  stream.next_in = reinterpret_cast<Bytef*>(text.data());
  stream.avail_in = text.size();
  stream.next_out = reinterpret_cast<Bytef*>(packed.data());
  stream.avail_out = packed.size();
  REQUIRE_EQ(deflate(&stream, Z_FINISH), Z_STREAM_END);
  deflateEnd(&stream);
  return packed.substr(0, stream.total_out);
}

std::string xz(std::string text) {
  std::string packed(largest_archive, '\0');
  std::size_t size = 0;
  REQUIRE_EQ(lzma_easy_buffer_encode(
                 0, LZMA_CHECK_CRC32, nullptr, reinterpret_cast<std::uint8_t*>(text.data()),
                 text.size(), reinterpret_cast<std::uint8_t*>(packed.data()), &size, packed.size()),
             LZMA_OK);
  return packed.substr(0, size);
}

std::string bzip2(std::string text) {
  std::string packed(largest_archive, '\0');
  unsigned size = packed.size();
  REQUIRE_EQ(BZ2_bzBuffToBuffCompress(packed.data(), &size, text.data(), text.size(), 1, 0, 0),
             BZ_OK);
  return packed.substr(0, size);
}

TEST_CASE("text is read however it was saved") {
  const std::string clean = "[]é -> 𝑝; q";
  check_read({{"□é → 𝑝\nq\n", clean},
              {"\uFEFF□é → 𝑝\r\nq\r\n", clean},
              {"□é\u00A0→\u2009𝑝\rq\x1A", clean},
              {"\uFEFF□é → 𝑝\n\uFEFFq\f\n", clean}});
  for (const bool big : {false, true}) {
    check_read({{utf16(u"\uFEFF□é → 𝑝\r\nq", big), clean},
                {utf16(u"□é → 𝑝\r\nq", big), clean},
                {utf16(u"p", big), "p"}});
  }
  check_read({{"p &\n\xAC\xA0\x8Cuvre",
               "f:2:1: warning: this is not UTF-8; reading it as Windows-1252\np & ~Œuvre"}});
}

TEST_CASE("two encodings of one accent are one name, which keeps its first spelling") {
  check_read({{"e\u0301 & ~e\u0301", "e\u0301 & ~e\u0301"},
              {"\u00E9 & ~e\u0301", "\u00E9 & ~\u00E9"},
              {"e\u0301 & ~'\u00E9'", "e\u0301 & ~e\u0301"},
              {"a\u0323\u0302 & ~a\u0302\u0323", "a\u0323\u0302 & ~a\u0323\u0302"},
              {"f(\u00E9) & ~f(e\u0301)", "\"f(\u00E9)\" & ~\"f(\u00E9)\""},
              {"[zoe\u0308]p & <zo\u00EB>q", "[]p & <>q"}});
}

TEST_CASE("what is not text is refused") {
  check_refused(
      {{"p &\n q\0"s + std::string(100, ' '), "2:3: control character 0: this is a binary"},
       {std::string(200, ' ') + "\x1B[2J", "1:201: control character 27"},
       {std::string(100, '\0'), "1:1: control character 0"},
       {"□p & \xE2\x96", "1:6: invalid UTF-8"},
       {"\uFEFFp & \xE9", "1:5: invalid UTF-8"},
       {"¬p & caf\xE9", "1:9: invalid UTF-8"},
       {"p & \x81", "1:5: this is neither UTF-8"},
       {utf16(u"\uFEFFp & q", false) + "r", "1:6: the UTF-16 text is cut off"},
       {utf16(u"\uFEFFp \xDC00q", false), "1:3: invalid UTF-16"},
       {"\xFF\xFE\0\0p\0\0\0"s, " UTF-32 is not supported"},
       {"PK\3\4 and so on", " this is a zip archive"},
       {"\x28\xB5\x2F\xFD and so on", " this is a zstd archive"}});
}

TEST_CASE("archives are told by their content") {
  Monitor monitor;
  for (const auto pack : {gzip, xz, bzip2}) {
    check_read({{pack("begin p1 end"), "p1"},
                {pack(utf16(u"\uFEFF□p", true)), "[]p"},
                {pack("p &") + pack(" q") + std::string(4, '\0'), "p & q"},
                {pack(""), "f:1:1: error: the input is empty"}});
    // An exact multiple of the buffer's size must not look cut off.
    const std::string large = repeated("p & q;\r\n", 1 << 14);
    CHECK(decompress("f", pack(large), monitor, large.size()) == large);
    CHECK(error_of([&] {
            decompress("f", pack(large), monitor, large.size() - 1);
          }).starts_with("f: error: unpacks to more than the limit"));
  }
  check_read({{"BZh & BZh9", "BZh & BZh9"}, {"BZh9 & p", "BZh9 & p"}});
}

TEST_CASE("a cut-off or damaged archive is refused") {
  for (const auto pack : {gzip, xz, bzip2}) {
    std::string packed = pack("p; q; r");
    for (std::size_t size = 4; size < packed.size(); ++size) {
      CHECK_NE(outcome(packed.substr(0, size))
                   .find("archive is cut off at byte " + std::to_string(size)),
               std::string::npos);
    }
    CHECK_NE(outcome(packed + "and then some more text").find("is damaged"), std::string::npos);
    packed[packed.size() - 6] ^= 0x55;
    CHECK_NE(outcome(packed).find("error: the "), std::string::npos);
  }
}

TEST_CASE("files") {
  const Scratch scratch;
  scratch.write("folder/packed.txt", xz("p"));
  CHECK_EQ(outcome_of_file("folder/packed.txt"), "p");
  CHECK_EQ(outcome_of_file("missing"), "missing: error: cannot open: No such file or directory");
  CHECK_EQ(outcome_of_file("folder"), "folder: error: cannot read: Is a directory");
  scratch.write("sparse", "p");
  std::filesystem::resize_file("sparse", limits::input_bytes + 1);
  CHECK_EQ(outcome_of_file("sparse"), "sparse: error: larger than the limit of 512 MB");
}

}  // namespace
}  // namespace s5::test
