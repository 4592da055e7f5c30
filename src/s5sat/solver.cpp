#include <array>
#include <ostream>
#include <utility>

#include "base/text.hpp"
#include "exchange/dimacs.hpp"
#include "s5sat/for_python.hpp"
#include "s5sat/state.hpp"
#include "solve/features.hpp"
#include "write/csv_writer.hpp"
#include "write/dot_writer.hpp"

namespace s5sat {

using detail::alive;
using detail::guarded;
using detail::Store;

namespace {

Error too_old_for(std::string_view agent) {
  return Error("the model is older than the agent " + s5::cite(agent) + ": solve again");
}

}  // namespace

Solver::Solver() : state_(std::make_unique<State>()) {}
Solver::Solver(std::string_view logic) : Solver() {
  state_->formulas.set_logics(guarded([&] { return s5::logics_called(logic); }));
}
Solver::~Solver() = default;
Solver::Solver(Solver&& other) noexcept = default;
Solver& Solver::operator=(Solver&& other) noexcept = default;

Formula Solver::atom(std::string_view name) {
  Store& store = *alive(state_).store;
  return guarded([&] { return store.wrap(store.atom(name)); });
}

Formula Solver::constant(bool value) {
  return alive(state_).store->wrap(s5::verum.negated_if(!value));
}

Formula Solver::copy(const Formula& formula) {
  Store& store = *alive(state_).store;
  const Store& other = Store::of(formula);
  return guarded([&] { return store.wrap(store.copy(other.formulas, other.unwrap(formula))); });
}

std::string Solver::logic() const { return alive(state_).formulas.logics().name(); }

void Solver::add(const Formula& formula) {
  State& s = alive(state_);
  s.add(std::array{s5::Statement{s.store->unwrap(formula), s5::Role::Local}});
}

void Solver::add_global(const Formula& formula) {
  State& s = alive(state_);
  s.add(std::array{s5::Statement{s.store->operand(formula), s5::Role::Global}});
}

void Solver::sees(std::string_view agent, const std::vector<Formula>& formulas) {
  State& s = alive(state_);
  std::vector<s5::Formula> seen = s.unwrap(formulas);
  if (seen.empty()) seen.push_back(s5::verum);
  s.store->check_may_see();
  s5::Formulas::Sights sights = s.formulas.sights();
  std::vector<s5::Formula>& own = sights[guarded([&] { return s.store->agent(agent); })];
  own.insert(own.end(), seen.begin(), seen.end());
  s.set_sights(std::move(sights));
}

Result Solver::solve(const std::vector<Formula>& assumptions) {
  State& s = alive(state_);
  return s.answer(assumptions, [&](const std::vector<s5::Formula>& assumed) {
    s.run([&] { s.solve(assumed); });
    return s.result();
  });
}

std::vector<World> Solver::model() const {
  const State& s = alive(state_);
  const s5::Model& model = s.model();
  std::vector<World> worlds(model.size());
  for (std::uint32_t world = 0; world < model.size(); ++world) {
    for (const s5::Atom atom : model.true_atoms(world)) {
      worlds[world].push_back(s.formulas.name(atom));
    }
  }
  return worlds;
}

std::optional<std::vector<Edge>> Solver::edges() const {
  const State& s = alive(state_);
  if (!s.model().has_relations()) return std::nullopt;
  std::vector<Edge> edges;
  for (const auto& [agent, from, to] : s.model().edges())
    edges.push_back({s.formulas.agent_name(agent), from, to});
  return edges;
}

std::string Solver::dot() const {
  const State& s = alive(state_);
  s5::Writer out;
  s5::write_dot(s.model(), s.formulas, out);
  return out.text();
}

std::string Solver::csv() const {
  const State& s = alive(state_);
  s5::Writer out;
  s5::write_csv(s.model(), s.formulas, out);
  return out.text();
}

void Solver::State::check_evaluable(s5::Formula formula) const {
  // A model without relations suits the first agent, whenever that is named.
  const s5::Agent known = model().has_relations() ? agents_in_model : 1;
  if (formulas.agent_count() <= known && (known > 0 || !formulas.has_knowledge())) return;
  const detail::Subformulas parts(formulas, formula);
  for (const std::uint32_t index : parts.nodes()) {
    const s5::Node& node = formulas[s5::Formula(index)];
    for (const s5::Agent agent :
         s5::has_group(node.kind) ? formulas.members(node.agent) : formulas.agents_of(node)) {
      if (agent >= known)
        throw too_old_for(agent < formulas.agent_count() ? formulas.agent_name(agent) : "r1");
    }
  }
}

bool Solver::holds(const Formula& formula) const {
  State& s = alive(state_);
  const s5::Formula root = s.store->unwrap(formula);
  s.check_evaluable(root);
  if (!s.evaluator) s.evaluator.emplace(s.formulas, s.model());
  return guarded([&] { return s.evaluator->holds(root); });
}

std::vector<std::size_t> Solver::worlds_where(const Formula& formula) const {
  State& s = alive(state_);
  const s5::Formula root = s.store->unwrap(formula);
  s.check_evaluable(root);
  if (!s.evaluator) s.evaluator.emplace(s.formulas, s.model());
  return s.evaluator->worlds_where(root);
}

bool detail::holds_foreign(Solver& solver, const Formula& formula) {
  const Formula truth = solver.constant(true);
  solver.holds(truth);  // It throws if there is no model.
  const Store& store = Store::of(truth);
  const Store& other = Store::of(formula);
  const std::vector<std::string_view> agents =
      store.new_agents(other.formulas, Subformulas(other.formulas, other.unwrap(formula)));
  if (!agents.empty() && store.has_relations_with(agents.size())) throw too_old_for(agents.back());
  return solver.holds(solver.copy(formula));
}

std::vector<Formula> Solver::failed_assumptions() const {
  const State& s = alive(state_);
  if (s.result() != Result::Unsatisfiable) {
    throw Error(
        "no assumptions have failed: solve must return Unsatisfiable, with nothing added since");
  }
  std::vector<Formula> failed;
  failed.reserve(s.failed.size());
  for (const s5::Formula formula : s.failed) failed.push_back(s.store->wrap(formula));
  return failed;
}

void Solver::set_time_limit(std::optional<std::chrono::duration<double>> limit) {
  if (limit && !(limit->count() >= 0)) throw Error("a time limit must be zero or more");
  alive(state_).time_limit = limit;
}

void Solver::stop_when(std::function<bool()> condition) {
  alive(state_).stop_condition = std::move(condition);
}

void Solver::interrupt() noexcept {
  if (state_) state_->interrupted = true;
}

void Solver::write_dimacs(std::ostream& stream) const {
  State& s = alive(state_);
  guarded([&] {
    s5::check_allowed(s5::Feature::Cnf, "a CNF", s.formulas);
    s5::Monitor unlimited;
    s5::Writer out([&](std::string_view text) {
      stream.write(text.data(), static_cast<std::streamsize>(text.size())).flush();
      if (!stream) throw Error("cannot write the CNF to the stream");
    });
    const std::vector<s5::Formula> required = s5::requirements(s.pose({}));
    s5::Dimacs(s.formulas, required, true, {s5::Encoding::Reach}, unlimited).write(out);
    out.flush();
  });
}

}  // namespace s5sat
