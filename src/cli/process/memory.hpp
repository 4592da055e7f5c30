#pragma once

#include <cstddef>
#include <cstdint>

namespace s5::cli {

// Arranges for the heap to cause few page faults, which take most of the time of a short run.
// If it `expects_much`, it starts on a huge page.
void tune_heap(bool expects_much);

// Allocations past the limit throw std::bad_alloc from now on.
void limit_memory(std::uint32_t megabytes);
// Makes room to report that the limit was met. A limit set from outside stays.
void lift_memory_limit();
std::size_t peak_memory_bytes();

}  // namespace s5::cli
