#pragma once

namespace s5::cli {

// Arranges for the heap to cause few page faults, which take most of the time of a short run.
void tune_heap();

// Gives back the heap that is reserved but unused, which a limit on memory would not count.
void trim_heap();

}  // namespace s5::cli
