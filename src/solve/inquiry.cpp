#include "solve/inquiry.hpp"

#include <numeric>

#include "explain/core/core.hpp"
#include "explain/minimal/minimal.hpp"
#include "formula/evaluator.hpp"

namespace s5 {

void Inquiry::pose(Problem& problem) {
  S5_ASSERT(added().empty() && &problem.formulas == &formulas_);
  problem_ = &problem;
  for (const Formula formula : requirements(problem)) add(formula);
}

void Inquiry::answer(std::span<const Formula> assumptions, Wishes wishes, Findings& findings,
                     const std::function<void()>& improved) {
  findings = {};
  if (wishes.explanation) findings.explanation.emplace();
  // A refusal must not wait for a search.
  if (wishes.pairwise) features_of(formulas_);
  Engine& engine = engine_for(wishes);
  if (engine.solve(assumptions)) {
    findings.model = wishes.pairwise ? sample_suite(engine, findings) : engine.take_model();
    findings.verdict = Verdict::Satisfiable;
    const std::size_t worlds = findings.model->size();
    if (wishes.smallest_model || wishes.pairwise) {
      minimise(engine, wishes.pairwise ? line_.get() : nullptr, findings, improved);
    } else if (wishes.compact_model && worlds > monitor_.tuning["pack_worlds"] &&
               engine.normal_form() != nullptr) {
      improved();
      if (std::optional<Model> packed = pack_worlds(engine, worlds, monitor_))
        findings.model = std::move(packed);
    }
  } else if (wishes.core) {
    find_core(findings, improved);
  } else {
    findings.verdict = Verdict::Unsatisfiable;
  }
  if (!wishes.explanation) return;
  improved();
  findings.explanation = explain(findings);
}

Explanation Inquiry::explain(const Findings& findings) {
  Problem& problem = *problem_;
  if (!formulas_.sights().empty()) return explain_puzzle(problem, monitor_);
  if (findings.model) return explain_model(problem, *findings.model, monitor_);
  if (findings.core) return explain_contradiction(problem, *findings.core, monitor_);
  // A small core makes a short argument.
  std::vector<std::size_t> core = {0};
  if (added().size() > 1) {
    core_engine_ = std::make_unique<Engine>(formulas_, options_, monitor_);
    shrink_core(
        *core_engine_, added(), monitor_,
        [&](auto smaller) { core.assign(smaller.begin(), smaller.end()); },
        monitor_.tuning["explain_core"]);
  }
  return explain_contradiction(problem, core, monitor_);
}

// A proof starts from nothing, so it cannot use what earlier calls have learnt.
Engine& Inquiry::engine_for(const Wishes& wishes) {
  if (wishes.proof == nullptr) return engine_;
  proving_engine_ = std::make_unique<Engine>(formulas_, options_, monitor_);
  const std::vector<Formula> required = problem_ != nullptr
                                            ? requirements_as_written(*problem_)
                                            : std::vector(added().begin(), added().end());
  for (const Formula formula : required) proving_engine_->add(formula);
  proving_engine_->prove_to(*wishes.proof);
  return *proving_engine_;
}

Model Inquiry::sample_suite(const Engine& engine, Findings& findings) {
  line_ = std::make_unique<ProductLine>(engine, engine.model(), monitor_);
  certify(formulas_, added(), line_->sample, monitor_);
  line_->certify(line_->sample, monitor_);
  findings.coverage = {line_->features.size(), line_->allowed.count(), line_->fixed(false),
                       line_->fixed(true)};
  return std::move(line_->sample);
}

void Inquiry::minimise(const Engine& engine, const ProductLine* line, Findings& findings,
                       const std::function<void()>& improved) {
  std::size_t worlds = findings.model->size();
  findings.minimal = false;
  findings.lower_bound = 1;
  if (worlds > 1) improved();
  minimise_worlds(engine, worlds, options_, {.line = line}, monitor_,
                  [&](std::size_t lower, std::optional<Model> model) {
                    findings.lower_bound = lower;
                    if (model) worlds = findings.model.emplace(std::move(*model)).size();
                    if (lower < worlds) improved();
                  });
  findings.minimal = findings.lower_bound == worlds;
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
