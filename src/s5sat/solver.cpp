#include <algorithm>
#include <atomic>
#include <ostream>
#include <utility>

#include "base/text.hpp"
#include "exchange/dimacs.hpp"
#include "formula/evaluator.hpp"
#include "read/detect.hpp"
#include "read/reader.hpp"
#include "s5sat/store.hpp"
#include "solve/inquiry.hpp"
#include "text/decode.hpp"

namespace s5sat {

using detail::guarded;
using detail::Store;

namespace {

template <class State>
State& alive(const std::unique_ptr<State>& state) {
  if (!state) throw Error("the solver has been moved from");
  return *state;
}

// Copies a problem into the DAG, and returns the conjunction of its requirements.
s5::Formula copy_into(s5::Problem& problem, s5::Formulas& into) {
  if (problem.formulas.has_relations()) throw Error("the library decides S5 with one agent");
  const s5::Formula root = problem.formulas.conjunction(requirements(problem));
  std::vector<s5::Formula> copies = {s5::verum};
  const auto copy = [&](s5::Formula f) { return copies[f.index()].negated_if(f.negated()); };
  for (std::uint32_t index = 1; index < problem.formulas.size(); ++index) {
    const s5::Node& node = problem.formulas[s5::Formula(index)];
    copies.push_back(node.kind == s5::Kind::Atom
                         ? into.atom(problem.formulas.name(node.atom()))
                         : into.binary(node.kind, copy(node.left), copy(node.right)));
  }
  return copy(root);
}

}  // namespace

struct __attribute__((visibility("hidden"))) Solver::State {
  bool should_stop() const {
    return interrupted || (time_limit && s5::seconds_since(start) >= time_limit->count());
  }

  void expect(s5::Verdict expected, const char* message) const {
    if (findings.verdict != expected) throw Error(message);
  }

  const s5::Model& model() const {
    expect(s5::Verdict::Satisfiable,
           "there is no model: solve must return Satisfiable, with nothing added since");
    return *findings.model;  // NOLINT(bugprone-unchecked-optional-access)
  }

  std::shared_ptr<Store> store = std::make_shared<Store>();
  std::atomic<bool> interrupted = false;
  std::optional<std::chrono::duration<double>> time_limit;
  s5::Clock::time_point start;
  s5::Monitor monitor{[this] { return should_stop(); }};
  // Most calls are easy, and CaDiCaL makes its decisions faster before it turns to stable mode.
  s5::Inquiry inquiry{
      store->formulas, {.search = {.sat = {s5::SatOptions::Style::Balanced}}}, monitor};
  s5::Findings findings;
  std::vector<s5::Formula> assumptions;
};

Solver::Solver() : state_(std::make_unique<State>()) {}
Solver::~Solver() = default;
Solver::Solver(Solver&& other) noexcept = default;
Solver& Solver::operator=(Solver&& other) noexcept = default;

Formula Solver::atom(std::string_view name) {
  Store& store = *alive(state_).store;
  if (name.empty() || s5::printable(name) != name) {
    throw Error("an atom's name must be UTF-8, not empty, and free of control characters");
  }
  return guarded([&] { return store.wrap(store.formulas.atom(name)); });
}

Formula Solver::constant(bool value) {
  return alive(state_).store->wrap(s5::verum.negated_if(!value));
}

Formula Solver::parse(std::string_view text) {
  Store& store = *alive(state_).store;
  return guarded([&] {
    s5::Monitor unlimited;
    const s5::Source source = s5::decode("<text>", std::string(text), {}, unlimited);
    s5::ReadOptions options;
    // The other formats hold problems, with goals and includes, rather than a formula.
    const s5::Format format = s5::detect_format(source);
    if (format == s5::Format::Tptp || format == s5::Format::Ksp) {
      source.fail(0, "this is a problem of TPTP or KSP, not a formula");
    }
    options.format = format == s5::Format::Intohylo ? format : s5::Format::Plain;
    s5::Input input = s5::read_input(source, options, unlimited);
    if (input.problems.front().asks_validity()) {
      throw Error("a sequent is no formula: add its premises, and assume the negation of its goal");
    }
    return store.wrap(copy_into(input.problems.front(), store.formulas));
  });
}

void Solver::add(const Formula& formula) {
  State& s = alive(state_);
  s.inquiry.add(s.store->unwrap(formula));
  s.findings = {};
}

void Solver::add_global(const Formula& formula) { add(box(formula)); }

Result Solver::solve(const std::vector<Formula>& assumptions) {
  State& s = alive(state_);
  std::vector<s5::Formula> assumed;
  assumed.reserve(assumptions.size());
  for (const Formula& formula : assumptions) assumed.push_back(s.store->unwrap(formula));
  s.assumptions = std::move(assumed);
  s.findings = {};
  s.start = s5::Clock::now();
  try {
    s.monitor.poll();
    guarded([&] { s.inquiry.answer(s.assumptions, {}, s.findings); });
  } catch (const s5::Stopped&) {
    s.interrupted = false;
    return Result::Unknown;
  }
  return s.findings.model ? Result::Satisfiable : Result::Unsatisfiable;
}

std::vector<World> Solver::model() const {
  const State& s = alive(state_);
  const s5::Model& model = s.model();
  std::vector<World> worlds(model.size());
  for (std::uint32_t world = 0; world < model.size(); ++world) {
    for (const s5::Atom atom : model.true_atoms(world)) {
      worlds[world].push_back(s.store->formulas.name(atom));
    }
  }
  return worlds;
}

bool Solver::holds(const Formula& formula) const {
  const State& s = alive(state_);
  const s5::Formula root = s.store->unwrap(formula);
  const s5::Model& model = s.model();
  // The evaluator passes over all formulas, which would make reading each atom in turn quadratic.
  if (const s5::Node& node = s.store->formulas[root]; node.kind == s5::Kind::Atom) {
    const bool value = std::ranges::binary_search(model.base(), node.atom()) !=
                       std::ranges::binary_search(model.flipped(0), node.atom());
    return value != root.negated();
  }
  s5::Monitor unlimited;
  return !s5::first_false(s.store->formulas, {&root, 1}, model, unlimited);
}

std::vector<Formula> Solver::failed_assumptions() const {
  const State& s = alive(state_);
  s.expect(s5::Verdict::Unsatisfiable,
           "no assumptions have failed: solve must return Unsatisfiable, with nothing added since");
  std::vector<Formula> failed;
  for (const std::size_t i : s.inquiry.failed()) failed.push_back(s.store->wrap(s.assumptions[i]));
  return failed;
}

void Solver::set_time_limit(std::optional<std::chrono::duration<double>> limit) {
  if (limit && !(limit->count() >= 0)) throw Error("a time limit must be zero or more");
  alive(state_).time_limit = limit;
}

void Solver::interrupt() noexcept {
  if (state_) state_->interrupted = true;
}

void Solver::write_dimacs(std::ostream& stream) const {
  const State& s = alive(state_);
  guarded([&] {
    s5::Monitor unlimited;
    s5::Writer out([&](std::string_view text) {
      stream.write(text.data(), static_cast<std::streamsize>(text.size())).flush();
      if (!stream) throw Error("cannot write the CNF to the stream");
    });
    s5::Dimacs(s.store->formulas, s.inquiry.added(), true, {s5::Encoding::Reach}, unlimited)
        .write(out);
    out.flush();
  });
}

}  // namespace s5sat
