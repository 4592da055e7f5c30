#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "base/text.hpp"
#include "verify/verify.hpp"

namespace s5::verify {

// Cuts a proof into lines, words and numbers. It may be any bytes.
class Scanner {
 public:
  explicit Scanner(std::string_view text) : text_(text) {}

  // Moves past blank lines and comments, and returns whether a step follows.
  bool next_line() {
    for (;;) {
      if (peek() == 'c' && (at_ + 1 == text_.size() || !is_word(text_[at_ + 1]))) {
        while (at_ < text_.size() && !is_line_break(text_[at_])) ++at_;
      }
      if (at_ == text_.size()) return false;
      if (!is_line_break(text_[at_])) return true;
      if (text_[at_++] == '\r' && at_ < text_.size() && text_[at_] == '\n') ++at_;
      line_ += at_ < text_.size() ? 1 : 0;
    }
  }

  bool at_number() { return is_digit(peek()) || peek() == '-'; }

  bool accept(char mark) {
    if (peek() != mark) return false;
    ++at_;
    return true;
  }

  std::string_view word() {
    peek();
    const std::size_t begin = at_;
    while (at_ < text_.size() && is_word(text_[at_])) ++at_;
    return text_.substr(begin, at_ - begin);
  }

  std::uint32_t number() {
    constexpr std::uint64_t largest = (1U << 31) - 1;
    if (!is_digit(peek())) reject("expected a number");
    std::uint64_t number = 0;
    while (at_ < text_.size() && is_digit(text_[at_])) {
      number = 10 * number + (text_[at_++] - '0');
      if (number > largest) reject("a number is too large");
    }
    return static_cast<std::uint32_t>(number);
  }

  void end_line() {
    if (!is_line_break(peek())) reject("unexpected text: " + cite(text_.substr(at_, 1)));
  }

  [[noreturn]] void reject(std::string cause) const { throw Rejection{line_, std::move(cause)}; }

 private:
  // The next character that is no blank. The text ends like a line.
  char peek() {
    while (at_ < text_.size() && (text_[at_] == ' ' || text_[at_] == '\t')) ++at_;
    return at_ < text_.size() ? text_[at_] : '\n';
  }

  std::string_view text_;
  std::size_t at_ = 0;
  std::size_t line_ = 1;
};

}  // namespace s5::verify
