#pragma once

#include <memory>
#include <span>
#include <vector>

#include "normal/normaliser.hpp"
#include "search/frames/frames.hpp"
#include "search/proofs/search_proof.hpp"
#include "search/search.hpp"

namespace s5 {

struct EngineOptions {
  bool simplify = true;
  SearchOptions search = {};
  // From so many subformulas on, what is in normal form already is copied.
  std::uint32_t direct_from = 100'000;
};

// Formulas in, checked answers out.
class Engine {
 public:
  // The formulas may grow between calls, but whether they have relations may not change.
  Engine(const Formulas& formulas, const EngineOptions& options, Monitor& monitor)
      : formulas_(formulas),
        options_(options),
        monitor_(monitor),
        normaliser_(formulas, options.simplify, monitor) {
    // The other encodings solve just what `dimacs` writes.
    if (options.search.clauses.encoding == Encoding::Lazy) normaliser_.apply_axiom_t();
  }

  // The formula must hold in the actual world, from now on.
  void add(Formula formula) { added_.push_back(formula); }

  // For an engine that is asked once, after all is added and without assumptions: if the answer is
  // no, `out` gets a proof of that. Otherwise what it gets is of no use.
  void prove_to(Writer& out);

  // Returns whether there is a model of all that was added, and of the assumptions.
  // Throws Stopped, after which it may be called again.
  bool solve(std::span<const Formula> assumptions = {});

  // After a yes: a model that has been evaluated against the formulas as they were given.
  const Model& model() const { return model_; }
  Model take_model() { return std::move(model_); }
  Support support() const { return search_->support(); }

  // After a no: the positions of assumptions that suffice for it, in order.
  const std::vector<std::size_t>& failed() const { return failed_; }

  const Formulas& formulas() const { return formulas_; }
  std::span<const Formula> added() const { return added_; }
  const NormalForm& normal_form() const { return normaliser_.form(); }

 private:
  struct Proof {
    Proof(const Formulas& formulas, std::span<const Formula> required, const Normaliser& normaliser,
          Writer& text)
        : numbering(formulas, required),
          out(text, numbering.nodes.size()),
          form(formulas, numbering, normaliser.terms(), normaliser.form(), out),
          search(normaliser.form(), form, out) {}

    Numbering numbering;
    ProofWriter out;
    FormProof form;
    SearchProof search;
  };

  bool solve_in_s5(std::span<const Formula> assumptions);
  bool solve_with_relations(std::span<const Formula> assumptions);

  const Formulas& formulas_;
  EngineOptions options_;
  Monitor& monitor_;
  Normaliser normaliser_;
  std::vector<Formula> added_;
  std::size_t normalised_ = 0;
  std::unique_ptr<Proof> proof_;
  std::unique_ptr<Search> search_;
  std::unique_ptr<FrameProof> frame_proof_;
  std::unique_ptr<FrameSearch> frames_;
  Model model_;
  std::vector<std::size_t> failed_;
};

}  // namespace s5
