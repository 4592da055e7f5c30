#include "python/session.hpp"

#include <pybind11/pybind11.h>
#include <unistd.h>

namespace s5sat::python {

void Unlocked::lock() noexcept {
  try {
    PyEval_RestoreThread(thread_);
  } catch (...) {
    // An interpreter that is shutting down unwinds its daemon threads, which would abort us.
    for (;;) pause();
  }
}

void Unlocked::handle_signals() {
  lock();
  std::optional<pybind11::error_already_set> raised;
  if (PyErr_CheckSignals() != 0) raised.emplace();
  thread_ = PyEval_SaveThread();
  if (raised) throw pybind11::error_already_set(*raised);
}

Solver& Session::solver() {
  if (busy_) throw Error("the solver is busy: one thread at a time may use it and its formulas");
  return solver_;
}

void Session::watch(Unlocked& unlocked) {
  using Clock = std::chrono::steady_clock;
  // Taking the lock means waiting for other threads.
  static constexpr std::chrono::milliseconds interval(50);
  solver_.stop_when([this, &unlocked, next = Clock::now() + interval]() mutable {
    if (Clock::now() >= next) {
      unlocked.handle_signals();
      next = Clock::now() + interval;
    }
    return interrupted_.load();
  });
}

}  // namespace s5sat::python
