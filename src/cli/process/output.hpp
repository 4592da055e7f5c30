#pragma once

#include <span>
#include <string>

#include "base/writer.hpp"

namespace s5::cli {

// Standard output for "-", or else a file that appears whole or not at all: the text goes to a
// temporary file, which `commit` moves into place. Failures are Errors that name the file.
class Output {
 public:
  // Refuses to overwrite any of `inputs`, where "-" is standard input.
  explicit Output(const std::string& path = "-", std::span<const std::string> inputs = {});
  Output(const Output&) = delete;
  Output& operator=(const Output&) = delete;

  Writer& writer() { return writer_; }
  void commit();

 private:
  void open_file(std::span<const std::string> inputs);
  void write_all(std::string_view text) const;

  std::string name_;
  std::string target_;
  std::string temporary_;
  int descriptor_ = 1;
  Writer writer_;
};

}  // namespace s5::cli
