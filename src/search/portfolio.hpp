#pragma once

#include <functional>

#include "search/search.hpp"

namespace s5 {

using MakeSearch = std::function<std::unique_ptr<Search>(const SearchOptions&, Monitor&)>;

// A parallel portfolio: variations of one search in `options.threads` threads, which share nothing
// but the formulas. The first answer stops the rest. Thread 0 is the caller's, and runs what a
// single thread would, so the portfolio is complete if that search is.
std::unique_ptr<Search> make_portfolio(const SearchOptions& options, Monitor& monitor,
                                       MakeSearch make);

}  // namespace s5
