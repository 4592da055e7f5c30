#include "text/decompress.hpp"

#include <bzlib.h>
#include <lzma.h>
#include <zlib.h>

#include <new>
#include <string_view>
#include <vector>

#include "base/error.hpp"
#include "base/text.hpp"

namespace s5 {
namespace {

using namespace std::string_view_literals;

enum class Step : std::uint8_t { More, End, Damaged };

template <class Status>
Step classify(Status status, Status ok, Status end, Status out_of_memory) {
  if (status == out_of_memory) throw std::bad_alloc();
  return status == ok ? Step::More : status == end ? Step::End : Step::Damaged;
}

// Each codec unpacks one stream. The three libraries give their streams' fields the same names.
struct Gzip {
  static constexpr std::string_view name = "gzip";
  z_stream stream = {};

  Gzip() {
    if (inflateInit2(&stream, MAX_WBITS + 16) != Z_OK) throw std::bad_alloc();
  }
  ~Gzip() { inflateEnd(&stream); }
  Step step() {
    const int status = inflate(&stream, Z_NO_FLUSH);
    return classify(status == Z_BUF_ERROR ? Z_OK : status, Z_OK, Z_STREAM_END, Z_MEM_ERROR);
  }
};

struct Xz {
  static constexpr std::string_view name = "xz";
  lzma_stream stream = {};

  Xz() {
    if (lzma_stream_decoder(&stream, UINT64_MAX, 0) != LZMA_OK) throw std::bad_alloc();
  }
  ~Xz() { lzma_end(&stream); }
  Step step() {
    return classify(lzma_code(&stream, LZMA_RUN), LZMA_OK, LZMA_STREAM_END, LZMA_MEM_ERROR);
  }
};

struct Bzip2 {
  static constexpr std::string_view name = "bzip2";
  bz_stream stream = {};

  Bzip2() {
    if (BZ2_bzDecompressInit(&stream, 0, 0) != BZ_OK) throw std::bad_alloc();
  }
  ~Bzip2() { BZ2_bzDecompressEnd(&stream); }
  Step step() { return classify(BZ2_bzDecompress(&stream), BZ_OK, BZ_STREAM_END, BZ_MEM_ERROR); }
};

template <class Codec>
std::string unpack(const std::string& name, std::string& packed, Monitor& monitor,
                   std::size_t limit) {
  const auto fail = [&](std::string_view fault, std::size_t at) {
    throw Error("the " + std::string(Codec::name) + " archive is " + std::string(fault) +
                    " at byte " + std::to_string(at),
                name);
  };
  std::string text;
  std::vector<char> chunk(1 << 16);
  // Archives may be joined end to end, and padded with zeros.
  for (std::size_t at = 0; at < packed.size(); at = packed.find_first_not_of('\0', at)) {
    Codec codec;
    auto& stream = codec.stream;
    stream.next_in = reinterpret_cast<decltype(stream.next_out)>(packed.data() + at);
    stream.avail_in = static_cast<unsigned>(packed.size() - at);
    for (Step step = Step::More; step != Step::End;) {
      monitor.poll();
      stream.next_out = reinterpret_cast<decltype(stream.next_out)>(chunk.data());
      stream.avail_out = static_cast<unsigned>(chunk.size());
      step = codec.step();
      at = packed.size() - stream.avail_in;
      if (step == Step::Damaged) fail("damaged", at);
      if (step == Step::More && stream.avail_in == 0 && stream.avail_out > 0) fail("cut off", at);
      const std::size_t produced = chunk.size() - stream.avail_out;
      if (text.size() + produced > limit) {
        throw Error("unpacks to more than the limit of " + std::to_string(limit >> 20) + " MB",
                    name);
      }
      text.append(chunk.data(), produced);
    }
  }
  return text;
}

// An archive that is cut off within its magic number would otherwise be read as an atom.
bool starts_like(std::string_view bytes, std::string_view magic) {
  return magic.starts_with(bytes.substr(0, magic.size()));
}

bool is_xz(std::string_view bytes) {
  return bytes.size() >= 2 && starts_like(bytes, "\3757zXZ\0"sv);
}

// "BZh" and a digit could also be the start of a name.
bool is_bzip2(std::string_view bytes) {
  return bytes.size() >= 4 && bytes.starts_with("BZh") && is_digit(bytes[3]) &&
         (starts_like(bytes.substr(4), "1AY&SY") || starts_like(bytes.substr(4), "\x17rE8P\x90"));
}

}  // namespace

std::string decompress(const std::string& name, std::string bytes, Monitor& monitor,
                       std::size_t limit) {
  if (bytes.starts_with("\x1F\x8B")) return unpack<Gzip>(name, bytes, monitor, limit);
  if (is_xz(bytes)) return unpack<Xz>(name, bytes, monitor, limit);
  if (is_bzip2(bytes)) return unpack<Bzip2>(name, bytes, monitor, limit);
  if (const bool zip = bytes.starts_with("PK\3\4"); zip || bytes.starts_with("\x28\xB5\x2F\xFD")) {
    throw Error("this is a " + std::string(zip ? "zip" : "zstd") +
                    " archive: unpack it, or use gzip, xz or bzip2",
                name);
  }
  return bytes;
}

}  // namespace s5
