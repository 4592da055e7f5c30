#include "search/search.hpp"

#include "search/frames/frames.hpp"
#include "search/given/given_search.hpp"
#include "search/lowered_search.hpp"
#include "search/portfolio.hpp"
#include "search/s5/s5_search.hpp"

namespace s5 {
namespace {

std::unique_ptr<Search> make_single_search(const Formulas& formulas, const SearchOptions& options,
                                           Monitor& monitor) {
  if (formulas.has_relations()) return std::make_unique<FrameSearch>(formulas, options, monitor);
  return std::make_unique<S5Search>(formulas, options, monitor);
}

}  // namespace

std::unique_ptr<Search> make_search(const Formulas& formulas, const SearchOptions& options,
                                    Monitor& monitor) {
  if (!formulas.sights().empty()) return std::make_unique<GivenSearch>(formulas, monitor);
  if (Lowering::is_needed(formulas))
    return std::make_unique<LoweredSearch>(formulas, options, monitor);
  return make_direct_search(formulas, options, monitor);
}

std::unique_ptr<Search> make_direct_search(const Formulas& formulas, const SearchOptions& options,
                                           Monitor& monitor) {
  if (options.threads == 1) return make_single_search(formulas, options, monitor);
  return make_portfolio(options, monitor, [&formulas](const SearchOptions& varied, Monitor& own) {
    return make_single_search(formulas, varied, own);
  });
}

}  // namespace s5
