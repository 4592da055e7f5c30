#include "solve/inquiry.hpp"

#include <numeric>

#include "explain/core.hpp"
#include "explain/minimal.hpp"

namespace s5 {

void Inquiry::answer(std::span<const Formula> assumptions, Wishes wishes, Findings& findings,
                     const std::function<void()>& improved) {
  findings = {};
  if (engine_.solve(assumptions)) {
    findings.model = engine_.take_model();
    findings.verdict = Verdict::Satisfiable;
    if (wishes.smallest_model) minimise(findings.model->size(), findings, improved);
  } else if (wishes.core) {
    find_core(findings, improved);
  } else {
    findings.verdict = Verdict::Unsatisfiable;
  }
}

void Inquiry::minimise(std::size_t worlds, Findings& findings,
                       const std::function<void()>& improved) {
  findings.minimal = false;
  improved();
  findings.minimal =
      minimise_worlds(formulas_, engine_, worlds, options_.search.sat, monitor_, [&](Model model) {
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
