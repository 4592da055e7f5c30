#pragma once

#include <cstddef>

// This program replaces operator new, also for the library and its CaDiCaL. All of this is about
// the calling thread.
namespace s5sat::test {

// All that has been asked for so far.
std::size_t allocated_bytes();

// While one lives, so many allocations succeed, and the next one fails. If it is `lasting`, so do
// all after that.
class Shortage {
 public:
  Shortage(std::size_t successes, bool lasting);
  ~Shortage();
  Shortage(const Shortage&) = delete;
  Shortage& operator=(const Shortage&) = delete;

  bool has_struck() const { return asked_ > successes_; }
  // Counts an allocation.
  bool refuses();

 private:
  std::size_t successes_;
  bool lasting_;
  std::size_t asked_ = 0;
};

}  // namespace s5sat::test
