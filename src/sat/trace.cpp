#include "sat/trace.hpp"

#include <new>

namespace s5 {

namespace {

std::uint64_t hash_of(std::span<const Lit> clause) {
  std::uint64_t hash = 0;
  for (const Lit lit : clause) hash += mix(0, lit.code());
  return hash;
}

bool any(std::uint32_t /*id*/) { return true; }

}  // namespace

TraceFile::TraceFile(Tracer& tracer) : tracer_(&tracer) {
  const auto write = [](void* self, const char* bytes, std::size_t size) {
    static_cast<TraceFile*>(self)->take({bytes, size});
    return static_cast<ssize_t>(size);
  };
  file_ = fopencookie(this, "w", {nullptr, write, nullptr, nullptr});
  if (file_ == nullptr) throw std::bad_alloc();
}

TraceFile::~TraceFile() {
  close();
  std::fclose(file_);
}

void TraceFile::keep(std::span<const Lit> clause) {
  if (clause.size() > 2 && kept_.find(hash_of(clause), any) == none)
    kept_.insert(hash_of(clause), 0);
}

void TraceFile::flush() {
  std::fflush(file_);
  if (failure_) std::rethrow_exception(failure_);
}

// No exception may pass through the C library and CaDiCaL.
void TraceFile::take(std::string_view bytes) noexcept {
  if (tracer_ == nullptr || failure_) return;
  try {
    for (const char byte : bytes) {
      if (kind_ == 0) {
        kind_ = byte;
        continue;
      }
      code_ |= (byte & 0x7FU) << shift_;
      shift_ += 7;
      if ((byte & 0x80) != 0) continue;
      if (code_ != 0) {
        clause_.emplace_back(code_ >> 1, (code_ & 1) != 0);
      } else {
        if (kind_ != 'd') tracer_->derived(clause_);
        // CaDiCaL restores the binary clauses of an equivalence without a word.
        if (kind_ == 'd' && clause_.size() > 2 && kept_.find(hash_of(clause_), any) == none)
          tracer_->deleted(clause_);
        clause_.clear();
        kind_ = 0;
      }
      code_ = shift_ = 0;
    }
  } catch (...) {
    failure_ = std::current_exception();
  }
}

}  // namespace s5
