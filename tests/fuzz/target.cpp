// The entry point of a fuzz target. The build says which check it runs.

#include <cstddef>
#include <cstdint>

#include "checks.hpp"

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  s5::fuzz::FUZZ_CHECK(std::string(data, data + size));
  return 0;
}
