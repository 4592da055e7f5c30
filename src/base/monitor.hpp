#pragma once

#include <chrono>
#include <exception>
#include <functional>
#include <string_view>
#include <utility>

#include "base/assert.hpp"
#include "base/statistics.hpp"
#include "base/tuning.hpp"

namespace s5 {

using Clock = std::chrono::steady_clock;

inline double seconds_since(Clock::time_point start) {
  return std::chrono::duration<double>(Clock::now() - start).count();
}

// Thrown out of any long computation once its monitor says stop.
struct Stopped : std::exception {
  const char* what() const noexcept override { return "stopped"; }
};

// How one thread's computation is tuned, what it has done so far, and whether it may go on. The
// owner decides that (a deadline, a signal, another thread's answer), and may show progress when
// asked.
class Monitor {
 public:
  Monitor() = default;
  explicit Monitor(std::function<bool()> should_stop) : should_stop_(std::move(should_stop)) {}

  bool should_stop() const { return should_stop_ && should_stop_(); }
  void poll() const {
    if (should_stop()) throw Stopped();
  }
  // Cheap enough for inner loops: it polls once in many steps of work.
  void tick(std::size_t steps = 1) {
    steps_ += steps;
    if (steps_ - last_poll_ < steps_per_poll) return;
    last_poll_ = steps_;
    poll();
  }
  // Searches that take turns share their work by this count, which keeps them repeatable.
  std::uint64_t steps() const { return steps_; }

  Phase phase() const { return phase_; }
  // Books the time since the last call to the phase that ends. The many searches for a core all
  // count towards that phase.
  void enter(Phase phase) {
    if (phase_ == Phase::Core) phase = phase_;
    const Clock::time_point now = Clock::now();
    statistics.seconds[static_cast<std::size_t>(phase_)] +=
        std::chrono::duration<double>(now - phase_start_).count();
    phase_ = phase;
    phase_start_ = now;
  }

  // Tells `tracer` what `describe()` returns. A build without checks does nothing.
  template <class Describe>
  void trace(Describe describe) const {
    if (has_checks && tracer) tracer(describe());
  }

  std::size_t steps_per_poll = 4096;
  Tuning tuning;
  Statistics statistics;
  std::function<void(std::string_view)> tracer;

 private:
  std::function<bool()> should_stop_;
  std::uint64_t steps_ = 0;
  std::uint64_t last_poll_ = 0;
  Phase phase_ = Phase::Read;
  Clock::time_point phase_start_ = Clock::now();
};

}  // namespace s5
