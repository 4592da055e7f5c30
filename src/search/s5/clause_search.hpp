#pragma once

#include "search/search.hpp"

namespace s5 {

class SearchProof;

// One way to decide the S5-clauses of a normal form, which may have grown since the last call.
// Search has the contract of each call.
class ClauseSearch {
 public:
  virtual ~ClauseSearch() = default;

  virtual bool solve(std::span<const Literal> assumptions) = 0;
  virtual Model model() = 0;
  virtual Support support() const = 0;
  virtual bool failed(Literal assumption) const = 0;
};

// `proof` may be null.
std::unique_ptr<ClauseSearch> make_eager_search(const NormalForm& form,
                                                const SearchOptions& options, Monitor& monitor,
                                                SearchProof* proof);
std::unique_ptr<ClauseSearch> make_lazy_search(const NormalForm& form, const SearchOptions& options,
                                               Monitor& monitor, SearchProof* proof);

}  // namespace s5
