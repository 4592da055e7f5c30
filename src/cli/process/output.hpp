#pragma once

#include <sys/stat.h>

#include <optional>
#include <span>
#include <string>

#include "base/spool.hpp"
#include "base/writer.hpp"
#include "cli/process/process.hpp"

namespace s5::cli {

// Standard output for "-", or else a file that appears whole or not at all: the text goes to a
// temporary file, which `commit` puts in place. Failures are Errors that name the file.
class Output {
 public:
  // Refuses to overwrite any of `inputs`, where "-" is standard input. With `hold_back`, not even a
  // pipe or a device gets anything before `commit`.
  explicit Output(const std::string& path = "-", std::span<const std::string> inputs = {},
                  bool hold_back = false);
  Output(const Output&) = delete;
  Output& operator=(const Output&) = delete;

  Writer& writer() { return writer_; }
  void commit();
  // For a fallback to write and commit. Nothing has been written yet.
  process::PendingFile pending(std::string text) const;

 private:
  void open_file(std::span<const std::string> inputs);
  bool open_replacement(const struct stat* old);
  void copy(const Spool& spool) const;
  void write_all(std::string_view text) const;

  std::string name_;
  std::string target_;
  std::string temporary_;  // If it is to be renamed to the target.
  int descriptor_ = 1;
  std::optional<Spool> spool_;  // If the text is to be copied to the descriptor.
  bool overwrites_ = false;     // That is a file with old content.
  Writer writer_;
};

}  // namespace s5::cli
