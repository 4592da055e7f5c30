#include "text/load.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>

#include "base/limits.hpp"
#include "text/decode.hpp"
#include "text/decompress.hpp"

namespace s5 {
namespace {

struct OpenFile {
  int descriptor;

  ~OpenFile() {
    if (descriptor >= 0) close(descriptor);
  }
};

std::string name_of(const std::string& path) { return path != "-" ? path : "<stdin>"; }

// A silent pipe must not keep us past a time limit.
void await_input(int descriptor, const Monitor& monitor) {
  constexpr int milliseconds = 50;
  pollfd input = {descriptor, POLLIN, 0};
  for (;; monitor.poll()) {
    const int ready = poll(&input, 1, milliseconds);
    if (ready > 0 || (ready < 0 && errno != EINTR)) return;
  }
}

std::string read_all(int descriptor, const std::string& name, Monitor& monitor) {
  const auto check_size = [&](std::size_t size) {
    if (size <= limits::input_bytes) return;
    throw Error("larger than the limit of " + std::to_string(limits::input_bytes >> 20) + " MB",
                name);
  };
  struct stat status = {};
  if (fstat(descriptor, &status) != 0) throw system_failure("read", name);
  const bool regular = S_ISREG(status.st_mode);
  const std::size_t expected = regular ? status.st_size : 0;
  check_size(expected);

  constexpr std::size_t largest_read = 1 << 24;
  constexpr std::size_t pipe_read = 1 << 16;
  std::string bytes;
  bytes.reserve(expected + 1);
  for (std::size_t size = 0;;) {
    monitor.poll();
    if (!regular) await_input(descriptor, monitor);
    const std::size_t wanted =
        regular && size <= expected ? std::min(expected - size + 1, largest_read) : pipe_read;
    bytes.resize(size + wanted);
    const ssize_t count = read(descriptor, bytes.data() + size, wanted);
    if (count < 0 && errno != EINTR && errno != EAGAIN) throw system_failure("read", name);
    if (count > 0) check_size(size += count);
    if (count == 0) {
      bytes.resize(size);
      return bytes;
    }
  }
}

}  // namespace

std::string load_bytes(const std::string& path, Monitor& monitor) {
  // Without O_NONBLOCK, opening a named pipe waits for its writer.
  const OpenFile file{path != "-" ? open(path.c_str(), O_RDONLY | O_NONBLOCK) : dup(STDIN_FILENO)};
  if (file.descriptor < 0) throw system_failure("open", name_of(path));
  return read_all(file.descriptor, name_of(path), monitor);
}

Source load(const std::string& path, const Warn& warn, Monitor& monitor) {
  const std::string name = name_of(path);
  Source source = decode(name, decompress(name, load_bytes(path, monitor), monitor), warn, monitor);
  source.is_file = path != "-";
  return source;
}

}  // namespace s5
