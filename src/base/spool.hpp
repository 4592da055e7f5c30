#pragma once

#include <functional>
#include <string_view>

namespace s5 {

// Text that waits in a nameless file under $TMPDIR, as it may not fit in memory.
class Spool {
 public:
  Spool();
  ~Spool();
  Spool(const Spool&) = delete;
  Spool& operator=(const Spool&) = delete;

  void append(std::string_view text);
  std::size_t size() const;
  // For another process to append to.
  int descriptor() const { return descriptor_; }

  // Calls `take` with all the text, piece by piece.
  void replay(const std::function<void(std::string_view)>& take) const;

 private:
  int descriptor_;
};

}  // namespace s5
