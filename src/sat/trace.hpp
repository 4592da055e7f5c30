#pragma once

#include <cstdio>
#include <exception>
#include <span>
#include <string_view>
#include <vector>

#include "sat/counting/counting.hpp"

namespace s5 {

// Is told of each clause that a SAT solver derives or deletes. Those that it is given are neither.
class Tracer {
 public:
  virtual ~Tracer() = default;
  virtual void derived(std::span<const Lit> clause) = 0;
  virtual void counted(const CountedClause& lemma) = 0;
  virtual void deleted(std::span<const Lit> clause) = 0;
};

// CaDiCaL 1.5 can only write its steps to a file. This is one, which hands them to a tracer.
class TraceFile {
 public:
  explicit TraceFile(Tracer& tracer);
  ~TraceFile();
  TraceFile(const TraceFile&) = delete;
  TraceFile& operator=(const TraceFile&) = delete;

  std::FILE* file() const { return file_; }
  bool has_failed() const { return failure_ != nullptr; }

  // Hands over what is buffered, and throws what the tracer has thrown.
  void flush();
  // Its deletion is not passed on, as counting may still need it.
  void keep(std::span<const Lit> clause);
  // The tracer hears no more.
  void close() { tracer_ = nullptr; }

 private:
  void take(std::string_view bytes) noexcept;

  Tracer* tracer_;
  std::FILE* file_;
  std::exception_ptr failure_;
  IdTable kept_;  // Only hashes: keeping a clause too many does no harm.
  // Binary DRAT: 'a' or 'd', literals in groups of seven bits, and 0.
  char kind_ = 0;
  std::uint32_t code_ = 0;
  unsigned shift_ = 0;
  std::vector<Lit> clause_;
};

}  // namespace s5
