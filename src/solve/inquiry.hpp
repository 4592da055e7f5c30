#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "explain/pairwise/product_line.hpp"
#include "explain/words/explanation.hpp"
#include "search/engine.hpp"

namespace s5 {

// What is asked for beyond the verdict.
struct Wishes {
  bool smallest_model = false;
  bool pairwise = false;  // The smallest model that has each allowed pair.
  bool core = false;
  bool compact_model = false;  // It is to be shown, so a little work on a large one is worthwhile.
  bool explanation = false;    // Needs a problem that was posed.
  // Gets a proof of a "no", which is whole once the verdict is known.
  Writer* proof = nullptr;
};

// What the rules of a product line allow.
struct Coverage {
  std::size_t features = 0;
  std::size_t pairs = 0;
  std::vector<Atom> never;
  std::vector<Atom> always;
};

// All that is known so far. It is true at every moment, so a run that is cut short can report it.
struct Findings {
  Verdict verdict = Verdict::Unknown;
  std::optional<Model> model;                    // It has been checked.
  std::optional<std::vector<std::size_t>> core;  // Positions of formulas that were added.
  std::optional<bool> minimal;  // Whether the model or core is proved minimal, if that was asked.
  std::optional<std::size_t> lower_bound;  // On the worlds, if the smallest model was asked for.
  std::optional<Coverage> coverage;        // If the model is a pairwise suite.
  std::optional<Explanation> explanation;  // Empty for as long as it is wished for, and not ready.
};

// Decides, and then minimises the model or finds a core. The program and the library both ask here.
class Inquiry {
 public:
  // The formulas may grow between calls.
  Inquiry(const Formulas& formulas, const SearchOptions& options, Monitor& monitor)
      : formulas_(formulas),
        options_(options),
        monitor_(monitor),
        engine_(formulas, options, monitor) {}

  // The formula must hold in the actual world, from now on.
  void add(Formula formula) { engine_.add(formula); }
  // Adds all that the problem requires, to an inquiry that has nothing else. It outlives this.
  void pose(Problem& problem);
  std::span<const Formula> added() const { return engine_.added(); }

  // Calls `improved` whenever `findings` has a model or core that it goes on to better. Wishes
  // need a call without assumptions. Throws Stopped, after which it may be called again.
  void answer(
      std::span<const Formula> assumptions, Wishes wishes, Findings& findings,
      const std::function<void()>& improved = [] {});

  // After a no: the positions of assumptions that suffice for it, in order.
  const std::vector<std::size_t>& failed() const { return engine_.failed(); }

 private:
  Engine& engine_for(const Wishes& wishes);
  Model sample_suite(const Engine& engine, Findings& findings);
  void minimise(const Engine& engine, const ProductLine* line, Findings& findings,
                const std::function<void()>& improved);
  Explanation explain(const Findings& findings);
  void find_core(Findings& findings, const std::function<void()>& improved);

  const Formulas& formulas_;
  SearchOptions options_;
  Monitor& monitor_;
  Engine engine_;
  Problem* problem_ = nullptr;
  // These are members, so that being stopped tears nothing down.
  std::unique_ptr<Engine> proving_engine_;
  std::unique_ptr<Engine> core_engine_;
  std::unique_ptr<ProductLine> line_;
};

}  // namespace s5
