#pragma once

#include <array>
#include <charconv>
#include <concepts>
#include <functional>
#include <string>
#include <string_view>
#include <utility>

namespace s5 {

// Buffered text output. Several times as fast as a stream for numbers, and blind to the locale.
class Writer {
 public:
  // Without a drain, the text stays in `text()`.
  Writer() = default;
  explicit Writer(std::function<void(std::string_view)> drain) : drain_(std::move(drain)) {}

  Writer& operator<<(std::string_view text) {
    buffer_ += text;
    if (buffer_.size() >= capacity) flush();
    return *this;
  }
  Writer& operator<<(char c) {
    buffer_ += c;
    return *this;
  }
  template <std::integral Number>
  Writer& operator<<(Number number) {
    std::array<char, 24> digits;
    const char* end = std::to_chars(digits.data(), digits.data() + digits.size(), number).ptr;
    return *this << std::string_view(digits.data(), end);
  }

  // The destructor does not flush, as a failure there could not be reported.
  void flush() {
    if (!drain_) return;
    drain_(buffer_);
    buffer_.clear();
  }

  const std::string& text() const { return buffer_; }

 private:
  static constexpr std::size_t capacity = 1 << 16;

  std::function<void(std::string_view)> drain_;
  std::string buffer_;
};

}  // namespace s5
