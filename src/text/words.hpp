#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "base/text.hpp"
#include "text/source.hpp"

namespace s5 {

// Walks through line-based text, such as a solver's output, word by word.
class Words {
 public:
  explicit Words(const Source& source) : source_(source), text_(source.text) {}

  // Moves to the next line that is not blank, and returns whether there is one.
  bool next_line() {
    if (started_) {
      while (at_ < text_.size() && !is_line_break(text_[at_])) ++at_;
    }
    started_ = true;
    for (skip_blanks(); at_ < text_.size() && is_line_break(text_[at_]); skip_blanks()) ++at_;
    return at_ < text_.size();
  }

  // The first of the line, right after `next_line`.
  char next_character() const { return text_[at_]; }

  // The next word of this line; empty at its end.
  std::string_view word() {
    skip_blanks();
    begin_ = at_;
    while (!at_word_end()) ++at_;
    return text_.substr(begin_, at_ - begin_);
  }

  // The same, but a word in double quotes may hold blanks, and escapes with a backslash.
  std::string name() {
    const std::string_view bare = word();
    if (!bare.starts_with('"')) return std::string(bare);
    std::string name;
    for (at_ = begin_ + 1; source_.text[at_] != '"'; name += text_[at_++]) {
      if (source_.text[at_] == '\\') ++at_;
      if (at_ == text_.size() || is_line_break(text_[at_])) fail("this quote is not closed");
    }
    ++at_;
    if (name.empty()) fail("a name cannot be empty");
    if (!at_word_end()) fail("a space is missing after this name");
    return name;
  }

  // These two are at the last word.
  std::size_t offset() const { return begin_; }
  [[noreturn]] void fail(std::string message) const { source_.fail(begin_, std::move(message)); }

 private:
  std::size_t blank_size() const {
    const char c = source_.text[at_];
    if (is_ascii(c)) return c == ' ' || c == '\t' || c == '\f' || c == '\v' ? 1 : 0;
    const Character wide = first_character(text_.substr(at_));
    return is_wide_space(wide.code) ? wide.size : 0;
  }

  bool at_word_end() const {
    return at_ == text_.size() || is_line_break(text_[at_]) || blank_size() > 0;
  }

  void skip_blanks() {
    while (const std::size_t size = blank_size()) at_ += size;
  }

  const Source& source_;
  std::string_view text_;
  std::size_t at_ = 0;
  std::size_t begin_ = 0;
  bool started_ = false;
};

}  // namespace s5
