#include "cli/heap.hpp"

#include <cstdint>
#include <cstdlib>

#ifdef __GLIBC__
#include <malloc.h>
#include <sys/mman.h>
#include <unistd.h>
#endif

namespace s5::cli {

void tune_heap() {
#if defined(__GLIBC__) && defined(MADV_HUGEPAGE)
  // Freed memory stays with us, rather than going back to the system and faulting in again.
  constexpr int largest_in_heap = 32 << 20;
  constexpr int reserve = 128 << 20;
  mallopt(M_MMAP_THRESHOLD, largest_in_heap);
  mallopt(M_TRIM_THRESHOLD, 2 * reserve);

  // One huge page costs as much as a dozen small ones, and holds 512. So grow the heap now, ask for
  // huge pages in it, and step over what lies before the first of them.
  constexpr std::uintptr_t huge_page = 2 << 20;
  constexpr int usual_growth = 128 << 10;
  mallopt(M_TOP_PAD, reserve - largest_in_heap);
  // Its end gets a small page, so that should be far away.
  void* volatile block = std::malloc(largest_in_heap - huge_page);
  mallopt(M_TOP_PAD, usual_growth);
  const auto start = reinterpret_cast<std::uintptr_t>(block);
  char* const end = static_cast<char*>(sbrk(0));
  const std::uintptr_t gap = huge_page - start % huge_page;
  const std::uintptr_t size = reinterpret_cast<std::uintptr_t>(end) - start - gap;
  // Another allocator, such as a sanitizer's, puts the block elsewhere.
  if (size < 2 * reserve) {
    madvise(end - size, size, MADV_HUGEPAGE);
    block = std::realloc(block, gap);
  } else {
    std::free(block);
  }
#endif
}

void trim_heap() {
#ifdef __GLIBC__
  malloc_trim(0);
#endif
}

}  // namespace s5::cli
