#pragma once

#include <memory>
#include <span>
#include <vector>

#include "base/monitor.hpp"
#include "base/writer.hpp"
#include "encode/skolemisation.hpp"
#include "formula/model.hpp"
#include "normal/normal_form.hpp"
#include "sat/cadical.hpp"

namespace s5 {

struct SearchOptions {
  // These two are for S5 with one agent.
  bool simplify = true;
  EncodingOptions clauses = {};

  SatOptions sat = {};
  std::uint32_t threads = 1;
};

// The relevant part of a model of a normal form. Any worlds that obey the boxes and serve the
// diamonds make a model, if one of them, the actual world, keeps enough of its literals.
struct Support {
  Valuation actual;
  std::vector<std::uint32_t> boxes;
  std::vector<std::uint32_t> diamonds;  // Those that hold in `actual` may be missing.
};

// A way to decide formulas. Their store may grow between calls, but its agents may not.
class Search {
 public:
  virtual ~Search() = default;

  // The formula must hold in the actual world, from now on.
  void add(Formula formula) { added_.push_back(formula); }
  std::span<const Formula> added() const { return added_; }

  // For a search that is asked once, after all is added and without assumptions: if the answer is
  // no, `out` gets a proof of that. Otherwise what it gets is of no use.
  virtual void prove_to(Writer& out) = 0;

  // Returns whether there is a model of all that was added, and of the assumptions.
  // Throws Stopped, after which it may be called again.
  virtual bool solve(std::span<const Formula> assumptions) = 0;

  // After a yes. The model is not yet checked.
  virtual Model model() = 0;
  // After a no: was the assumption at this position among those that the refutation used?
  virtual bool failed(std::size_t position) const = 0;

  // After a yes, for finding smaller models: the normal form, if the search has one, and the
  // support in it of the model.
  virtual const NormalForm* normal_form() const { return nullptr; }
  virtual Support support() const { return {}; }

 private:
  std::vector<Formula> added_;
};

// The search that suits the formulas, in as many threads as the options say.
std::unique_ptr<Search> make_search(const Formulas& formulas, const SearchOptions& options,
                                    Monitor& monitor);
// The same for formulas that need no lowering.
std::unique_ptr<Search> make_direct_search(const Formulas& formulas, const SearchOptions& options,
                                           Monitor& monitor);

}  // namespace s5
