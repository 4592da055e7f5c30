#pragma once

#include <Python.h>

#include <atomic>
#include <chrono>
#include <cstdint>
#include <optional>
#include <s5sat/s5sat.hpp>

namespace s5sat::python {

// A thread's first exception allocates its thread-local state, and the C library aborts if that
// fails. This allocates it before the work that may use up the memory.
void prepare_to_throw();

// While one lives, other Python threads run.
class Unlocked {
 public:
  Unlocked() : thread_(PyEval_SaveThread()) {}
  ~Unlocked() { lock(); }
  Unlocked(const Unlocked&) = delete;
  Unlocked& operator=(const Unlocked&) = delete;

  // Runs Python's signal handlers, and throws what they raise.
  void handle_signals();

 private:
  void lock() noexcept;

  PyThreadState* thread_;
};

// A solver that Python's threads share. All calls need the interpreter's lock.
class Session {
 public:
  Session(std::string_view logic, std::optional<std::int64_t> born) : born(born), solver_(logic) {}

  // Only a scratch session has this, which holds formulas that have no solver yet.
  const std::optional<std::int64_t> born;

  // Throws Error while `run` is at work.
  Solver& solver();
  // Without a `run` at work, it does nothing.
  void interrupt() { interrupted_ = true; }

  // A long call, during which other threads run, and Ctrl-C works.
  template <class Work>
  auto run(std::optional<double> seconds, Work work) {
    solver().set_time_limit(seconds ? std::optional(std::chrono::duration<double>(*seconds))
                                    : std::nullopt);
    const Busy busy(*this);
    Unlocked unlocked;
    watch(unlocked);
    return work(solver_);
  }

 private:
  struct Busy {
    explicit Busy(Session& session) : session(session) {
      session.busy_ = true;
      session.interrupted_ = false;
    }
    ~Busy() { session.busy_ = false; }

    Session& session;
  };

  void watch(Unlocked& unlocked);

  Solver solver_;
  bool busy_ = false;
  std::atomic<bool> interrupted_ = false;
};

}  // namespace s5sat::python
