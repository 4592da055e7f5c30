#include "cli/process/memory.hpp"

#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cstdio>
#include <cstdlib>
#include <new>
#include <optional>

#ifdef __GLIBC__
#include <malloc.h>
#endif

#include "base/error.hpp"

namespace s5::cli {
namespace {

std::optional<rlimit> outer_memory_limit;

}  // namespace

void tune_heap([[maybe_unused]] bool expects_much) {
#if defined(__GLIBC__) && defined(MADV_HUGEPAGE)
  // Freed memory stays with us, rather than going back to the system and faulting in again.
  constexpr int largest_in_heap = 32 << 20;
  constexpr int reserve = 128 << 20;
  mallopt(M_MMAP_THRESHOLD, largest_in_heap);
  mallopt(M_TRIM_THRESHOLD, 2 * reserve);

  // A huge page holds 512 small ones, and costs as much as 70 to 200. So grow the heap now, ask for
  // huge pages in it, and leave only as many small ones before them as a small problem needs.
  constexpr std::uintptr_t huge_page = 2 << 20;
  const std::uintptr_t small_pages = expects_much ? 0 : 3 << 18;
  constexpr int usual_growth = 128 << 10;
  mallopt(M_TOP_PAD, reserve - largest_in_heap);
  // Its end gets a small page, so that should be far away.
  void* volatile block = std::malloc(largest_in_heap - huge_page);
  mallopt(M_TOP_PAD, usual_growth);
  const auto start = reinterpret_cast<std::uintptr_t>(block);
  char* const end = static_cast<char*>(sbrk(0));
  const std::uintptr_t gap = huge_page - (start + small_pages) % huge_page;
  const std::uintptr_t size = reinterpret_cast<std::uintptr_t>(end) - start - gap - small_pages;
  // Another allocator, such as a sanitizer's, puts the block elsewhere.
  if (size < 2 * reserve) {
    madvise(end - size, size, MADV_HUGEPAGE);
    block = std::realloc(block, gap);
  } else {
    std::free(block);
  }
#endif
}

void limit_memory(std::uint32_t megabytes) {
#ifdef __GLIBC__
  // The reserve of the heap would stay usable past the limit.
  malloc_trim(0);
#endif
  rlimit limit = {};
  getrlimit(RLIMIT_DATA, &limit);
  if (!outer_memory_limit) outer_memory_limit = limit;
  limit.rlim_cur = std::min(limit.rlim_cur, rlim_t{megabytes} << 20);
  if (setrlimit(RLIMIT_DATA, &limit) != 0) throw system_failure("limit the memory", "");
}

void lift_memory_limit() {
  if (outer_memory_limit) setrlimit(RLIMIT_DATA, &*outer_memory_limit);
}

std::size_t peak_memory_bytes() {
  // On Linux, getrusage would include what the program that started us was using.
  if (std::FILE* status = std::fopen("/proc/self/status", "r")) {
    std::size_t kilobytes = 0;
    for (std::array<char, 256> line; std::fgets(line.data(), line.size(), status) != nullptr;) {
      if (std::sscanf(line.data(), "VmHWM: %zu", &kilobytes) == 1) break;
    }
    std::fclose(status);
    return kilobytes << 10;
  }
  rusage usage = {};
  getrusage(RUSAGE_SELF, &usage);
  return static_cast<std::size_t>(usage.ru_maxrss) << 10;
}

}  // namespace s5::cli

#if defined(__GLIBC__) && defined(MADV_HUGEPAGE) && !defined(__SANITIZE_ADDRESS__) && \
    !defined(__SANITIZE_THREAD__)
// The largest blocks lie outside the heap. On small pages, faults and misses of the TLB would take
// most of the time of a large problem. Where GCC inlines these, it takes them for a mismatch.
[[gnu::noinline]] void* operator new(std::size_t size) {
  constexpr std::size_t large = 4 << 20;
  constexpr std::uintptr_t page = 4096;
  char* block = static_cast<char*>(std::malloc(std::max<std::size_t>(size, 1)));
  if (block == nullptr) throw std::bad_alloc();
  const std::size_t into_page = reinterpret_cast<std::uintptr_t>(block) % page;
  if (size >= large) madvise(block - into_page, size + into_page, MADV_HUGEPAGE);
  return block;
}

[[gnu::noinline]] void operator delete(void* block) noexcept { std::free(block); }
[[gnu::noinline]] void operator delete(void* block, std::size_t /*size*/) noexcept {
  std::free(block);
}
#endif
