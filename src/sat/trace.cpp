#include "sat/trace.hpp"

#include <new>

namespace s5 {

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
        kind_ == 'd' ? tracer_->deleted(clause_) : tracer_->derived(clause_);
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
