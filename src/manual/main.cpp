#include <cstdio>
#include <fstream>

#include "manual/manual.hpp"

namespace {

bool write(const char* path, const std::string& text) {
  if (std::ofstream(path) << text << std::flush) return true;
  std::perror(path);
  return false;
}

}  // namespace

int main(int argc, char** argv) {
  if (argc != 3) {
    std::fputs("usage: s5sat-describe MANUAL_PAGE COMPLETION\n", stderr);
    return 1;
  }
  const bool written =
      write(argv[1], s5::manual::manual_page()) && write(argv[2], s5::manual::bash_completion());
  return written ? 0 : 1;
}
