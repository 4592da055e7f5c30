#include "solve/inquiry.hpp"

#include <numeric>

#include "explain/core.hpp"
#include "explain/minimal/minimal.hpp"

namespace s5 {

void Inquiry::answer(std::span<const Formula> assumptions, Wishes wishes, Findings& findings,
                     const std::function<void()>& improved) {
  findings = {};
  if (wishes.explained != nullptr) findings.explanation.emplace();
  Engine& engine = engine_for(wishes);
  if (engine.solve(assumptions)) {
    findings.model = engine.take_model();
    findings.verdict = Verdict::Satisfiable;
    if (wishes.smallest_model) minimise(engine, findings.model->size(), findings, improved);
  } else if (wishes.core) {
    find_core(findings, improved);
  } else {
    findings.verdict = Verdict::Unsatisfiable;
  }
  if (wishes.explained == nullptr) return;
  improved();
  findings.explanation = explain(*wishes.explained, findings);
}

Explanation Inquiry::explain(Problem& problem, const Findings& findings) {
  if (findings.model) return explain_model(problem, *findings.model, monitor_);
  if (findings.core) return explain_contradiction(problem, *findings.core, monitor_);
  // A small core makes a short argument, and a large one would be cut anyway.
  constexpr std::size_t worth_shrinking = 100;
  std::vector<std::size_t> core = {0};
  if (added().size() > 1) {
    core_engine_ = std::make_unique<Engine>(formulas_, options_, monitor_);
    shrink_core(
        *core_engine_, added(), monitor_,
        [&](auto smaller) { core.assign(smaller.begin(), smaller.end()); }, worth_shrinking);
  }
  return explain_contradiction(problem, core, monitor_);
}

// A proof starts from nothing, so it cannot use what earlier calls have learnt.
Engine& Inquiry::engine_for(const Wishes& wishes) {
  if (wishes.proof == nullptr) return engine_;
  proving_engine_ = std::make_unique<Engine>(formulas_, options_, monitor_);
  for (const Formula formula : wishes.as_written.empty() ? added() : wishes.as_written)
    proving_engine_->add(formula);
  proving_engine_->prove_to(*wishes.proof);
  return *proving_engine_;
}

void Inquiry::minimise(const Engine& engine, std::size_t worlds, Findings& findings,
                       const std::function<void()>& improved) {
  findings.minimal = false;
  improved();
  findings.minimal =
      minimise_worlds(formulas_, engine, worlds, options_.search.sat, monitor_, [&](Model model) {
        findings.model = std::move(model);
        improved();
      });
}

void Inquiry::find_core(Findings& findings, const std::function<void()>& improved) {
  const auto report = [&](std::span<const std::size_t> positions) {
    findings.core = std::vector(positions.begin(), positions.end());
    findings.verdict = Verdict::Unsatisfiable;
    findings.minimal = false;
    improved();
  };
  std::vector<std::size_t> everything(added().size());
  std::iota(everything.begin(), everything.end(), 0);
  report(everything);
  // The first engine has the formulas for good, which is what made it fast.
  core_engine_ = std::make_unique<Engine>(formulas_, options_, monitor_);
  shrink_core(*core_engine_, added(), monitor_, report);
  findings.minimal = true;
}

}  // namespace s5
