#include "base/spool.hpp"

#include <unistd.h>

#include <cerrno>
#include <cstdlib>
#include <string>

#include "base/error.hpp"

namespace s5 {
namespace {

std::string temporary_folder() {
  const char* folder = std::getenv("TMPDIR");
  return folder != nullptr && *folder != '\0' ? folder : "/tmp";
}

}  // namespace

Spool::Spool() {
  std::string path = temporary_folder() + "/s5sat-XXXXXX";
  descriptor_ = mkstemp(path.data());
  if (descriptor_ < 0) throw system_failure("make a temporary file", temporary_folder());
  unlink(path.c_str());
}

Spool::~Spool() { close(descriptor_); }

void Spool::append(std::string_view text) {
  while (!text.empty()) {
    const ssize_t count = write(descriptor_, text.data(), text.size());
    if (count < 0 && errno != EINTR)
      throw system_failure("write a temporary file", temporary_folder());
    if (count > 0) text.remove_prefix(count);
  }
}

std::size_t Spool::size() const {
  const off_t end = lseek(descriptor_, 0, SEEK_END);
  if (end < 0) throw system_failure("read a temporary file", temporary_folder());
  return static_cast<std::size_t>(end);
}

void Spool::replay(const std::function<void(std::string_view)>& take) const {
  std::string chunk(1 << 16, '\0');
  for (std::size_t at = 0, end = size(); at < end;) {
    const ssize_t count = pread(descriptor_, chunk.data(), chunk.size(), static_cast<off_t>(at));
    if (count <= 0) throw system_failure("read a temporary file", temporary_folder());
    take({chunk.data(), static_cast<std::size_t>(count)});
    at += count;
  }
}

}  // namespace s5
