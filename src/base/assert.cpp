#include "base/assert.hpp"

#include <cstdio>
#include <cstdlib>

namespace s5 {

void fail_assertion(const char* condition, const char* file, int line) {
  std::fprintf(stderr, "%s:%d: assertion failed: %s\n", file, line, condition);
  std::abort();
}

}  // namespace s5
