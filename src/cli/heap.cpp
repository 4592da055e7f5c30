#include "cli/heap.hpp"

namespace s5::cli {
void tune_heap() {}
}  // namespace s5::cli
