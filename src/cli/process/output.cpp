#include "cli/process/output.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstdlib>
#include <filesystem>

#include "base/error.hpp"
#include "cli/process/process.hpp"
#include "cli/process/progress.hpp"

namespace s5::cli {
namespace {

namespace fs = std::filesystem;

// "-" stands for the open file `descriptor`.
bool is_same_file(const struct stat& file, const std::string& path, int descriptor) {
  struct stat other = {};
  return (path == "-" ? fstat(descriptor, &other) : stat(path.c_str(), &other)) == 0 &&
         other.st_dev == file.st_dev && other.st_ino == file.st_ino;
}

// Renaming onto a symbolic link would replace the link, not the file that it names.
fs::path follow_links(fs::path path) {
  constexpr int most_links = 40;
  std::error_code error;
  for (int i = 0; i < most_links && fs::is_symlink(path, error); ++i) {
    path = path.parent_path() / fs::read_symlink(path, error);
  }
  return path;
}

mode_t default_permissions() {
  const mode_t mask = umask(0);
  umask(mask);
  return 0666 & ~mask;
}

}  // namespace

Output::Output(const std::string& path, std::span<const std::string> inputs)
    : name_(path == "-" ? "<stdout>" : path),
      writer_([this](std::string_view text) { write_all(text); }) {
  if (path != "-") open_file(inputs);
}

void Output::open_file(std::span<const std::string> inputs) {
  struct stat old = {};
  const bool exists = stat(name_.c_str(), &old) == 0;
  if (!exists && errno != ENOENT) throw system_failure("write", name_);
  if (exists && !S_ISREG(old.st_mode)) {
    // A device or a pipe cannot be replaced, and has nothing to lose.
    descriptor_ = open(name_.c_str(), O_WRONLY);
    if (descriptor_ < 0) throw system_failure("write", name_);
    return;
  }
  if (exists) {
    for (const std::string& input : inputs) {
      if (is_same_file(old, input, STDIN_FILENO)) {
        throw Error("will not overwrite the input", name_);
      }
    }
    if (is_same_file(old, "-", STDOUT_FILENO)) return;
    if (access(name_.c_str(), W_OK) != 0) throw system_failure("write", name_);
  }
  target_ = follow_links(name_);
  temporary_ = fs::path(target_).parent_path() / ".s5sat-XXXXXX";
  descriptor_ = mkstemp(temporary_.data());
  if (descriptor_ < 0) throw system_failure("write", name_);
  process::remove_at_exit(temporary_);
  fchmod(descriptor_, exists ? old.st_mode & 0777 : default_permissions());
}

void Output::write_all(std::string_view text) const {
  if (temporary_.empty()) clear_progress();
  while (!text.empty()) {
    const ssize_t count = write(descriptor_, text.data(), text.size());
    if (count >= 0) {
      text.remove_prefix(count);
    } else if (errno == EPIPE) {
      process::exit_for_closed_pipe();
    } else if (errno == EAGAIN) {
      pollfd full = {descriptor_, POLLOUT, 0};
      poll(&full, 1, -1);
    } else if (errno != EINTR) {
      throw system_failure("write", name_);
    }
  }
}

void Output::commit() {
  writer_.flush();
  if (temporary_.empty()) return;
  if (close(descriptor_) != 0 || rename(temporary_.c_str(), target_.c_str()) != 0) {
    throw system_failure("write", name_);
  }
  process::remove_at_exit("");
}

}  // namespace s5::cli
