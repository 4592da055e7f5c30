#include <atomic>
#include <ostream>

#include "base/text.hpp"
#include "encode/dimacs.hpp"
#include "formula/evaluator.hpp"
#include "s5sat/store.hpp"
#include "solve/engine.hpp"
#include "syntax/decode.hpp"
#include "syntax/detect.hpp"
#include "syntax/reader.hpp"

namespace s5sat {
namespace {

// Copies a problem into the DAG, and returns the conjunction of its requirements.
s5::Formula copy_into(s5::Problem& problem, s5::Formulas& into) {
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

struct Solver::State {
  bool should_stop() const {
    return interrupted || (time_limit && s5::seconds_since(start) >= time_limit->count());
  }

  void expect(Result expected, const char* message) const {
    if (result != expected) throw Error(message);
  }

  const s5::Model& model() const {
    expect(Result::Satisfiable, "there is no model: the last call was no satisfiable solve");
    return engine.model();
  }

  std::shared_ptr<Store> store = std::make_shared<Store>();
  std::atomic<bool> interrupted = false;
  std::optional<std::chrono::duration<double>> time_limit;
  s5::Clock::time_point start;
  s5::Monitor monitor{[this] { return should_stop(); }};
  s5::Engine engine{store->formulas, {}, monitor};
  Result result = Result::Unknown;
  std::vector<s5::Formula> assumptions;
};

Solver::Solver() : state_(std::make_unique<State>()) {}
Solver::~Solver() = default;
Solver::Solver(Solver&& other) noexcept = default;
Solver& Solver::operator=(Solver&& other) noexcept = default;

Solver::State& Solver::state() const {
  if (!state_) throw Error("the solver has been moved from");
  return *state_;
}

Formula Solver::atom(std::string_view name) {
  Store& store = *state().store;
  if (name.empty() || s5::printable(name) != name) {
    throw Error("an atom's name must be UTF-8, not empty, and free of control characters");
  }
  return guarded([&] { return store.wrap(store.formulas.atom(name)); });
}

Formula Solver::constant(bool value) { return state().store->wrap(s5::verum.negated_if(!value)); }

Formula Solver::parse(std::string_view text) {
  Store& store = *state().store;
  return guarded([&] {
    s5::Monitor unlimited;
    const s5::Source source = s5::decode("<text>", std::string(text), {}, unlimited);
    s5::ReadOptions options;
    // The other formats hold problems, with goals and includes, rather than a formula.
    const bool framed = s5::detect_format(source) == s5::Format::Intohylo;
    options.format = framed ? s5::Format::Intohylo : s5::Format::Plain;
    s5::Input input = s5::read_input(source, options, unlimited);
    return store.wrap(copy_into(input.problems.front(), store.formulas));
  });
}

void Solver::add(const Formula& formula) {
  state().engine.add(state().store->unwrap(formula));
  state().result = Result::Unknown;
}

void Solver::add_global(const Formula& formula) { add(box(formula)); }

Result Solver::solve(const std::vector<Formula>& assumptions) {
  State& s = state();
  s.result = Result::Unknown;
  s.assumptions.clear();
  for (const Formula& formula : assumptions) s.assumptions.push_back(s.store->unwrap(formula));
  s.start = s5::Clock::now();
  try {
    s.monitor.poll();
    const bool satisfiable = guarded([&] { return s.engine.solve(s.assumptions); });
    s.result = satisfiable ? Result::Satisfiable : Result::Unsatisfiable;
  } catch (const s5::Stopped&) {
    s.interrupted = false;
  }
  return s.result;
}

std::vector<World> Solver::model() const {
  const s5::Model& model = state().model();
  std::vector<World> worlds(model.size());
  for (std::uint32_t world = 0; world < model.size(); ++world) {
    for (const s5::Atom atom : model.true_atoms(world)) {
      worlds[world].push_back(state().store->formulas.name(atom));
    }
  }
  return worlds;
}

bool Solver::holds(const Formula& formula) const {
  const s5::Formula root = state().store->unwrap(formula);
  s5::Monitor unlimited;
  return !s5::first_false(state().store->formulas, {&root, 1}, state().model(), unlimited);
}

std::vector<Formula> Solver::failed_assumptions() const {
  const State& s = state();
  s.expect(Result::Unsatisfiable,
           "no assumptions failed: the last call was no unsatisfiable solve");
  std::vector<Formula> failed;
  for (const std::size_t i : s.engine.failed()) failed.push_back(s.store->wrap(s.assumptions[i]));
  return failed;
}

void Solver::set_time_limit(std::optional<std::chrono::duration<double>> limit) {
  if (limit && !(limit->count() >= 0)) throw Error("a time limit cannot be negative");
  state().time_limit = limit;
}

void Solver::interrupt() noexcept {
  if (state_) state_->interrupted = true;
}

void Solver::write_dimacs(std::ostream& stream) const {
  const State& s = state();
  guarded([&] {
    s5::Monitor unlimited;
    s5::Writer out([&](std::string_view text) {
      stream.write(text.data(), static_cast<std::streamsize>(text.size())).flush();
      if (!stream) throw Error("cannot write the CNF to the stream");
    });
    s5::Dimacs(s.store->formulas, s.engine.added(), true, {s5::Encoding::Reach}, unlimited)
        .write(out);
    out.flush();
  });
}

}  // namespace s5sat
