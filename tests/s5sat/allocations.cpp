#include "s5sat/allocations.hpp"

#include <algorithm>
#include <cstdlib>
#include <new>

namespace s5sat::test {
namespace {

thread_local std::size_t bytes = 0;
thread_local Shortage* shortage = nullptr;

void* try_allocating(std::size_t size) noexcept {
  if (shortage != nullptr && shortage->refuses()) return nullptr;
  bytes += size;
  return std::malloc(std::max<std::size_t>(size, 1));
}

void* allocate(std::size_t size) {
  void* block = try_allocating(size);
  if (block == nullptr) throw std::bad_alloc();
  return block;
}

}  // namespace

std::size_t allocated_bytes() { return bytes; }

Shortage::Shortage(std::size_t successes, bool lasting) : successes_(successes), lasting_(lasting) {
  shortage = this;
}

Shortage::~Shortage() { shortage = nullptr; }

bool Shortage::refuses() {
  ++asked_;
  return lasting_ ? has_struck() : asked_ == successes_ + 1;
}

}  // namespace s5sat::test

// A sanitizer has its own version of each, so none can be left to call another.
void* operator new(std::size_t size) { return s5sat::test::allocate(size); }
void* operator new[](std::size_t size) { return s5sat::test::allocate(size); }
void* operator new(std::size_t size, const std::nothrow_t& /*tag*/) noexcept {
  return s5sat::test::try_allocating(size);
}
void* operator new[](std::size_t size, const std::nothrow_t& /*tag*/) noexcept {
  return s5sat::test::try_allocating(size);
}
void operator delete(void* block) noexcept { std::free(block); }
void operator delete[](void* block) noexcept { std::free(block); }
void operator delete(void* block, std::size_t /*size*/) noexcept { std::free(block); }
void operator delete[](void* block, std::size_t /*size*/) noexcept { std::free(block); }
