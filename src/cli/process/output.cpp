#include "cli/process/output.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/xattr.h>
#endif

#include <cerrno>
#include <cstdlib>
#include <filesystem>
#include <optional>

#include "base/error.hpp"
#include "base/text.hpp"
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

// N for /dev/fd/N, which is a file that our caller has opened, perhaps to append to it.
int descriptor_named(const fs::path& path) {
  const std::string name = path.filename();
  std::error_code error;
  const bool listed = is_number(name) && name.size() < 8 &&
                      (fs::equivalent(path.parent_path(), "/dev/fd", error) ||
                       fs::equivalent(path.parent_path(), "/proc/self/fd", error));
  return listed ? std::stoi(name) : -1;
}

// Renaming onto a symbolic link would replace the link, not the file that it names.
fs::path follow_links(fs::path path) {
  constexpr int most_links = 40;
  std::error_code error;
  for (int i = 0; i < most_links && descriptor_named(path) < 0 && fs::is_symlink(path, error);
       ++i) {
    path = path.parent_path() / fs::read_symlink(path, error);
  }
  return path;
}

// A new file would lack it.
bool has_access_list([[maybe_unused]] const std::string& path) {
#ifdef __linux__
  return getxattr(path.c_str(), "system.posix_acl_access", nullptr, 0) > 0;
#else
  return false;
#endif
}

mode_t default_permissions() {
  const mode_t mask = umask(0);
  umask(mask);
  return 0666 & ~mask;
}

}  // namespace

Output::Output(const std::string& path, std::span<const std::string> inputs, bool hold_back)
    : name_(path == "-" ? "<stdout>" : path),
      writer_([this](std::string_view text) { spool_ ? spool_->append(text) : write_all(text); }) {
  if (path != "-") open_file(inputs);
  if (overwrites_ || (hold_back && temporary_.empty())) spool_.emplace();
}

void Output::open_file(std::span<const std::string> inputs) {
  struct stat old = {};
  const bool exists = stat(name_.c_str(), &old) == 0;
  if (!exists && errno != ENOENT) throw system_failure("write", name_);
  const bool regular = exists && S_ISREG(old.st_mode);
  for (const std::string& input : inputs) {
    if (regular && is_same_file(old, input, STDIN_FILENO))
      throw Error("will not overwrite the input", name_);
  }
  target_ = follow_links(name_);
  descriptor_ = descriptor_named(target_);
  for (const int standard : {STDOUT_FILENO, STDERR_FILENO}) {
    if (descriptor_ < 0 && regular && is_same_file(old, "-", standard)) descriptor_ = standard;
  }
  if (descriptor_ >= 0) {
    const int flags = fcntl(descriptor_, F_GETFL);
    if (flags < 0 || (flags & O_ACCMODE) == O_RDONLY)
      throw Error("this is not open for writing", name_);
    return;
  }
  if (exists && access(name_.c_str(), W_OK) != 0) throw system_failure("write", name_);
  const bool replaceable = !exists || (regular && old.st_nlink == 1 && !has_access_list(name_));
  if (replaceable && open_replacement(exists ? &old : nullptr)) return;
  // A device or a pipe has nothing to lose. A file keeps what a new one could not have.
  if (exists) descriptor_ = open(name_.c_str(), O_WRONLY);
  if (descriptor_ < 0) throw system_failure("write", name_);
  overwrites_ = regular;
}

// Returns whether the folder takes a new file, with the owner and the mode of the old one.
bool Output::open_replacement(const struct stat* old) {
  std::string path = fs::path(target_).parent_path() / ".s5sat-XXXXXX";
  descriptor_ = mkstemp(path.data());
  if (descriptor_ < 0) return false;
  if (old != nullptr && fchown(descriptor_, old->st_uid, old->st_gid) != 0) {
    unlink(path.c_str());
    close(descriptor_);
    return false;
  }
  process::remove_at_exit(temporary_ = path);
  fchmod(descriptor_, old != nullptr ? old->st_mode & 07777 : default_permissions());
  return true;
}

void Output::copy(const Spool& spool) const {
  const auto size = static_cast<off_t>(spool.size());
  std::optional<process::HeldSignals> held;
  if (overwrites_) {
    // The old content is about to be lost, so neither a signal nor a full disk may stop us.
    held.emplace();
#ifdef __linux__
    if (fallocate(descriptor_, FALLOC_FL_KEEP_SIZE, 0, size) != 0 &&
        (errno == ENOSPC || errno == EDQUOT)) {
      throw system_failure("write", name_);
    }
#endif
  }
  spool.replay([this](std::string_view text) { write_all(text); });
  if (overwrites_ && (ftruncate(descriptor_, size) != 0 || close(descriptor_) != 0)) {
    throw system_failure("write", name_);
  }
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

process::PendingFile Output::pending(std::string text) const {
  const Diagnostic failure = {"cannot write", name_};
  return {descriptor_, std::move(text), overwrites_,
          temporary_,  target_,         "s5sat: " + failure.headline("error") + "\n"};
}

void Output::commit() {
  writer_.flush();
  if (spool_) copy(*spool_);
  if (temporary_.empty()) return;
  if (close(descriptor_) != 0 || rename(temporary_.c_str(), target_.c_str()) != 0) {
    throw system_failure("write", name_);
  }
  process::keep_at_exit(temporary_);
}

}  // namespace s5::cli
