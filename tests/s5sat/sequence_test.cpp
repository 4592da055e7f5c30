#include "s5sat/sequence.hpp"

#include <doctest/doctest.h>

#include <future>

namespace s5::test {
namespace {

struct Tally {
  void count(const Sequence& sequence) {
    satisfiable += sequence.satisfiable;
    unsatisfiable += sequence.unsatisfiable;
  }

  bool is_balanced() const {
    return 5 * satisfiable > unsatisfiable && 5 * unsatisfiable > satisfiable;
  }

  unsigned satisfiable = 0;
  unsigned unsatisfiable = 0;
};

Tally run_easy(std::uint32_t first_seed, unsigned count, unsigned atoms, unsigned steps) {
  Tally tally;
  for (std::uint32_t seed = first_seed; seed < first_seed + count; ++seed) {
    Sequence sequence(seed, atoms);
    sequence.run(steps);
    tally.count(sequence);
  }
  return tally;
}

// Refuting this many pigeons takes enough conflicts for CaDiCaL to eliminate variables.
constexpr unsigned holes = 8;

void run_hard(Sequence& sequence) {
  sequence.run(10);
  sequence.run_pigeons(holes);
  sequence.run(10);
}

TEST_CASE("random sequences of calls agree with brute force") {
  CHECK(run_easy(1'000'000, case_count(300), 2, 30).is_balanced());
  CHECK(run_easy(2'000'000, case_count(600), 3, 40).is_balanced());
  CHECK(run_easy(3'000'000, case_count(4) + 4, 4, 12).is_balanced());
}

TEST_CASE("sequences in which variables are eliminated agree with brute force") {
  Tally tally;
  for (std::uint32_t seed = 0; seed < case_count(8) + 2; ++seed) {
    Sequence sequence(seed, 3);
    run_hard(sequence);
    tally.count(sequence);
  }
  CHECK(tally.is_balanced());
}

TEST_CASE("sequences that are stopped at any point agree with brute force") {
  for (std::uint32_t seed = 0; seed < case_count(100) + 1; ++seed) {
    Sequence sequence(seed, 3);
    sequence.stop_often();
    sequence.run(20);
    sequence.run_pigeons(seed % 50 == 0 ? holes : 4);
    CHECK(sequence.stopped > 0);
  }
}

TEST_CASE("solvers in two threads do not interfere") {
  const auto work = [](std::uint32_t seed) {
    const Tally tally = run_easy(seed, case_count(100), 3, 30);
    Sequence sequence(seed, 3);
    run_hard(sequence);
    return tally;
  };
  std::future<Tally> other = std::async(std::launch::async, work, 4'000'000);
  CHECK(work(5'000'000).is_balanced());
  CHECK(other.get().is_balanced());
}

}  // namespace
}  // namespace s5::test
