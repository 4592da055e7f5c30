#pragma once

#include <cstdint>
#include <memory>
#include <span>

#include "base/monitor.hpp"
#include "encode/skolemisation.hpp"
#include "formula/model.hpp"
#include "normal/normal_form.hpp"
#include "sat/sat_solver.hpp"

namespace s5 {

class SearchProof;

struct SearchOptions {
  EncodingOptions clauses = {};
  SatOptions sat = {};
  // For `lazy`: the most lemmas that a diamond gets before it gets a world.
  std::uint32_t patience = 50;
  // For `lazy`: the conflicts that a repair may meet before a SAT solver takes over.
  std::uint32_t repair_conflicts = 20;
  // For `lazy`: the first round after which all diamonds are tried, demanded or not.
  // With relations, it probes small formulas after 32 times as many worlds.
  std::uint32_t first_probe = 8;
  // For `lazy`: the conflicts after which the search for a single world gets its first turn.
  int first_turn = 500;
  // With relations: the conflicts that one world may meet before CaDiCaL takes over.
  std::uint32_t world_conflicts = 100;
  std::uint32_t threads = 1;
  // How long the first thread works alone, so that easy problems do not pay for the others.
  double head_start_seconds = 0.03;
  // If there is one, the search is called once, without assumptions, and proves its "no".
  SearchProof* proof = nullptr;
};

// What a model leans on. Any worlds that obey the boxes and serve the diamonds make a model, if one
// of them, the actual world, keeps enough of its literals.
struct Support {
  Valuation actual;
  std::vector<std::uint32_t> boxes;
  std::vector<std::uint32_t> diamonds;  // Those that hold in `actual` may be missing.
};

// One way to decide a normal form, which may have grown since the last call.
class Search {
 public:
  virtual ~Search() = default;

  // Returns whether it is satisfiable with these literals true in the actual world.
  // Throws Stopped, after which it may be called again.
  virtual bool solve(std::span<const Literal> assumptions) = 0;

  // After a yes. The model is not yet checked.
  virtual Model model() = 0;
  // After a yes whose model has several worlds.
  virtual Support support() const = 0;
  // After a no: is this assumption among those that were to blame?
  virtual bool failed(Literal assumption) const = 0;
};

// All of `he`, `full` or `reach` at once.
std::unique_ptr<Search> make_eager_search(const NormalForm& form, const SearchOptions& options,
                                          Monitor& monitor);

// `reach`, a world at a time and only where it proves necessary.
std::unique_ptr<Search> make_lazy_search(const NormalForm& form, const SearchOptions& options,
                                         Monitor& monitor);

// Variations of one search in `options.threads` threads. The first answer stops the rest.
std::unique_ptr<Search> make_portfolio(const NormalForm& form, const SearchOptions& options,
                                       Monitor& monitor);

inline std::unique_ptr<Search> make_single_search(const NormalForm& form,
                                                  const SearchOptions& options, Monitor& monitor) {
  return options.clauses.encoding == Encoding::Lazy ? make_lazy_search(form, options, monitor)
                                                    : make_eager_search(form, options, monitor);
}

}  // namespace s5
