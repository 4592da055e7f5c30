#include "python/session.hpp"

#include <pybind11/pybind11.h>
#include <unistd.h>

#include <exception>

namespace s5sat::python {

void prepare_to_throw() { [[maybe_unused]] const volatile int count = std::uncaught_exceptions(); }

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
  try {
    if (PyErr_CheckSignals() != 0) throw pybind11::error_already_set();
  } catch (const std::exception&) {
    thread_ = PyEval_SaveThread();
    throw;
  }
  thread_ = PyEval_SaveThread();
}

Solver& Session::solver() {
  prepare_to_throw();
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
